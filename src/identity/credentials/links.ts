import {
  Context,
  credentials,
  endCredentials,
  inTenant,
  issueLink,
  tenants,
  users,
  type CredentialRow,
  type UserRow,
} from '../../access';
import type { MailedLink } from '../../generated/resolvers';
import {
  badInput,
  checkAllowance,
  clientOf,
  DAY,
  hashToken,
  HOUR,
  MINUTE,
  spendAllowance,
  trimMarks,
  type Allowance,
} from '../../platform';
import { Store } from '../../platform/db';
import { queueLink } from '../../resources';
import { assertPasswordsAreOn } from '../providers';

export type LinkKind = 'INVITATION' | 'RESET';

const LIFETIME = { INVITATION: 7 * DAY, RESET: HOUR };
const STATUS_NEEDED = { INVITATION: 'INVITED', RESET: 'ACTIVE' };

/** Ends the user's earlier link of this kind. The token itself is made when the mail is sent. */
export async function mailLink(
  tx: Context,
  kind: LinkKind,
  user: UserRow,
  issuerId: string | null = null,
  isAwaited = kind === 'RESET',
): Promise<void> {
  const link = await issueLink(tx, kind, user, {
    issuerId,
    expiresAt: tx.services.now() + LIFETIME[kind],
  });
  await queueLink(tx, isAwaited ? 'AWAITED' : 'LINK', user.id, link.id);
}

/** Mails a new link in place of one that only its age keeps from working. Gives whether it did. */
export async function renewInvitation(tx: Context, user: UserRow): Promise<boolean> {
  const link = await tx.store.first(
    credentials,
    { ownerId: user.id, kind: 'INVITATION' },
    { lock: 'exclusive' },
  );
  if (!link || !(await userOfLink(tx, { ...link, expiresAt: Infinity }))) return false;
  await mailLink(tx, 'INVITATION', user, link.issuerId, true);
  return true;
}

/** The link's user, or null if the link does not work now. */
export async function userOfLink(context: Context, link: CredentialRow): Promise<UserRow | null> {
  const [user, issuer] = await Promise.all([
    context.load(users, link.ownerId),
    context.load(users, link.issuerId),
  ]);
  const works =
    (link.expiresAt ?? 0) > context.services.now() &&
    user?.status === STATUS_NEEDED[link.kind as LinkKind] &&
    (link.issuerId === null || issuer?.status === 'ACTIVE');
  return works ? user : null;
}

const badLink = () => badInput('token', 'LINK_ENDED');

/** Refuses a link that does not work now, and counts that against the client. */
async function findLink(context: Context, kind: LinkKind[], token: string, action: string) {
  const badLinks: Allowance = {
    limit: 'MAX_BAD_LINKS',
    windowMs: 15 * MINUTE,
    what: 'links that do not work',
    of: [clientOf(context)],
  };
  await checkAllowance(context, badLinks);
  const match = { kind, hash: hashToken(trimMarks(token)) };
  const link = await Store.acrossTenants(context.executor).first(credentials, match);
  const inside = link && (await Context.reading(context, link.tenantId));
  if (inside && (await userOfLink(inside, link))) {
    await assertPasswordsAreOn(inside);
    return { link, inside };
  }
  await inTenant(context, '', { action, lock: 'shared' }, (tx) => spendAllowance(tx, badLinks));
  throw badLink();
}

/** Tells its holder no more than the mail did. */
export async function describeLink(context: Context, token: string): Promise<MailedLink> {
  const { link, inside } = await findLink(context, ['INVITATION', 'RESET'], token, 'mailedLink');
  const { name, slug } = await inside.get(tenants, link.tenantId);
  const inviter = await inside.load(users, link.issuerId);
  return { tenantName: name, tenantSlug: slug, inviterName: inviter?.name ?? null };
}

interface Redemption<Prepared, Result> {
  action: string;
  /** Slow work, done once the link is known to be good and before the transaction. */
  prepare: () => Promise<Prepared>;
  apply: (tx: Context, user: UserRow, prepared: Prepared) => Promise<Result>;
}

/** Uses a link up. Of two uses at once, one succeeds. */
export async function redeemLink<Prepared, Result>(
  context: Context,
  kind: LinkKind,
  token: string,
  { action, prepare, apply }: Redemption<Prepared, Result>,
): Promise<Result> {
  const { link: found } = await findLink(context, [kind], token, action);
  const prepared = await prepare();
  return inTenant(context, found.tenantId, { action, lock: 'exclusive' }, async (tx) => {
    const link = await tx.store.first(credentials, { id: found.id, hash: found.hash });
    const user = link && (await userOfLink(tx, link));
    if (!user) throw badLink();
    await assertPasswordsAreOn(tx);
    await endCredentials(tx, user, [kind]);
    return apply(tx, user, prepared);
  });
}
