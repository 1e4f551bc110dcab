import {
  credentials,
  passwords,
  revokeOtherCredentials,
  tokenLimitsIn,
  users,
  workspaces,
  type CredentialRow,
} from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { MINUTE } from '../../platform';
import { allOf, containing, isIn, matching } from '../../platform/db';
import { Connection, searchOf, type Feature } from '../../resources';
import { createApiToken, logout } from './api-tokens';
import { remindOfExpiry, TOKEN_EXPIRES_SOON } from './expiry-reminders';
import { describeLink, userOfLink } from './links';
import { revokeApiToken } from './managed-tokens';
import { listCredentials, revokeById } from './oversight';
import { changePassword, requestPasswordReset, resetPassword } from './password-changes';
import { acceptInvitation, login } from './sign-in';

const resolvers: Resolvers = {
  Query: {
    mailedLink: (_parent, { token }, context) => describeLink(context, token),
    sendsMail: (_parent, _args, { services }) => services.settings.SMTP_URL !== undefined,
    credentials: (_parent, args, context) => listCredentials(context, args),
    apiTokens(_parent, args, context) {
      const own = matching({ ownerId: context.userId, kind: 'API_TOKEN', revokedAt: null });
      const where = allOf([own, containing(searchOf(context, args))]);
      return new Connection(context, args, {
        table: credentials,
        ranges: [{ by: 'ownerId', where }],
      });
    },
  },
  Credential: {
    kind: ({ kind }) => (kind === 'SESSION' ? 'SIGN_IN' : 'API_TOKEN'),
    name: ({ name }) => name || 'password',
    isCurrent: ({ id }, _args, { caller }) => id === caller?.credentialId,
  },
  ApiToken: {
    permissions: ({ limitsJson }) => tokenLimitsIn(limitsJson).permissions,
    workspaceIds: ({ limitsJson }) => tokenLimitsIn(limitsJson).workspaceIds,
    workspaces({ limitsJson }, _args, context) {
      const { workspaceIds } = tokenLimitsIn(limitsJson);
      return workspaceIds && Promise.all(workspaceIds.map((id) => context.get(workspaces, id)));
    },
  },
  Mutation: {
    login: (_parent, args, context) => login(context, args),
    acceptInvitation: (_parent, args, context) => acceptInvitation(context, args),
    requestPasswordReset: (_parent, args, context) => requestPasswordReset(context, args),
    resetPassword: (_parent, args, context) => resetPassword(context, args),
    changePassword: (_parent, args, context) => changePassword(context, args),
    logout: (_parent, _args, tx) => logout(tx),
    createApiToken: (_parent, args, tx) => createApiToken(tx, args),
    revokeApiToken: (_parent, { id }, tx) => revokeApiToken(tx, id),
    revokeCredential: (_parent, { id }, tx) => revokeById(tx, id),
    revokeCredentials: async (_parent, { userId }, tx) =>
      revokeOtherCredentials(tx, await tx.get(users, userId)),
  },
};

export const credentialFeature: Feature = {
  tables: [credentials, passwords],
  personal: ['ApiToken', 'Credential'],
  stoppable: {
    kind: 'INVITATION_ENDED',
    table: credentials,
    among: matching({ kind: 'INVITATION' }),
    restingOn: (_context, idsIn) => [
      isIn('ownerId', idsIn(users)),
      isIn('issuedById', idsIn(users)),
    ],
    whyStopped: async (context, link: CredentialRow) =>
      (await userOfLink(context, link)) ? null : 'INVITATION_EXPIRED',
    stopsWhenDeleted: true,
  },
  resolvers,
  notices: [TOKEN_EXPIRES_SOON],
  jobs: (services) => [{ everyMs: 10 * MINUTE, run: () => remindOfExpiry(services) }],
  locks: {
    createApiToken: 'shared',
    // Hashing a password is too slow for a transaction.
    login: 'own',
    acceptInvitation: 'own',
    requestPasswordReset: 'own',
    resetPassword: 'own',
    changePassword: 'own',
  },
};
