import { scopeOfField } from '../../context';
import {
  allOf,
  containing,
  isIn,
  matching,
  memberships,
  scopeCondition,
  TRUE,
  users,
  workspaces,
  type NodeRow,
  type Sql,
  type Table,
} from '../../db';
import { factsOf, permissionsOn, ROW } from '../../policy';
import type { Resolvers } from '../generated/resolvers';
import { Connection, searchOf } from '../shared/connection';
import { byId, ownedFields, relation } from '../shared/fields';
import { listOf, type Call } from '../shared/lists';
import { activeUser, updateResource } from '../shared/resources';
import { userSearch } from '../users/search';
import { assignAdmin, grantAccess, removeAdmin, revokeAccess } from './membership';
import { createWorkspace, handWorkspaceTo } from './ownership';

interface FarEnd {
  column: string;
  table: Table<NodeRow>;
  search: (text: string) => Sql;
}

/** A membership is listed when the user or workspace at its far end is. */
function listMemberships(near: object, far: FarEnd, { args, context, info }: Call) {
  const { store } = context;
  const text = searchOf(context, args);
  const shown = allOf([
    scopeCondition(store, far.table, scopeOfField(context, info)),
    text === null ? TRUE : far.search(text),
  ]);
  const where = allOf([
    matching(near),
    shown === TRUE ? TRUE : isIn(far.column, store.valuesOf(far.table, 'id', shown)),
  ]);
  return new Connection(context, args, { table: memberships, ranges: [{ where }] });
}

export const workspaceResolvers: Resolvers = {
  Query: { workspace: byId(workspaces), workspaces: listOf(workspaces) },
  Tenant: { workspaces: listOf(workspaces) },
  Workspace: {
    ...ownedFields('Workspace'),
    members: ({ id }, args, context, info) =>
      listMemberships(
        { workspaceId: id },
        { column: 'userId', table: users, search: (text) => userSearch(context, text) },
        { args, context, info },
      ),
  },
  User: {
    memberships: ({ id }, args, context, info) =>
      listMemberships(
        { userId: id },
        { column: 'workspaceId', table: workspaces, search: containing },
        { args, context, info },
      ),
  },
  Membership: {
    user: relation(users, 'userId'),
    workspace: relation(workspaces, 'workspaceId'),
    permissions: ({ userId, tenantId, workspaceId }, _args, { principal }) =>
      permissionsOn(
        principal,
        'User',
        factsOf('User', { id: userId, tenantId }, workspaceId),
      ).filter((permission) => ROW[permission].namesWorkspace),
  },
  Mutation: {
    createWorkspace: (_parent, { input }, tx) => createWorkspace(tx, input),
    updateWorkspace: async (_parent, { id, input }, tx) =>
      updateResource(tx, workspaces, await tx.get(workspaces, id), input),
    assignWorkspaceOwner: async (_parent, { workspaceId, userId }, tx) =>
      handWorkspaceTo(
        tx,
        await tx.get(workspaces, workspaceId),
        await activeUser(tx, userId, 'userId'),
      ),
    assignWorkspaceAdmin: (_parent, args, tx) => assignAdmin(tx, args),
    removeWorkspaceAdmin: (_parent, args, tx) => removeAdmin(tx, args),
    grantWorkspaceAccess: (_parent, args, tx) => grantAccess(tx, args),
    revokeWorkspaceAccess: (_parent, args, tx) => revokeAccess(tx, args),
    leaveWorkspace: (_parent, { workspaceId }, tx) =>
      revokeAccess(tx, { workspaceId, userId: tx.userId }),
  },
};
