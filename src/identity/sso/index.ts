import { ssoIdentities } from '../../access';
import type { Feature } from '../../resources';
import { ssoProviders } from '../providers';
import { addSsoCommands } from './commands';
import { finishSingleSignOn } from './codes';
import { ssoRoutes } from './routes';

export const ssoFeature: Feature = {
  tables: [ssoProviders, ssoIdentities],
  resolvers: {
    Mutation: {
      finishSingleSignOn: (_parent, { code }, context) => finishSingleSignOn(context, code),
    },
  },
  routes: ssoRoutes,
  commands: addSsoCommands,
  locks: { finishSingleSignOn: 'own' },
};
