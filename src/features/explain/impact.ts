import type { Context } from '../../context';
import {
  readBatches,
  readPeople,
  sql,
  tableOfType,
  TRUE,
  users,
  type NodeRow,
  type Table,
} from '../../db';
import {
  liesInWorkspace,
  Principal,
  ROW,
  ROWS,
  type Facts,
  type Matrix,
  type Permission,
  type Person,
  type Resource,
} from '../../policy';

export interface People {
  count: number;
  /** The first few. */
  names: string[];
}

export interface RowImpact {
  permission: Permission;
  label: string;
  gain: People;
  lose: People;
}

const NAMES_SHOWN = 5;

/** Who in one tenant would be allowed, or denied, a row toward something that exists there now. */
export async function impactOn(
  context: Context,
  before: Matrix,
  after: Matrix,
): Promise<RowImpact[]> {
  // Without Tenant.access a person has no row at all.
  const rows = ROWS.filter(
    ({ permission }) =>
      before[permission] !== after[permission] || before.TENANT_ACCESS !== after.TENANT_ACCESS,
  );
  const nobody = (): People => ({ count: 0, names: [] });
  const impacts = rows.map(({ permission, label }) => ({
    permission,
    label,
    gain: nobody(),
    lose: nobody(),
  }));
  const holdings = new Map<Resource, Holdings>();
  for (const resource of new Set(['Workspace' as const, ...rows.map(({ toward }) => toward)])) {
    const table = tableOfType(resource);
    if (table && resource !== 'Tenant')
      holdings.set(resource, await readHoldings(context, resource, table));
  }

  for await (const batch of readBatches(context.store, users, {
    by: 'status',
    where: sql`status = 'ACTIVE'`,
  })) {
    const people = new Map(
      (
        await readPeople(
          context.store,
          batch.map(({ id }) => id),
        )
      ).map((person) => [person.id, person]),
    );
    for (const { id, name } of batch) {
      const person = people.get(id);
      if (!person) continue;
      const [was, will] = [new Principal(before, person), new Principal(after, person)];
      for (const { permission, gain, lose } of impacts) {
        const objects = kindsOfObject(was, permission, holdings);
        if (
          objects.some((facts) => will.allows(permission, facts) && !was.allows(permission, facts))
        )
          add(gain, name);
        if (
          objects.some((facts) => was.allows(permission, facts) && !will.allows(permission, facts))
        )
          add(lose, name);
      }
    }
  }
  return impacts.filter(({ gain, lose }) => gain.count + lose.count > 0);
}

function add(people: People, name: string): void {
  people.count += 1;
  if (people.names.length < NAMES_SHOWN) people.names.push(name);
}

/** How many objects lie in each place, in all and by owner. Null is the place outside workspaces. */
interface Holdings {
  totals: Map<string | null, number>;
  byOwner: Map<string | null, Map<string | null, number>>;
}

async function readHoldings(
  { store }: Context,
  resource: Resource,
  table: Table<NodeRow>,
): Promise<Holdings> {
  const owner = resource === 'User' ? sql`id` : sql`ownerId`;
  const place =
    resource === 'Workspace' ? sql`id` : liesInWorkspace(resource) ? sql`workspaceId` : sql`NULL`;
  const groups = await store.query<{ owner: string | null; place: string | null; total: number }>(
    sql`SELECT ${owner} AS owner, ${place} AS place, COUNT(*) AS total
      FROM ${table.sqlName} WHERE ${store.where(table, TRUE)} GROUP BY owner, place`,
  );
  const holdings: Holdings = { totals: new Map(), byOwner: new Map() };
  for (const { owner, place, total } of groups) {
    holdings.totals.set(place, (holdings.totals.get(place) ?? 0) + total);
    holdings.byOwner.set(
      owner,
      (holdings.byOwner.get(owner) ?? new Map<string | null, number>()).set(place, total),
    );
  }
  return holdings;
}

/** One object of each kind that the policy can tell apart for this person. */
function kindsOfObject(
  principal: Principal,
  permission: Permission,
  holdings: Map<Resource, Holdings>,
): Facts[] {
  const { toward, namesWorkspace } = ROW[permission];
  const kinds = (resource: Resource) => existingKinds(principal.person, holdings.get(resource));
  if (toward === 'Tenant') return [principal.tenant];
  return kinds(toward).flatMap(({ owned, place }) =>
    (namesWorkspace ? kinds('Workspace').map((workspace) => workspace.place) : [place]).map(
      (workspaceId) => principal.imagine(owned, workspaceId, toward === 'User'),
    ),
  );
}

function existingKinds(person: Person, holdings: Holdings | undefined) {
  if (!holdings) return [];
  const own = holdings.byOwner.get(person.id) ?? new Map<string | null, number>();
  const places = new Set([...own.keys(), ...person.roles.keys()]);
  for (const place of holdings.totals.keys()) {
    if (places.has(place)) continue;
    places.add(place);
    break;
  }
  return [...places].flatMap((place) => [
    ...(own.has(place) ? [{ owned: true, place }] : []),
    ...((holdings.totals.get(place) ?? 0) > (own.get(place) ?? 0) ? [{ owned: false, place }] : []),
  ]);
}
