import {
  permissionsOf,
  readPeople,
  users,
  type Context,
  type GuardedMutation,
  type Matrix,
  type Principal,
  type UserRow,
} from '../../access';
import { Principal as AnyPrincipal, withRolesOf, type Facts } from '../../engine';
import type { Permission } from '../../generated/resolvers';
import { identifier, readBatches, sql, TRUE, type NodeRow, type Table } from '../../platform/db';
import { typeOf } from '../../resources';

export interface People {
  count: number;
  /** The first few of them that may be named. */
  users: UserRow[];
  /** The `seq` of each. */
  all: number[];
}

export interface PermissionImpact {
  permission: Permission;
  label: string;
  gain: People;
  lose: People;
  usedBy: People;
}

const NAMES_SHOWN = 5;

/** Who in one tenant would be allowed, or denied, a permission on something that exists there now. `after` has each role that `former` has. */
export async function impactOn(
  context: Context,
  former: Matrix,
  after: Matrix,
  mayName: (user: UserRow) => boolean,
  needing = new Map<Permission, Set<string>>(),
): Promise<PermissionImpact[]> {
  // Without Tenant.access a person has no permission at all.
  const { catalog } = context.services;
  const before = withRolesOf(catalog.model, former, after, false);
  const rows = catalog.model.rows.filter(({ permission, impliedBy }) =>
    [permission, impliedBy ?? permission, 'TENANT_ACCESS' as const].some(
      (each) => before[each] !== after[each],
    ),
  );
  const nobody = (): People => ({ count: 0, users: [], all: [] });
  const impacts = rows.map(({ permission, label }) => ({
    permission,
    label,
    gain: nobody(),
    lose: nobody(),
    usedBy: nobody(),
  }));
  // Permissions that are asked of the same objects share the work of finding them.
  const firstAlike = rows.map((row) =>
    rows.findIndex(
      ({ toward, namesGroup }) => toward === row.toward && namesGroup === row.namesGroup,
    ),
  );
  const holdings = new Map<string, Holdings>();
  for (const resource of new Set(['Workspace', 'User', ...rows.map(({ toward }) => toward)])) {
    const table = catalog.tableOfType(resource);
    if (table && resource !== null) holdings.set(resource, await readHoldings(context, table));
  }

  const add = (people: People, user: UserRow) => {
    people.count += 1;
    people.all.push(user.seq);
    if (people.users.length < NAMES_SHOWN && mayName(user)) people.users.push(user);
  };

  for await (const all of readBatches(context.store, users, { by: 'tenantId', where: TRUE })) {
    for (const { permission, usedBy } of impacts)
      for (const user of all) if (needing.get(permission)?.has(user.id)) add(usedBy, user);
    const batch = all.filter(({ status }) => status === 'ACTIVE');
    const ids = batch.map(({ id }) => id);
    const people = new Map((await readPeople(context.store, ids)).map((each) => [each.id, each]));
    for (const user of batch) {
      const person = people.get(user.id);
      if (!person) continue;
      const was = new AnyPrincipal(catalog.model, before, person);
      const will = new AnyPrincipal(catalog.model, after, person);
      const known: Facts[][] = [];
      for (const [index, { permission, gain, lose }] of impacts.entries()) {
        const alike = firstAlike[index] ?? index;
        const objects = (known[alike] ??= kindsOfObject(was, permission, holdings));
        const onlyAllowed = (one: Principal, other: Principal, facts: Facts) =>
          one.allows(permission, facts) && !other.allows(permission, facts);
        const isGained = (facts: Facts) =>
          onlyAllowed(will, was, facts) && canUse(will, permission, facts, holdings);
        if (objects.some(isGained)) add(gain, user);
        if (objects.some((facts) => onlyAllowed(was, will, facts))) add(lose, user);
      }
    }
  }
  return impacts.filter(({ gain, lose, usedBy }) => gain.count + lose.count + usedBy.count > 0);
}

