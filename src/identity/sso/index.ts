import { ssoIdentities } from '../../access';
import type { Feature } from '../../resources';
import { ssoProviders } from '../providers';
import { finishSingleSignOn } from './codes';

export const ssoFeature: Feature = {
  tables: [ssoProviders, ssoIdentities],
  resolvers: {
    Mutation: {
      finishSingleSignOn: (_parent, { code }, context) => finishSingleSignOn(context, code),
    },
  },
  locks: { finishSingleSignOn: 'own' },
};
