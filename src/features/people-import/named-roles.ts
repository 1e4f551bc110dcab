import {
  assignGlobalAdmin,
  assignRole,
  ByHand,
  giveRole,
  lastEndOf,
  memberships,
  promisedAssignments,
  promisedRoles,
  roleAssignments,
  roles,
  type Context,
  type RoleRow,
  type UserRow,
} from '../../access';
import { listed, nameKey, quote } from '../../engine';
import type { RoleScope, WorkspaceRole } from '../../generated/resolvers';
import { badInputInEnglish, trimMarks } from '../../platform';
import { allOf, matching, sql, TRUE } from '../../platform/db';
import { inEnglish } from '../../words';

export const BY_IMPORT = inEnglish('BY_IMPORT');
const causeOf = (ownAction: string) => ({ ownAction, reason: BY_IMPORT });

/** A built-in role or one of the tenant's own, with what an import needs of either. */
export interface NamedRole {
  label: string;
  /** These win where two roles share a name. */
  keys: string[];
  names: readonly string[];
  scope: RoleScope;
  /** 0 if they lack it, or if it rests on a group, or on someone who gave it ahead of time. */
  heldUntil(user: UserRow, workspaceId: string | null): Promise<number>;
  give(userId: string, workspaceId: string | null, expiresAt: number | null): Promise<unknown>;
}

const BY_A_PERSON = sql`giverId IS NOT NULL`;

export async function rolesOfTenant(tx: Context): Promise<NamedRole[]> {
  const own = await tx.store.select(roles, TRUE);
  return [
    workspaceRole(tx, 'MEMBER', ['workspace_member', 'member'], ['members', '成员']),
    workspaceRole(tx, 'ADMIN', ['workspace_admin', 'admin'], ['admins', 'administrator', '管理员']),
    globalAdmin(tx),
    ...own.map((role) => ownRole(tx, role)),
  ];
}

export function roleNamed(all: NamedRole[], text: string): NamedRole {
  const named = all.filter(({ keys, names }) =>
    [...keys, ...names].some((name) => nameKey(name) === nameKey(text)),
  );
  const [role, other] =
    named.length > 1 ? named.filter(({ keys }) => keys.includes(trimMarks(text))) : named;
  if (role && !other) return role;
  const keysOf = (some: NamedRole[]) => some.map(({ keys: [key = ''] }) => key);
  throw badInputInEnglish(
    'role',
    named.length > 1
      ? `${quote(text)} fits ${listed(keysOf(named))}. Write a key or name that only one has.`
      : `${quote(text)} does not exist. Write one of: ${keysOf(all).join(', ')}.`,
  );
}

const aliasesOf = ({ services }: Context, column = '') =>
  services.catalog.model.definition.words?.[column]?.aliases ?? [];

const isPromised = async (tx: Context, user: UserRow, workspaceId: string | null) =>
  user.status !== 'ACTIVE' &&
  (await tx.store.count(
    promisedRoles,
    allOf([matching({ userId: user.id, workspaceId }), BY_A_PERSON]),
  )) > 0;

function workspaceRole(
  tx: Context,
  role: WorkspaceRole,
  keys: string[],
  names: string[],
): NamedRole {
  const cause = causeOf(role === 'ADMIN' ? 'assignWorkspaceAdmin' : 'grantWorkspaceAccess');
  return {
    ...{ label: role.toLowerCase(), keys, scope: 'WORKSPACE' },
    names: [...names, ...aliasesOf(tx, keys[0])],
    async heldUntil(user, workspaceId) {
      const where = { userId: user.id, workspaceId: workspaceId ?? '' };
      const terms = (await ByHand.of(tx, [user.id])).terms(
        await tx.store.first(memberships, where),
      );
      const end = role === 'ADMIN' ? (terms.ADMIN ?? 0) : lastEndOf(terms);
      return end > 0 && (await isPromised(tx, user, workspaceId)) ? 0 : end;
    },
    give: (userId, workspaceId, expiresAt) =>
      giveRole(tx, role, { userId, workspaceId: workspaceId ?? '', expiresAt }, cause),
  };
}

const globalAdmin = (tx: Context): NamedRole => ({
  ...{ label: 'global admin', keys: ['global_admin'], scope: 'TENANT' },
  names: aliasesOf(tx, 'global_admin'),
  heldUntil: async (user) =>
    (await isPromised(tx, user, null)) ? 0 : (await ByHand.of(tx, [user.id])).globalAdminEnd(user),
  give: (userId, _workspaceId, expiresAt) =>
    assignGlobalAdmin(tx, { userId, expiresAt }, causeOf('assignGlobalAdmin')),
});

const ownRole = (tx: Context, { id: roleId, key, name, scope }: RoleRow): NamedRole => ({
  ...{ label: key, keys: [key], names: [name], scope },
  async heldUntil({ id: userId }, workspaceId) {
    const held = await tx.store.first(roleAssignments, { userId, roleId, workspaceId });
    if (!held) return 0;
    const promised = allOf([matching({ assignmentId: held.id }), BY_A_PERSON]);
    return (await tx.store.count(promisedAssignments, promised))
      ? 0
      : (await ByHand.of(tx, [userId])).assignmentEnd(held);
  },
  give: (userId, workspaceId, expiresAt) =>
    assignRole(tx, { roleId, userId, workspaceId, expiresAt }, causeOf('assignRole')),
});
