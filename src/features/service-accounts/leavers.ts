import {
  credentials,
  endOfRightToToken,
  endOfRightToUrl,
  memberships,
  roleAssignments,
  shows,
  tenants,
  tokenLimitsIn,
  users,
  workspaces,
  type Consequences,
  type Context,
} from '../../access';
import { allOf, isIn, sql, type Sql } from '../../platform/db';
import { announce, type Announcement, type Notice } from '../../resources';
import { say, sentenceOf } from '../../words';
import { gatekeepers, GATEKEEPERS } from '../gatekeepers/table';

const MAX_ISSUERS = 500;

const workingTokens = ({ store, services }: Context, which: Sql) =>
  store.select(
    credentials,
    allOf([
      which,
      sql`kind = 'API_TOKEN' AND revokedAt IS NULL`,
      sql`expiresAt IS NULL OR expiresAt > ${services.now()}`,
    ]),
  );

const accountsUrls = ({ store }: Context, which: Sql) =>
  store.select(gatekeepers, allOf([which, sql`urlAccountId = ownerId`]));

/** Marks the secrets of service accounts whose issuers could no longer issue them, and tells of it. */
export async function noteLeavers(tx: Context, consequences: Consequences): Promise<void> {
  const ids = changedUsers(consequences);
  if (ids?.length === 0) return;
  const [now, accountIds] = [tx.services.now(), new Set<string>()];

  const byIssuer = ids ? isIn('issuedById', ids) : sql`issuedById IS NOT NULL`;
  for (const token of await workingTokens(tx, allOf([byIssuer, sql`issuerLeftAt IS NULL`]))) {
    const { permissions, workspaceIds } = tokenLimitsIn(token.limitsJson);
    const workspace = await tx.get(workspaces, workspaceIds?.[0] ?? '');
    if ((await endOfRightToToken(tx, token.issuerId ?? '', workspace, permissions ?? [])) > now)
      continue;
    await tx.store.save(credentials, token, { issuerLeftAt: now });
    accountIds.add(token.ownerId);
  }
  const byUrlIssuer = ids ? isIn('urlIssuerId', ids) : sql`urlIssuerId IS NOT NULL`;
  for (const gatekeeper of await accountsUrls(
    tx,
    allOf([byUrlIssuer, sql`urlIssuerLeftAt IS NULL`]),
  )) {
    if ((await endOfRightToUrl(tx, gatekeeper.urlIssuerId ?? '', GATEKEEPERS, gatekeeper)) > now)
      continue;
    await tx.store.save(gatekeepers, gatekeeper, { urlIssuerLeftAt: now });
    accountIds.add(gatekeeper.urlAccountId ?? '');
  }
  for (const id of accountIds) await announce(tx, ISSUER_LEFT, id);
}

/** Null if it may be anyone, as after a change of the matrix. */
function changedUsers(consequences: Consequences): string[] | null {
  const ids = new Set([
    ...consequences.rowsBefore(users).map(({ id }) => id),
    ...consequences.rowsBefore(workspaces).flatMap(({ ownerId }) => ownerId ?? []),
    ...[
      ...consequences.rowsBefore(memberships),
      ...consequences.newMemberships,
      ...consequences.rowsBefore(roleAssignments),
      ...consequences.newAssignments,
    ].map(({ userId }) => userId),
  ]);
  return consequences.rowsBefore(tenants).length > 0 || ids.size > MAX_ISSUERS ? null : [...ids];
}

/** Its subject is the service account. */
export const REPLACE_SECRETS: Notice = {
  name: 'replaceSecrets',
  async write(tx, admin, accountId) {
    const account = await tx.get(users, accountId);
    const workspace = await tx.get(workspaces, account.serviceWorkspaceId ?? '');
    const tokens = await workingTokens(
      tx,
      sql`ownerId = ${accountId} AND issuerLeftAt IS NOT NULL`,
    );
    const urls = await accountsUrls(
      tx,
      sql`ownerId = ${accountId} AND urlIssuerLeftAt IS NOT NULL`,
    );
    const manages = admin.may('WORKSPACE_EDIT', workspace);
    const secrets = [
      ...tokens.map(({ name }) =>
        manages
          ? say('MAIL_THE_TOKEN', { name: JSON.stringify(name) })
          : sentenceOf('MAIL_A_TOKEN'),
      ),
      ...urls.map((each) =>
        shows(admin, 'Gatekeeper', each)
          ? say('MAIL_THE_URL', { key: each.key })
          : sentenceOf('MAIL_A_URL'),
      ),
    ];
    if (secrets.length === 0) return null;
    const name = shows(admin, 'User', account) ? ` ${JSON.stringify(account.name)}` : '';
    return {
      subject: say('MAIL_SECRETS', { name }),
      paragraphs: [
        'MAIL_SECRETS_KNOWN',
        say('MAIL_SECRETS_LIST', { secrets }),
        'MAIL_SECRETS_ADVICE',
      ],
      path: `/workspaces/${workspace.id}`,
    };
  },
};

export const ISSUER_LEFT: Announcement = {
  name: 'issuerLeft',
  notice: REPLACE_SECRETS,
  async audience(tx, accountId) {
    const workspaceId = (await tx.get(users, accountId)).serviceWorkspaceId ?? '';
    const admins = await tx.store.select(memberships, { workspaceId, role: 'ADMIN' });
    return admins.map(({ userId }) => userId);
  },
};
