import {
  credentials,
  passwords,
  tokenLimitsIn,
  users,
  workspaces,
  type CredentialRow,
} from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { allOf, containing, isIn, matching } from '../../platform/db';
import { Connection, searchOf, type Feature } from '../../resources';
import { createApiToken, logout } from './api-tokens';
import { describeLink, userOfLink } from './links';
import { revokeApiToken } from './managed-tokens';
import { changePassword, requestPasswordReset, resetPassword } from './password-changes';
import { acceptInvitation, login } from './sign-in';

const resolvers: Resolvers = {
  Query: {
    mailedLink: (_parent, { token }, context) => describeLink(context, token),
    sendsMail: (_parent, _args, { services }) => services.settings.SMTP_URL !== undefined,
    apiTokens(_parent, args, context) {
      const own = matching({ ownerId: context.userId, kind: 'API_TOKEN', revokedAt: null });
      const where = allOf([own, containing(searchOf(context, args))]);
      return new Connection(context, args, {
        table: credentials,
        ranges: [{ by: 'ownerId', where }],
      });
    },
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
  },
};

export const credentialFeature: Feature = {
  tables: [credentials, passwords],
  personal: ['ApiToken'],
  stoppable: {
    kind: 'INVITATION_ENDED',
    table: credentials,
    restingOn: (_context, idsIn) =>
      [isIn('ownerId', idsIn(users)), isIn('issuedById', idsIn(users))].map((which) =>
        allOf([which, matching({ kind: 'INVITATION' })]),
      ),
    whyStopped: async (context, link: CredentialRow) =>
      (await userOfLink(context, link)) ? null : 'The invitation no longer works.',
    stopsWhenDeleted: true,
  },
  resolvers,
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
