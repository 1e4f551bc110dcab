import {
  badInput,
  DAY,
  endOfCallersRight,
  noteRoleEnd,
  shows,
  type Context,
  type Need,
} from '../../context';
import { LASTING, memberships, users, workspaces, type UserRow, type WorkspaceRow } from '../../db';
import type { CertifiedRole, Permission } from '../../generated/resolvers';
import type { Notice } from '../../resources/feature';
import { inWords } from '../deliveries/notice-mail';
import { queueNotice } from '../deliveries/queue';
import { deliveries } from '../deliveries/table';

export type Role = CertifiedRole;

/** What the mutation that gives each role is guarded by. */
export const ROWS_TO_GIVE: Record<Role, [Permission, ...Permission[]]> = {
  GLOBAL_ADMIN: ['USER_ASSIGN_GLOBAL_ADMIN'],
  ADMIN: ['USER_ASSIGN_WORKSPACE_ADMIN'],
  MEMBER: ['WORKSPACE_GRANT_ACCESS', 'USER_GRANT_WORKSPACE_ACCESS'],
};

export const ROLE_IN_WORDS: Record<Role, string> = {
  GLOBAL_ADMIN: 'global admin',
  ADMIN: 'admin',
  MEMBER: 'member',
};

/** Without a user, it is asked of someone else. */
export const needsToGive = (role: Role, user: UserRow | null, group: WorkspaceRow | null): Need[] =>
  ROWS_TO_GIVE[role].map((permission) => [permission, { object: user, group }]);

export function futureEnd(tx: Context, time: number | null | undefined, field = 'expiresAt') {
  if (time != null && time <= tx.services.now()) throw badInput(field, 'must be in the future.');
  return time ?? LASTING;
}

/** The end that was asked for, or that of the caller's right to give the role if it comes first. */
export async function endToGive(
  tx: Context,
  needs: readonly Need[],
  expiresAt: number | null | undefined,
): Promise<number> {
  return Math.min(futureEnd(tx, expiresAt), await endOfCallersRight(tx, needs));
}

const NOTICE_AHEAD = 3 * DAY;
const SHORTEST_WITH_NOTICE = 7 * DAY;

/** For whoever stores a role with a new end. `placeId` is its workspace's, or the tenant's. */
export async function scheduleEnd(
  tx: Context,
  userId: string,
  placeId: string,
  { since, end }: { since: number; end: number | null },
): Promise<void> {
  if (end === null) return;
  await noteRoleEnd(tx, end);
  const waiting = { receiverId: null, notice: ROLE_ENDS_SOON.name, status: 'PENDING' } as const;
  await tx.store.delete(deliveries, { ...waiting, recipientId: userId, subjectId: placeId });
  if (end - since >= SHORTEST_WITH_NOTICE)
    await queueNotice(tx, ROLE_ENDS_SOON, placeId, [userId], end - NOTICE_AHEAD);
}

export const ROLE_ENDS_SOON: Notice = {
  name: 'roleEndsSoon',
  async write(tx, holder, placeId) {
    const workspace = await tx.load(workspaces, placeId);
    const held = workspace
      ? await tx.store.first(memberships, { userId: holder.id, workspaceId: placeId })
      : ({
          role: 'GLOBAL_ADMIN',
          expiresAt: (await tx.get(users, holder.id)).globalAdminExpiresAt,
        } as const);
    if (held?.expiresAt == null) return null;
    const place =
      workspace && (shows(holder, 'Workspace', workspace) ? workspace.key : 'a workspace');
    const role = `role of ${ROLE_IN_WORDS[held.role]}${place === null ? '' : ` in ${place}`}`;
    return {
      subject: `Your ${role} ends soon`,
      paragraphs: [
        `Your ${role} ends on ${inWords(held.expiresAt)}.`,
        workspace
          ? 'If you need it for longer, ask for it again here:'
          : 'If you need it for longer, ask another global admin.',
      ],
      path: workspace ? '/requests' : '/',
    };
  },
};
