import { credentials, type Services } from '../../access';
import { DAY } from '../../platform';
import { sql } from '../../platform/db';
import { forEachDue, inWords, queueNotice, quoted, type Notice } from '../../resources';

const NOTICE_AHEAD = 7 * DAY;

/** Whoever made a token for a week or less needs no reminder. */
export function remindOfExpiry(services: Services): Promise<void> {
  const now = services.now();
  const due = sql`expiresAt > ${now} AND expiresAt <= ${now + NOTICE_AHEAD}
    AND expiresAt - createdAt > ${NOTICE_AHEAD}
    AND kind = 'API_TOKEN' AND revokedAt IS NULL AND remindedAt IS NULL`;
  return forEachDue(services, credentials, due, 'remindOfExpiry', async (tx, token) => {
    await tx.store.save(credentials, token, { remindedAt: now });
    await queueNotice(tx, TOKEN_EXPIRES_SOON, token.id, [token.ownerId]);
  });
}

export const TOKEN_EXPIRES_SOON: Notice = {
  name: 'tokenExpiresSoon',
  async write(tx, _holder, tokenId) {
    const token = await tx.load(credentials, tokenId);
    if (token?.revokedAt !== null || token.expiresAt === null) return null;
    return {
      subject: 'One of your API tokens expires soon',
      paragraphs: [
        `This API token stops working on ${inWords(token.expiresAt)}:`,
        quoted(token.name),
        'If a script still uses it, create a new one here:',
      ],
      path: '/access',
    };
  },
};