/** The permissions that are of use only together with another, by the mutation that needs both. */
const USED_BY: Partial<Record<Permission, GuardedMutation>> = {
  WORKSPACE_GRANT_ACCESS: 'grantWorkspaceAccess',
  USER_GRANT_WORKSPACE_ACCESS: 'grantWorkspaceAccess',
  WORKSPACE_REVOKE_ACCESS: 'revokeWorkspaceAccess',
  USER_REVOKE_WORKSPACE_ACCESS: 'revokeWorkspaceAccess',
  WORKSPACE_ASSIGN_OWNER: 'assignWorkspaceOwner',
};

function canUse(
  person: Principal,
  permission: Permission,
  facts: Facts,
  holdings: Map<string, Holdings>,
): boolean {
  const mutation = USED_BY[permission];
  const isLeaving = (asked: Permission, { ownerId }: Facts) =>
    asked === 'USER_REVOKE_WORKSPACE_ACCESS' && ownerId === person.id;
  if (!mutation || isLeaving(permission, facts)) return true;
  return permissionsOf(mutation).every(
    (other) =>
      other === permission ||
      kindsOfObject(person, other, holdings).some(
        (each) =>
          (each.groupId ?? facts.groupId) === facts.groupId &&
          person.allows(other, each) &&
          !isLeaving(other, each),
      ),
  );
}

/** How many objects lie in each workspace, in all and by owner. Null is for those in none. */
interface Holdings {
  totals: Map<string | null, number>;
  byOwner: Map<string | null, Map<string | null, number>>;
}

async function readHoldings(
  { store, services }: Context,
  table: Table<NodeRow>,
): Promise<Holdings> {
  const { model } = services.catalog;
  const column = (name: string | undefined) => (name === undefined ? sql`NULL` : identifier(name));
  const owner = column(model.propertiesOf(typeOf(table)).owner);
  const inWorkspace = column(model.propertiesOf(typeOf(table)).group);
  const groups = await store.query<{
    owner: string | null;
    inWorkspace: string | null;
    total: number;
  }>(
    sql`SELECT ${owner} AS owner, ${inWorkspace} AS inWorkspace, COUNT(*) AS total
      FROM ${table.sqlName} WHERE ${store.where(table, TRUE)} GROUP BY owner, inWorkspace`,
  );
  const holdings: Holdings = { totals: new Map(), byOwner: new Map() };
  for (const { owner, inWorkspace, total } of groups) {
    holdings.totals.set(inWorkspace, (holdings.totals.get(inWorkspace) ?? 0) + total);
    const owned = holdings.byOwner.get(owner) ?? new Map<string | null, number>();
    holdings.byOwner.set(owner, owned.set(inWorkspace, total));
  }
  return holdings;
}

/** One object of each kind that the policy can tell apart for this person. */
function kindsOfObject(
  principal: Principal,
  permission: Permission,
  holdings: Map<string, Holdings>,
): Facts[] {
  const { toward, namesGroup } = principal.model.row(permission);
  const kinds = (resource: string) => existingKinds(principal, holdings.get(resource));
  if (toward === null) return [principal.tenant];
  return kinds(toward).flatMap(({ owned, inWorkspace }) =>
    (namesGroup ? kinds('Workspace').map((workspace) => workspace.inWorkspace) : [inWorkspace]).map(
      (workspaceId) => principal.sampleFacts(owned, workspaceId, toward === 'User'),
    ),
  );
}

function existingKinds(person: Principal, holdings: Holdings | undefined) {
  if (!holdings) return [];
  const own = holdings.byOwner.get(person.id) ?? new Map<string | null, number>();
  const workspaceIds = new Set([...own.keys(), ...person.groupIds()]);
  for (const inWorkspace of holdings.totals.keys()) {
    if (workspaceIds.has(inWorkspace)) continue;
    workspaceIds.add(inWorkspace);
    break;
  }
  return [...workspaceIds].flatMap((inWorkspace) => [
    ...(own.has(inWorkspace) ? [{ owned: true, inWorkspace }] : []),
    ...((holdings.totals.get(inWorkspace) ?? 0) > (own.get(inWorkspace) ?? 0)
      ? [{ owned: false, inWorkspace }]
      : []),
  ]);
}
