import {
  globalAdminEndOf,
  LASTING,
  memberships,
  roleInWords,
  roleAssignments,
  shows,
  termsOf,
  users,
  workspaces,
  type Context,
  type Role,
  type TermChange,
} from '../../access';
import { DAY, formatInstant } from '../../platform';
import { isIdOf } from '../../platform/db';
import { deliveries, queueNotice, type Notice } from '../../resources';
import { say, sentenceOf } from '../../words';

const NOTICE_AHEAD = 3 * DAY;
// A role for "7 days" starts when it is given or approved, which is after its end was worked out.
const SHORTEST_WITH_NOTICE = 6 * DAY;

/** Each term has a reminder of its own, which is known by its time. */
export async function rescheduleReminder(
  tx: Context,
  { userId, workspaceId, assignmentId, since, formerEnd, end }: TermChange,
): Promise<void> {
  const subjectId = assignmentId ?? workspaceId ?? String(tx.store.tenantId);
  if (formerEnd > tx.services.now() && formerEnd !== LASTING) {
    const waiting = { recipientId: userId, subjectId, notice: ROLE_ENDS_SOON.name };
    await tx.store.delete(deliveries, { ...waiting, nextAttemptAt: formerEnd - NOTICE_AHEAD });
  }
  if (end !== LASTING && end - since >= SHORTEST_WITH_NOTICE)
    await queueNotice(tx, ROLE_ENDS_SOON, subjectId, [userId], end - NOTICE_AHEAD);
}

/** When each of a user's roles ends, by its name. The subject is the assignment, the workspace or the tenant. */
async function termsAbout(tx: Context, userId: string, subjectId: string) {
  if (isIdOf(roleAssignments, subjectId)) {
    const held = await tx.load(roleAssignments, subjectId);
    const terms = held
      ? [{ role: 'TENANT_ROLE' as const, key: held.roleKey, end: held.expiresAt ?? LASTING }]
      : [];
    return {
      terms,
      workspace: await tx.load(workspaces, held?.workspaceId ?? null),
      isAskedFor: true,
    };
  }
  const workspace = await tx.load(workspaces, subjectId);
  const ends = workspace
    ? termsOf(await tx.store.first(memberships, { userId, workspaceId: subjectId }))
    : { GLOBAL_ADMIN: globalAdminEndOf(await tx.get(users, userId)) };
  const terms = (Object.entries(ends) as [Role, number][]).map(([role, end]) => ({
    role,
    key: null,
    end,
  }));
  return { terms, workspace, isAskedFor: workspace !== null };
}

export const ROLE_ENDS_SOON: Notice = {
  name: 'roleEndsSoon',
  async write(tx, holder, subjectId) {
    const { terms, workspace, isAskedFor } = await termsAbout(tx, holder.id, subjectId);
    const soon = tx.services.now() + NOTICE_AHEAD;
    // Of two terms that end soon, the later one is the loss of all access.
    const term = terms.findLast(({ end }) => end > 0 && end <= soon);
    if (!term) return null;
    const where =
      workspace &&
      (shows(holder, 'Workspace', workspace) ? workspace.key : sentenceOf('A_WORKSPACE'));
    const role = roleInWords(term.role, term.key, where);
    return {
      subject: say('MAIL_ROLE_ENDS_SOON', { role }),
      paragraphs: [
        say('MAIL_ROLE_ENDS', { role, end: formatInstant(term.end) }),
        isAskedFor ? 'MAIL_ASK_AGAIN' : 'MAIL_ASK_AN_ADMIN',
      ],
      path: isAskedFor ? '/requests' : '/',
    };
  },
};
