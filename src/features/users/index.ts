import type { GraphQLResolveInfo } from 'graphql';
import { EVERYONE, listen, SECOND, type Context } from '../../context';
import { isIn, users } from '../../db';
import type { Resolvers, UserStatus } from '../../generated/resolvers';
import { updateResource } from '../../resources/changes';
import { endRolesEverywhere } from '../../resources/due';
import type { Feature } from '../../resources/feature';
import { byId, resourceFields } from '../../resources/fields';
import { listAllowed, type ListArguments } from '../../resources/lists';
import { disableUser } from './disabling';
import {
  isGlobalAdmin,
  assignGlobalAdmin,
  endGlobalAdmins,
  removeGlobalAdmin,
} from './global-admins';
import { inviteUser, restoreUser } from './invitations';
import { ROLE_ENDS_SOON } from './role-terms';
import { userSearch } from './search';
import { resumeUser, suspendUser } from './suspension';
import { promisedRoles } from './table';

function listUsers(
  _parent: unknown,
  args: ListArguments & { status?: UserStatus[] | null },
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

const resolvers: Resolvers = {
  Query: {
    me: (_parent, _args, context) => context.get(users, context.userId),
    user: byId(users),
    users: listUsers,
  },
  Tenant: { users: listUsers },
  User: { ...resourceFields('User'), isGlobalAdmin },
  Subscription: {
    accessChanged: {
      subscribe(_parent, _args, context) {
        const { userId } = context;
        return listen(
          context,
          ({ kind, subjectId }) => kind === 'ACCESS' && [userId, EVERYONE].includes(subjectId),
        );
      },
      resolve: (_change: unknown, _args: unknown, context: Context) =>
        context.get(users, context.userId),
    },
  },
  Mutation: {
    inviteUser: (_parent, args, tx) => inviteUser(tx, args),
    updateUser: async (_parent, { id, input }, tx) =>
      updateResource(tx, users, await tx.get(users, id), input),
    suspendUser: (_parent, args, tx) => suspendUser(tx, args),
    resumeUser: (_parent, { id }, tx) => resumeUser(tx, id),
    disableUser: (_parent, args, tx) => disableUser(tx, args),
    restoreUser: (_parent, args, tx) => restoreUser(tx, args),
    assignGlobalAdmin: (_parent, args, tx) => assignGlobalAdmin(tx, args),
    removeGlobalAdmin: (_parent, { userId }, tx) => removeGlobalAdmin(tx, userId),
  },
};

export const userFeature: Feature = {
  resource: {
    table: users,
    actions: [
      'list',
      'list_all_status',
      'add',
      'read',
      'edit',
      'suspend',
      'disable',
      'assign_global_admin',
      'assign_workspace_admin',
      'grant_workspace_access',
      'revoke_workspace_access',
    ],
    containerActions: ['list_all_status', 'add'],
    groupActions: ['assign_workspace_admin', 'grant_workspace_access', 'revoke_workspace_access'],
    // 停用 is left out: it serves for both suspend and disable.
    actionAliases: {
      list_all_status: ['列出所有状态'],
      add: ['添加'],
      suspend: ['暂停', '挂起'],
      disable: ['禁用'],
      assign_global_admin: ['指定全局管理员', '分配全局管理员'],
      assign_workspace_admin: ['指定工作区管理员', '分配工作区管理员'],
      grant_workspace_access: ['授予工作区访问权限'],
      revoke_workspace_access: ['撤销工作区访问权限'],
    },
    aliases: ['users', '用户'],
  },
  tables: [promisedRoles],
  resolvers,
  locks: { updateUser: 'shared' },
  endRoles: endGlobalAdmins,
  notices: [ROLE_ENDS_SOON],
  jobs: (services) => [{ everyMs: 5 * SECOND, run: () => endRolesEverywhere(services) }],
};
