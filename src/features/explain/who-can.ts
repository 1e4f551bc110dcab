import {
  meets,
  memberships,
  PEOPLE,
  personOf,
  roleAssignments,
  tenants,
  users,
  type Context,
  type Subject,
} from '../../access';
import { OWNER_BIT, Principal, type ColumnSet } from '../../engine';
import type { Permission, WorkspaceRole } from '../../generated/resolvers';
import {
  allOf,
  anyOf,
  FALSE,
  isAmongSeqs,
  isIn,
  isNotIn,
  readBatches,
  sql,
  TRUE,
  type Sql,
} from '../../platform/db';
import type { Past } from './past';

/**
 * A condition on users: they hold a column that admits them, and one that allows the row. The two
 * owners that matter, the object's and the tenant's, are asked about in person.
 */
export async function whoCanCondition(
  context: Context,
  permission: Permission,
  subject: Subject,
): Promise<Sql> {
  const { principal } = context;
  const { model, matrix, cells, tenantId } = principal;
  const anyone = new Principal(model, matrix, personOf({ id: 'anyone', tenantId }));
  const facts = anyone.factsToward(permission, subject);
  const owners = [facts.ownerId, (await context.get(tenants, tenantId)).ownerId].filter(
    (id) => id !== null,
  );
  const allowedOwners = (await Promise.all(owners.map((id) => context.principalOf(id)))).flatMap(
    (owner) => (owner?.allows(permission, owner.factsToward(permission, subject)) ? owner.id : []),
  );

  // A service account has roles only in its own workspace, so a role here shows that this is it.
  const account = personOf({
    id: 'anyone',
    tenantId,
    serviceWorkspaceId: facts.groupId ?? 'its own',
  });
  const isForPeople = new Principal(model, matrix, account).bounds?.exceeded(permission, facts);
  const others = allOf([
    sql`status = 'ACTIVE'`,
    isNotIn('id', owners),
    isForPeople ? PEOPLE : TRUE,
    holding(context, cells.TENANT_ACCESS, null),
    holding(context, cells[permission], facts.groupId),
  ]);
  return anyOf([isIn('id', allowedOwners), others]);
}

/** `Principal.columnsToward` for all users at once: those who hold one of the columns, but `owner`. */
function holding(context: Context, columns: ColumnSet, workspaceId: string | null): Sql {
  const {
    store,
    principal: { model },
  } = context;
  const has = (column: string) => (columns & model.bitOf(column)) !== 0;
  const place = workspaceId === null ? {} : { workspaceId };
  const members = (role: WorkspaceRole) =>
    store.valuesOf(memberships, 'userId', { ...place, role });
  const holders = (scope: ColumnSet, where: string | null) => {
    const roleKey = model.columnsIn(columns & scope);
    if (roleKey.length === 0) return FALSE;
    return isIn('id', store.valuesOf(roleAssignments, 'userId', { workspaceId: where, roleKey }));
  };
  const others = ~(model.noRoleBit | OWNER_BIT);
  return anyOf([
    has('global_admin') ? sql`globalAdminSince IS NOT NULL` : FALSE,
    has('workspace_admin') ? isIn('id', members('ADMIN')) : FALSE,
    has('workspace_member')
      ? allOf([isIn('id', members('MEMBER')), isNotIn('id', members('ADMIN'))])
      : FALSE,
    holders(model.extraBits & ~model.groupExtraBits, null),
    workspaceId === null ? FALSE : holders(model.groupExtraBits, workspaceId),
    columns & model.noRoleBit
      ? allOf([PEOPLE, sql`NOT (${holding(context, others, workspaceId)})`])
      : FALSE,
  ]);
}

/** As `whoCanCondition`, for the past. The ledger is no table of users to filter, so each of them is asked. */
export async function whoCouldCondition(
  { store }: Context,
  past: Past,
  permission: Permission,
  subject: Subject,
): Promise<Sql> {
  const found: number[] = [];
  for await (const batch of readBatches(store, users, { by: 'tenantId', where: TRUE })) {
    const principals = await past.principalsOf(batch.map(({ id }) => id));
    const allowed = principals.filter((principal) => meets(principal, [[permission, subject]]));
    const ids = new Set(allowed.map(({ id }) => id));
    found.push(...batch.filter(({ id }) => ids.has(id)).map(({ seq }) => seq));
  }
  return isAmongSeqs(found);
}
