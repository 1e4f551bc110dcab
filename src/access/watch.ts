import type { EffectKind } from '../generated/resolvers';
import {
  allOf,
  FALSE,
  inChunksOf,
  isIdOf,
  TRUE,
  type NodeRow,
  type Observer,
  type Sql,
  type Store,
  type StoredRow,
  type Table,
  type Write,
} from '../platform/db';
import type { Sayable } from '../words';
import type { Context } from './context';
import type { Principal } from './policy';
import { credentials } from './tables/credentials';
import { memberships, tenants, users, type MembershipRow } from './tables/people';
import { roleAssignments, type AssignmentRow } from './tables/roles';

/** A kind of thing that works, and that a change elsewhere can stop. A feature declares it. */
export interface Stoppable<Row extends NodeRow = NodeRow> {
  kind: EffectKind;
  table: Table<Row>;
  /** The rows that can be working at all, if those are few among many. */
  among?: Sql;
  /** Conditions that together find each row whose working may rest on one of the given objects. */
  restingOn(context: Context, idsIn: (table: Table) => string[]): Sql[];
  /** Null while it works. It names only what the viewer may see. */
  whyStopped(context: Context, row: Row, viewer?: Principal): Promise<Sayable | null>;
  /** Set if being deleted counts as stopping. */
  stopsWhenDeleted?: boolean;
  /** Set if its owner and its workspaces' admins get a mail: what they can do, and on which page. */
  mail?: {
    advice: Sayable;
    path: string;
    workspaceIdsOf?(context: Context, row: Row): Promise<string[]>;
  };
}

/** What a transaction did, for the listeners. */
export interface Consequences {
  /** The rows whose rights it changed or that it deleted, as they were. */
  rowsBefore<Row extends StoredRow>(table: Table<Row>): Row[];
  newMemberships: readonly Pick<MembershipRow, 'userId' | 'workspaceId'>[];
  newAssignments: readonly Pick<AssignmentRow, 'id' | 'userId' | 'workspaceId'>[];
  newUserIds: readonly string[];
  /** What worked before and does not now, as it was. */
  stopped: { stoppable: Stoppable; row: NodeRow }[];
}

const IDS_AT_ONCE = 1000;

/**
 * Sees a transaction's writes coming. Ahead of the first write to anything that a plan, for example,
 * rests on, it notes whether that plan works. So the cost follows the change, and not the tenant.
 */
export class Watch implements Observer {
  private readonly before = new Map<Table, Map<number, StoredRow>>();
  private readonly newMemberships: MembershipRow[] = [];
  private readonly newAssignments: AssignmentRow[] = [];
  private readonly newUserIds: string[] = [];
  private readonly asked = new Set<string>();
  /** By id. Null for what did not work. */
  private readonly looked = new Map<string, Consequences['stopped'][number] | null>();
  private hasSeenChange = false;

  /** `inside` gives the transaction with nothing loaded. */
  constructor(
    private readonly tenantId: string,
    private readonly inside: () => Context,
  ) {}

  async beforeWrite(
    store: Store,
    table: Table,
    { rows = [], where, changes }: Write,
  ): Promise<void> {
    const changesRight = (name: string) => table.columns[name]?.isRight && name !== 'nextRoleEndAt';
    if (store.tenantId !== this.tenantId || (changes && !Object.keys(changes).some(changesRight)))
      return;
    if (table === users) this.newUserIds.push(...(rows as NodeRow[]).map(({ id }) => id));
    if (!where && table !== memberships && table !== roleAssignments) return;
    const tx = this.inside();
    if (tx.transaction.hasDeletedTenant || !isWatched(tx, table)) return;
    this.hasSeenChange = true;
    if (table === memberships) this.newMemberships.push(...(rows as MembershipRow[]));
    else this.newAssignments.push(...(rows as AssignmentRow[]));
    const found = where ? await store.select(table, where) : [];
    const known = this.before.get(table) ?? new Map<number, StoredRow>();
    for (const row of found) if (!known.has(row.seq)) known.set(row.seq, row);
    this.before.set(table, known);
    if (changes && 'matrixVersionId' in changes) return this.noteWorking(tx, () => [TRUE]);
    const ids = new Set([...rows, ...found].flatMap((row) => idsConcerned(table, row)));
    const fresh = [...ids].filter((id) => !this.asked.has(id));
    for (const some of inChunksOf(fresh, IDS_AT_ONCE, () => 1)) {
      for (const id of some) this.asked.add(id);
      await this.noteWorking(tx, (each) =>
        each.restingOn(tx, (of) => some.filter((id) => isIdOf(of, id))),
      );
    }
  }

  /** Null if no right changed. */
  async consequences(): Promise<Consequences | null> {
    if (!this.hasSeenChange) return null;
    const tx = this.inside();
    const working = [...this.looked.values()].filter((each) => each !== null);
    const haveStopped = await Promise.all(
      working.map(async ({ stoppable, row: { seq } }) => {
        const row = await rowsNow(tx, stoppable.table).load(seq);
        return row ? (await stoppable.whyStopped(tx, row)) !== null : stoppable.stopsWhenDeleted;
      }),
    );
    return {
      rowsBefore: <Row extends StoredRow>(table: Table<Row>) =>
        [...(this.before.get(table)?.values() ?? [])] as Row[],
      newMemberships: this.newMemberships,
      newAssignments: this.newAssignments,
      newUserIds: this.newUserIds,
      stopped: working.filter((_each, index) => haveStopped[index]),
    };
  }

  private async noteWorking(
    tx: Context,
    conditionsOf: (stoppable: Stoppable) => Sql[],
  ): Promise<void> {
    for (const stoppable of tx.services.catalog.stoppables) {
      if (!stoppable.mail && !tx.request.effects) continue;
      for (const condition of conditionsOf(stoppable)) {
        if (condition === FALSE) continue;
        const rows = (
          await tx.store.select(stoppable.table, allOf([condition, stoppable.among ?? TRUE]))
        ).filter(({ id }) => !this.looked.has(id));
        await Promise.all(
          rows.map(async (row) => {
            const works = (await stoppable.whyStopped(tx, row)) === null;
            this.looked.set(row.id, works ? { stoppable, row } : null);
          }),
        );
      }
    }
  }
}

/** By `seq`, since not every credential has an id that can be looked up. */
const rowsNow = (tx: Context, table: Table<NodeRow>) =>
  tx.batch(`${table.name} by seq`, async (seq: readonly number[]) => {
    const found = new Map((await tx.store.select(table, { seq })).map((row) => [row.seq, row]));
    return seq.map((each) => found.get(each));
  });

function isWatched({ services: { catalog } }: Context, table: Table): boolean {
  const declared = [...catalog.resources, ...catalog.links];
  return (
    table === memberships ||
    table === roleAssignments ||
    table === credentials ||
    declared.some((each) => each.table === table)
  );
}

function idsConcerned(table: Table, row: object): string[] {
  const { id, userId, parentId, childId, ownerId, kind, limitsJson } = row as Partial<
    Record<string, string | null>
  >;
  // An invitation and a limited token are found through their user, and so is what owning the tenant allows.
  const isThroughOwner = table === tenants || kind === 'INVITATION' || limitsJson != null;
  return [id, userId, parentId, childId, isThroughOwner ? ownerId : null].filter(
    (each) => each != null,
  );
}
