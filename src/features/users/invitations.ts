import {
  addUser,
  audit,
  credentials,
  restoreUser,
  users,
  type Context,
  type UserRow,
} from '../../access';
import { UNNAMED, userByEmail } from '../../identity/accounts';
import { mailLink } from '../../identity/credentials/links';
import {
  cleanEmail,
  cleanOptionalName,
  cleanReason,
  conflict,
  HOUR,
  spendAllowance,
} from '../../platform';
import { allOf, isIn, matching, sql } from '../../platform/db';
import { deliveries } from '../../resources';
import { storedSentence } from '../../words';

export async function inviteUser(
  tx: Context,
  input: { email: string; name?: string | null },
): Promise<UserRow> {
  const name = cleanOptionalName(tx.services.settings, input.name, 'name') ?? UNNAMED;
  const known = await userByEmail(tx.store, input.email);
  if (known && known.status !== 'INVITED') {
    throw conflict('ADDRESS_TAKEN');
  }
  const user = known ?? (await addUser(tx, { email: cleanEmail(input.email), name }));
  await sendInvitation(tx, user);
  audit(tx, user, {
    before: known && { status: known.status },
    after: { status: user.status },
  });
  return user;
}

export async function restoreAndInvite(
  tx: Context,
  input: { id: string; reason: string },
): Promise<UserRow> {
  const reason = cleanReason(tx.services.settings, input.reason, 'this user comes back');
  const user = await restoreUser(tx, await tx.get(users, input.id), { reason });
  await sendInvitation(tx, user);
  return user;
}

async function sendInvitation(tx: Context, user: UserRow): Promise<void> {
  await spendAllowance(tx, {
    limit: 'MAX_INVITATIONS',
    windowMs: HOUR,
    what: 'invitations',
    of: [tx.userId],
  });
  await mailLink(tx, 'INVITATION', user, tx.userId);
}

export async function unsentInvitations(context: Context) {
  const { store, userId, services } = context;
  const working = allOf([
    matching({ issuerId: userId, kind: 'INVITATION' }, credentials),
    sql`expiresAt > ${services.now()}`,
  ]);
  const unsent = allOf([
    isIn('subjectId', store.valuesOf(credentials, 'id', working)),
    isIn('status', ['PENDING', 'FAILED']),
  ]);
  const rows = await store.select(deliveries, unsent, { orderBy: sql`queuedAt DESC`, limit: 25 });
  return Promise.all(
    rows.map(async ({ recipientId, status, reason }) => ({
      user: await context.load(users, recipientId),
      status,
      reason,
      reasonSentence: storedSentence(reason),
    })),
  );
}
