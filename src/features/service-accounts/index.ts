import {
  addServiceAccount,
  deleteServiceAccount,
  isServiceAccount,
  serviceAccountBy,
  users,
  workspaces,
} from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { cleanName } from '../../platform';
import { sql } from '../../platform/db';
import { listUnder, type Feature } from '../../resources';
import { ISSUER_LEFT, noteLeavers, REPLACE_SECRETS } from './leavers';
import { createServiceToken, listServiceTokens } from './tokens';

const resolvers: Resolvers = {
  Workspace: {
    serviceAccounts: listUnder(users, (workspaceId) => ({
      among: sql`serviceWorkspaceId = ${workspaceId} AND status <> 'DISABLED'`,
    })),
  },
  User: {
    isServiceAccount,
    serviceTokens: (user, args, context) => listServiceTokens(context, user, args),
  },
  Mutation: {
    createServiceAccount: async (_parent, { workspaceId, name, role }, tx) =>
      addServiceAccount(
        tx,
        await tx.get(workspaces, workspaceId),
        cleanName(tx.services.settings, name),
        role,
      ),
    createServiceToken: (_parent, args, tx) => createServiceToken(tx, args),
    async deleteServiceAccount(_parent, { id }, tx) {
      await deleteServiceAccount(tx, await serviceAccountBy(tx, id, 'id'));
      return id;
    },
  },
};

export const serviceAccountFeature: Feature = {
  resolvers,
  locks: { createServiceToken: 'shared' },
  notices: [ISSUER_LEFT, REPLACE_SECRETS],
  onRightsChanged: noteLeavers,
};
