import { credentials, memberships, users, workspaces, type Services } from '../../access';
import { DAY, formatInstant } from '../../platform';
import { sql } from '../../platform/db';
import { forEachDue, queueNotice, quoted, type Notice } from '../../resources';
import { say } from '../../words';

const NOTICE_AHEAD = 7 * DAY;

/** Whoever made a token for a week or less needs no reminder. */
export function remindOfExpiry(services: Services): Promise<void> {
  const now = services.now();
  const due = sql`expiresAt > ${now} AND expiresAt <= ${now + NOTICE_AHEAD}
    AND expiresAt - createdAt > ${NOTICE_AHEAD}
    AND kind = 'API_TOKEN' AND revokedAt IS NULL AND remindedAt IS NULL`;
  return forEachDue(services, credentials, due, 'remindOfExpiry', async (tx, token) => {
    await tx.store.save(credentials, token, { remindedAt: now });
    // A service account gets no mail, so the admins of its workspace do.
    const { serviceWorkspaceId: workspaceId } = await tx.get(users, token.ownerId);
    const admins =
      workspaceId === null
        ? null
        : await tx.store.select(memberships, { workspaceId, role: 'ADMIN' });
    await queueNotice(
      tx,
      TOKEN_EXPIRES_SOON,
      token.id,
      admins?.map(({ userId }) => userId) ?? [token.ownerId],
    );
  });
}

export const TOKEN_EXPIRES_SOON: Notice = {
  name: 'tokenExpiresSoon',
  async write(tx, recipient, tokenId) {
    const token = await tx.load(credentials, tokenId);
    if (token?.revokedAt !== null || token.expiresAt === null) return null;
    const workspace = await tx.load(
      workspaces,
      (await tx.get(users, token.ownerId)).serviceWorkspaceId,
    );
    if (workspace && !recipient.may('WORKSPACE_EDIT', workspace)) return null;
    return {
      subject: workspace ? 'MAIL_SERVICE_TOKEN_EXPIRES' : 'MAIL_TOKEN_EXPIRES',
      paragraphs: [
        say('MAIL_TOKEN_ENDS', { end: formatInstant(token.expiresAt) }),
        quoted(token.name),
        'MAIL_TOKEN_ADVICE',
      ],
      path: workspace ? `/workspaces/${workspace.id}` : '/access',
    };
  },
};
