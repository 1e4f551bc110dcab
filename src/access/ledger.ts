import {
  inChunksOf,
  isIn,
  sql,
  Sql,
  type NewRow,
  type NodeRow,
  type Observer,
  type Store,
  type Table,
  type Write,
} from '../platform/db';
import { audit } from './audit';
import type { Context } from './context';
import { openDoor } from './door';
import type { Services } from './services';
import { ledger, type LedgerRow } from './tables/history';
import { memberships, tenants, users } from './tables/people';
import { roleAssignments } from './tables/roles';

type Entry = Omit<NewRow<LedgerRow>, 'since' | 'isGone'>;
/** For each column of an entry, the column of the source's row that it copies. */
type Copied = Partial<Record<keyof Entry, string>>;

/** Undefined for a table that no decision reads. */
function copiedFrom({ catalog }: Services, table: Table): Copied | undefined {
  const owned = { subjectId: 'id', ownerId: 'ownerId', workspaceId: 'workspaceId' };
  if (table === tenants) return { ...owned, matrixVersionId: 'matrixVersionId' };
  if (table === memberships)
    return { subjectId: 'userId', workspaceId: 'workspaceId', role: 'role' };
  if (table === roleAssignments)
    return {
      subjectId: 'userId',
      workspaceId: 'workspaceId',
      roleId: 'roleId',
      roleKey: 'roleKey',
    };
  if (table === users)
    return {
      ...{ subjectId: 'id', workspaceId: 'serviceWorkspaceId' },
      ...{ status: 'status', globalAdminSince: 'globalAdminSince' },
    };
  return catalog.resources.some((resource) => resource.table === table) ? owned : undefined;
}

/** One row, before the transaction and after it. Null where it does not exist. */
interface Difference {
  before: Entry | null;
  after: Entry | null;
  row: object;
}

const ROWS_AT_ONCE = 5000;

/** Sees a transaction's writes coming, and adds to the ledger what they changed. No verb has to. */
export class LedgerWriter implements Observer {
  /** Set if the changes count from an earlier instant than the transaction's end. */
  effectiveAt: number | null = null;
  private readonly byTenant = new Map<Store['tenantId'], Map<string, Difference>>();
  /** To be read again at the end, since the database works out their new values. */
  private readonly updated: { store: Store; table: Table; seqs: number[] }[] = [];

  constructor(
    private readonly services: Services,
    private readonly isTenantDeleted: () => boolean,
  ) {}

  async beforeWrite(store: Store, table: Table, { rows, where, changes }: Write): Promise<void> {
    const copied = copiedFrom(this.services, table);
    if (!copied || this.isTenantDeleted()) return;
    const written = Object.entries(changes ?? {}).filter(([name]) =>
      Object.values(copied).includes(name),
    );
    if (changes && written.length === 0) return;
    if (!rows && !where) throw new Error(`The ledger cannot see a copy into ${table.name}.`);
    const found = where ? await store.select(table, where) : [];
    for (const row of found) this.note(store, table, row, false);
    for (const row of rows ?? []) this.note(store, table, row, true);
    if (written.some(([, value]) => value instanceof Sql))
      this.updated.push({ store, table, seqs: found.map(({ seq }) => seq) });
    else if (changes)
      for (const row of found) this.note(store, table, { ...row, ...changes }, true);
  }

  /** For the end of the transaction. */
  async store(tx: Context): Promise<void> {
    if (this.isTenantDeleted()) return;
    for (const { store, table, seqs } of this.updated) {
      for (const seq of inChunksOf(seqs, ROWS_AT_ONCE, () => 1))
        for (const row of await store.select(table, { seq })) this.note(store, table, row, true);
    }
    const since = this.effectiveAt ?? this.services.now();
    for (const [tenantId, differences] of this.byTenant) {
      const inside = tx.forTenant(String(tenantId));
      const entries = [...differences.values()].flatMap(({ before, after }) => {
        const entry = JSON.stringify(before) === JSON.stringify(after) ? null : (after ?? before);
        return entry ? { ...entry, since, isGone: after ? (0 as const) : (1 as const) } : [];
      });
      const door = openDoor(inside, { target: null, event: null, mayShareTenant: true });
      await door.store.insertAll(ledger, entries);
      auditNewOwners(inside, differences.values(), tx.caller?.principal.id);
    }
  }

  private note(store: Store, table: Table, row: object, exists: boolean): void {
    const values = Object.entries(copiedFrom(this.services, table) ?? {}).map(([name, column]) => [
      name,
      (row as Record<string, unknown>)[column] ?? null,
    ]);
    const entry = { source: table.name, ...Object.fromEntries(values) } as Entry;
    const name = [entry.source, entry.subjectId, entry.workspaceId, entry.roleId].join();
    const differences = this.byTenant.get(store.tenantId) ?? new Map<string, Difference>();
    const { before } = differences.get(name) ?? { before: exists ? null : entry };
    differences.set(name, { before, after: exists ? entry : null, row });
    this.byTenant.set(store.tenantId, differences);
  }
}

/** So that the audit log has each change of owner under the object's id, also where many pass at once. */
function auditNewOwners(tx: Context, differences: Iterable<Difference>, actorId?: string): void {
  const audited = new Set<string | undefined>();
  for (const { target, details } of tx.transaction.events.values())
    if (details.after?.ownerId !== undefined) audited.add(target?.id);
  for (const { before, after, row } of differences) {
    if (!before || !after || before.ownerId === after.ownerId || audited.has(after.subjectId))
      continue;
    audit(tx, row as NodeRow, {
      ...{ ownAction: 'changeOwner', actorId, changedFields: ['ownerId'] },
      ...{ before: { ownerId: before.ownerId }, after: { ownerId: after.ownerId } },
    });
  }
}

/** What existed at an instant: these objects, or these users and their roles. */
export function entriesAt(
  store: Store,
  subjectIds: readonly string[],
  at: number,
): Promise<LedgerRow[]> {
  const untilThen = store.where(ledger, sql`${isIn('subjectId', subjectIds)} AND since <= ${at}`);
  // By `seq` and not by time, since two servers' clocks may differ.
  return store.query<LedgerRow>(sql`SELECT ${ledger.selection} FROM (
      SELECT MAX(seq) AS seq FROM ledger WHERE ${untilThen}
      GROUP BY subjectId, source, workspaceId, roleId
    ) latest JOIN ledger ON ledger.seq = latest.seq WHERE isGone = 0`);
}
