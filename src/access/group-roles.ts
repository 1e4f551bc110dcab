import { conflict, groupedBy } from '../platform';
import { sql } from '../platform/db';
import { say, sentenceOf } from '../words';
import type { Context } from './context';
import { COLUMN_OF_ROLE } from './person';
import type { RoleKind } from './role-permissions';
import {
  directoryGroups,
  groupMappings,
  groupMembers,
  groupRoles,
  type GroupRoleRow,
  type MappingRow,
} from './tables/groups';
import type { MembershipRow, UserRow } from './tables/people';
import type { AssignmentRow } from './tables/roles';
import { globalAdminEndOf, LASTING, termsOf, type Terms } from './terms';

// Where a role came from. `users`, `memberships` and `role_assignments` hold the role in effect,
// which lasts while a group gives it. `group_roles` says which those are, and what lies beneath.

/** One role in one place. */
export interface RolePlace {
  role: RoleKind;
  workspaceId: string | null;
  roleId: string | null;
}

export const builtIn = (role: RoleKind, workspaceId: string | null = null): RolePlace => ({
  ...{ role, workspaceId },
  roleId: null,
});

export const placeOf = ({ roleId, workspaceId }: Omit<RolePlace, 'role'>): RolePlace => ({
  ...{ roleId, workspaceId },
  role: workspaceId === null ? 'TENANT_ROLE' : 'WORKSPACE_ROLE',
});

export const builtInColumnOf = ({ role }: RolePlace) =>
  role === 'ADMIN' || role === 'MEMBER' ? COLUMN_OF_ROLE[role] : 'global_admin';

export const holdingKey = (userId: string, { role, workspaceId, roleId }: RolePlace) =>
  [userId, role, workspaceId, roleId].join();

/** A membership's row forgets the member beneath a lasting admin, so that role counts as given too. */
export const placesGivenBy = ({ role, workspaceId, roleId }: MappingRow): RolePlace[] => [
  { role, workspaceId, roleId },
  ...(role === 'ADMIN' ? [builtIn('MEMBER', workspaceId)] : []),
];

/** Until when some users hold their roles by hand, which is as if no group gave them any. 0 is not at all. */
export class ByHand {
  /** Takes every role in effect for one by hand. */
  static readonly AS_IN_EFFECT = new ByHand(new Map(), 0);

  private constructor(
    readonly fromGroups: ReadonlyMap<string, GroupRoleRow>,
    readonly now: number,
  ) {}

  static async of({ store, services }: Context, userId: readonly string[]): Promise<ByHand> {
    const rows = await store.select(groupRoles, { userId });
    return new ByHand(
      new Map(rows.map((row) => [holdingKey(row.userId, row), row])),
      services.now(),
    );
  }

  globalAdminEnd = (user: UserRow) =>
    this.endOf(user.id, builtIn('GLOBAL_ADMIN')) ?? globalAdminEndOf(user);

  assignmentEnd = (held: AssignmentRow | undefined) =>
    held ? (this.endOf(held.userId, placeOf(held)) ?? held.expiresAt ?? LASTING) : 0;

  terms(membership: MembershipRow | undefined): Terms {
    if (!membership) return {};
    const { userId, workspaceId } = membership;
    const terms = (['ADMIN', 'MEMBER'] as const).map(
      (role) =>
        [
          role,
          this.endOf(userId, builtIn(role, workspaceId)) ?? termsOf(membership)[role],
        ] as const,
    );
    return Object.fromEntries(terms.filter(([, end]) => end));
  }

  private endOf(userId: string, place: RolePlace): number | undefined {
    const row = this.fromGroups.get(holdingKey(userId, place));
    const end = row && (row.byHandUntil ?? LASTING);
    return end !== undefined && end <= this.now ? 0 : end;
  }
}

/** For each of the users, the mappings that give them a role. None gives its maker any. */
export async function mappingsGiving(
  { store }: Context,
  userIds: readonly string[],
): Promise<MappingRow[][]> {
  const rows = await store.select(groupMembers, { userId: userIds });
  const groupId = [...new Set(rows.map((row) => row.groupId))];
  const orderBy = sql`+seq`;
  const all = rows.length > 0 ? await store.select(groupMappings, { groupId }, { orderBy }) : [];
  const ofGroups = groupedBy(groupId, all, (mapping) => mapping.groupId);
  const byGroup = new Map(groupId.map((id, index) => [id, ofGroups[index] ?? []]));
  return groupedBy(userIds, rows, (row) => row.userId).map((theirs) =>
    theirs.flatMap(
      (row) => byGroup.get(row.groupId)?.filter(({ makerId }) => makerId !== row.userId) ?? [],
    ),
  );
}

/** The same for one user. Those who are asked about together share the statements. */
export const mappingsOf = (context: Context, userId: string) =>
  context
    .batch('mappings', (ids: readonly string[]) => mappingsGiving(context, ids), 500)
    .load(userId);

const MAX_NAMED = 10;

/** `the group "Testers"`, or `the groups "A" and "B"`. */
export async function groupsInWords(context: Context, mappings: readonly MappingRow[]) {
  const ids = [...new Set(mappings.map(({ groupId }) => groupId))];
  const groups = await Promise.all(
    ids.slice(0, MAX_NAMED).map((id) => context.get(directoryGroups, id)),
  );
  const names = groups.map(({ name }) => say('QUOTED', { text: name }));
  return say('GROUPS', { names: ids[MAX_NAMED] ? [...names, sentenceOf('MORE')] : names });
}

/** Ahead of taking roles by hand, which would else seem to work and leave them in effect. */
export async function assertNotFromGroup(
  tx: Context,
  userId: string,
  isTaken: (mapping: MappingRow) => boolean,
): Promise<void> {
  const [mappings = []] = await mappingsGiving(tx, [userId]);
  const giving = mappings.filter(isTaken);
  if (giving.length > 0)
    throw conflict(say('ROLE_FROM_GROUP', { groups: await groupsInWords(tx, giving) }));
}
