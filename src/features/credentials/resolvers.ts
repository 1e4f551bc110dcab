import { allOf, containing, credentials, matching } from '../../db';
import type { Resolvers } from '../generated/resolvers';
import { Connection, searchOf } from '../shared/connection';
import { createApiToken, logout, revokeApiToken } from './api-tokens';
import { changePassword, requestPasswordReset, resetPassword } from './password-changes';
import { acceptInvitation, login } from './sign-in';

export const credentialResolvers: Resolvers = {
  Query: {
    apiTokens(_parent, args, context) {
      const own = matching({ ownerId: context.userId, kind: 'API_TOKEN', revokedAt: null });
      const where = allOf([own, containing(searchOf(context, args))]);
      return new Connection(context, args, {
        table: credentials,
        ranges: [{ by: 'ownerId', where }],
      });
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
