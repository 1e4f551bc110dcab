import type { GraphQLResolveInfo } from 'graphql';
import type { Context } from '../../context';
import { cases, gatekeepers, isIn, pipelines, plans, receivers, users, workspaces } from '../../db';
import type { UserStatus } from '../../policy';
import type { Resolvers } from '../generated/resolvers';
import type { PageArguments } from '../shared/connection';
import { byId, resourceFields } from '../shared/fields';
import { listAllowed, listOwned } from '../shared/lists';
import { updateResource } from '../shared/resources';
import { disableUser } from './disabling';
import { isGlobalAdmin, setGlobalAdmin } from './global-admins';
import { inviteUser, restoreUser } from './invitations';
import { userSearch } from './search';
import { resumeUser, suspendUser } from './suspension';

function listUsers(
  _parent: unknown,
  args: PageArguments & { status?: UserStatus[] | null },
  context: Context,
  info: GraphQLResolveInfo,
) {
  return listAllowed(
    users,
    { args, context, info },
    {
      filter: isIn('status', [...new Set(args.status ?? ['ACTIVE'])]),
      search: (text) => userSearch(context, text),
    },
  );
}

export const userResolvers: Resolvers = {
  Query: {
    me: (_parent, _args, context) => context.get(users, context.userId),
    user: byId(users),
    users: listUsers,
  },
  Tenant: { users: listUsers },
  User: {
    ...resourceFields('User'),
    isGlobalAdmin,
    ownedCases: listOwned(cases),
    ownedWorkspaces: listOwned(workspaces),
    ownedPipelines: listOwned(pipelines),
    ownedPlans: listOwned(plans),
    ownedGatekeepers: listOwned(gatekeepers),
    ownedNotificationReceivers: listOwned(receivers),
  },
  Mutation: {
    inviteUser: (_parent, args, tx) => inviteUser(tx, args),
    updateUser: async (_parent, { id, input }, tx) =>
      updateResource(tx, users, await tx.get(users, id), input),
    suspendUser: (_parent, args, tx) => suspendUser(tx, args),
    resumeUser: (_parent, { id }, tx) => resumeUser(tx, id),
    disableUser: (_parent, args, tx) => disableUser(tx, args),
    restoreUser: (_parent, args, tx) => restoreUser(tx, args),
    assignGlobalAdmin: (_parent, { userId }, tx) => setGlobalAdmin(tx, userId, true),
    removeGlobalAdmin: (_parent, { userId }, tx) => setGlobalAdmin(tx, userId, false),
  },
};
