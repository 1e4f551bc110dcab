import { credentials, sql } from '../../db';
import type { Feature } from '../../resources/feature';
import { finishSingleSignOn } from './codes';
import { ssoIdentities, ssoProviders } from './table';

export const ssoFeature: Feature = {
  tables: [ssoProviders, ssoIdentities],
  resolvers: {
    Mutation: {
      finishSingleSignOn: (_parent, { code }, context) => finishSingleSignOn(context, code),
    },
  },
  locks: { finishSingleSignOn: 'own' },
  outdated: (_cutoff, now) => [[credentials, sql`expiresAt < ${now} AND kind = 'SSO_CODE'`]],
  onUserDisabled: (tx, userId) => tx.store.delete(ssoIdentities, { userId }),
};
