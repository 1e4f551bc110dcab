import type { GraphQLResolveInfo } from 'graphql';
import {
  assignGlobalAdmin,
  audit,
  disableUser,
  emailOf,
  endRolesEverywhere,
  EVERYONE,
  isGlobalAdmin,
  listen,
  PEOPLE,
  promisedRoles,
  removeGlobalAdmin,
  resumeUser,
  suspendUser,
  users,
  type Context,
} from '../../access';
import type { QueryUsersArgs, Resolvers } from '../../generated/resolvers';
import { mailLink } from '../../identity/credentials/links';
import { badInput, cleanText, SECOND } from '../../platform';
import { allOf, isIn, TRUE } from '../../platform/db';
import {
  byId,
  listAllowed,
  resourceFields,
  updateResource,
  userSearch,
  type Feature,
  type ListArguments,
} from '../../resources';
import { membersOf, possibleOwnersOf } from './candidates';
import { inviteUser, restoreAndInvite, unsentInvitations } from './invitations';
import { rescheduleReminder, ROLE_ENDS_SOON } from './reminders';

async function listUsers(
  _parent: unknown,
  args: ListArguments & Partial<Pick<QueryUsersArgs, 'status' | 'memberOf' | 'couldOwn'>>,
  context: Context,
  info: GraphQLResolveInfo,
) {
  return listAllowed(
    users,
    { args, context, info },
    {
      filter: allOf([
        PEOPLE,
        isIn('status', [...new Set(args.status ?? ['ACTIVE'])]),
        args.memberOf == null ? TRUE : membersOf(context, args.memberOf),
        args.couldOwn == null ? TRUE : await possibleOwnersOf(context, args.couldOwn),
      ]),
      search: (text) => userSearch(context, text),
    },
  );
}

const causeOf = (tx: Context, reason: string | null | undefined) => ({
  reason: cleanText(tx.services.settings, reason, 'reason'),
});

const resolvers: Resolvers = {
  Query: {
    me: (_parent, _args, context) => context.get(users, context.userId),
    user: byId(users),
    users: listUsers,
    unsentInvitations: (_parent, _args, context) => unsentInvitations(context),
  },
  Tenant: { users: listUsers },
  User: { ...resourceFields('User'), isGlobalAdmin, email: emailOf },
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
    async setLanguage(_parent, { language }, tx) {
      const user = await tx.store.save(users, await tx.get(users, tx.userId), { language });
      audit(tx, user, { changedFields: ['language'] });
      return language;
    },
    suspendUser: async (_parent, { id, reason }, tx) =>
      suspendUser(tx, await tx.get(users, id), causeOf(tx, reason)),
    async resumeUser(_parent, { id }, tx) {
      const user = await resumeUser(tx, await tx.get(users, id));
      if (user.status === 'INVITED') await mailLink(tx, 'INVITATION', user, tx.userId);
      return user;
    },
    async disableUser(_parent, { id, reason, successorId = null }, tx) {
      const cause = causeOf(tx, reason);
      if (successorId === id) throw badInput('successorId', 'SAME_USER');
      return disableUser(tx, await tx.get(users, id), successorId, cause);
    },
    restoreUser: (_parent, args, tx) => restoreAndInvite(tx, args),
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
    addedActions: ['certify'],
    inherits: { certify: 'list_all_status' },
    containerActions: ['list_all_status', 'add', 'certify'],
    groupActions: ['assign_workspace_admin', 'grant_workspace_access', 'revoke_workspace_access'],
    // 停用 is left out: it serves for both suspend and disable.
    actionAliases: {
      list_all_status: ['列出所有状态'],
      add: ['添加'],
      certify: ['权限复核'],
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
  locks: { updateUser: 'shared', setLanguage: 'shared' },
  onTermChanged: rescheduleReminder,
  notices: [ROLE_ENDS_SOON],
  jobs: (services) => [{ everyMs: 5 * SECOND, run: () => endRolesEverywhere(services) }],
};
