import {
  activeUser,
  giveRole,
  meets,
  memberships,
  needsToGive,
  removeAdmin,
  revokeAccess,
  transferWorkspace,
  users,
  workspaces,
} from '../../access';
import { factsOf, permissionsOn } from '../../engine';
import type { Resolvers } from '../../generated/resolvers';
import { containing } from '../../platform/db';
import {
  byId,
  byKey,
  describedFields,
  listOf,
  listOwned,
  relation,
  updateResource,
  type Feature,
} from '../../resources';
import { listHolders, listSeats } from './members';
import { createWorkspace } from './service';

const resolvers: Resolvers = {
  Query: {
    workspace: byId(workspaces),
    workspaceByKey: byKey(workspaces),
    workspaces: listOf(workspaces),
  },
  Tenant: { workspaces: listOf(workspaces) },
  Workspace: {
    ...describedFields('Workspace'),
    members: ({ id }, args, context, info) =>
      listHolders(memberships, { workspaceId: id }, { args, context, info }),
  },
  User: {
    ownedWorkspaces: listOwned(workspaces),
    memberships: ({ id }, args, context, info) =>
      listSeats(
        memberships,
        { userId: id },
        { column: 'workspaceId', table: workspaces, search: containing },
        { args, context, info },
      ),
  },
  Membership: {
    user: relation(users, 'userId'),
    workspace: relation(workspaces, 'workspaceId'),
    async mayLengthen({ role, expiresAt, userId, workspaceId }, _args, context) {
      if (expiresAt === null) return false;
      const user = await context.load(users, userId);
      const needs = needsToGive(role, user, await context.load(workspaces, workspaceId));
      return meets(context.principal, needs);
    },
    staysMember: ({ nextRole }) => nextRole !== null,
    permissions: ({ userId, tenantId, workspaceId }, _args, { principal }) =>
      permissionsOn(
        principal,
        'User',
        factsOf(principal.model, 'User', { id: userId, tenantId }, workspaceId),
      ).filter((permission) => principal.model.row(permission).namesGroup),
  },
  Mutation: {
    createWorkspace: (_parent, { input }, tx) => createWorkspace(tx, input),
    updateWorkspace: async (_parent, { id, input }, tx) =>
      updateResource(tx, workspaces, await tx.get(workspaces, id), input),
    assignWorkspaceOwner: async (_parent, { workspaceId, userId }, tx) =>
      transferWorkspace(
        tx,
        await tx.get(workspaces, workspaceId),
        await activeUser(tx, userId, 'userId'),
        'userId',
      ),
    assignWorkspaceAdmin: async (_parent, args, tx) => (await giveRole(tx, 'ADMIN', args)) ?? null,
    removeWorkspaceAdmin: async (_parent, args, tx) => (await removeAdmin(tx, args)) ?? null,
    grantWorkspaceAccess: async (_parent, args, tx) => (await giveRole(tx, 'MEMBER', args)) ?? null,
    revokeWorkspaceAccess: (_parent, args, tx) => revokeAccess(tx, args),
    leaveWorkspace: (_parent, { workspaceId }, tx) =>
      revokeAccess(tx, { workspaceId, userId: tx.userId }),
  },
};

export const workspaceFeature: Feature = {
  resource: {
    table: workspaces,
    actions: ['list', 'create', 'read', 'edit', 'grant_access', 'revoke_access', 'assign_owner'],
    passesTo: 'successor',
    countedAs: 'workspaces',
    actionAliases: {
      grant_access: ['授予访问权限'],
      revoke_access: ['撤销访问权限'],
      assign_owner: ['指定所有者', '分配所有者'],
    },
    aliases: ['workspaces', '工作区', '工作空间'],
  },
  tables: [memberships],
  resolvers,
  locks: { updateWorkspace: 'shared' },
};
