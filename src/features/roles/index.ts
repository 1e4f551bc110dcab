import {
  assignRole,
  kindOf,
  lastingNameOf,
  meets,
  mutationFor,
  needsOf,
  promisedAssignments,
  ROLE_MUTATIONS,
  roleAssignments,
  roles,
  unassignRole,
  users,
  workspaces,
} from '../../access';
import { cellAllows } from '../../engine';
import type { Resolvers } from '../../generated/resolvers';
import { allOf, anyOf, isIn, matching, TRUE } from '../../platform/db';
import { Connection, longText, relation, workspaceIfShown, type Feature } from '../../resources';
import { listHolders } from '../workspaces/members';
import { addRole, removeRole, updateRole } from './service';

const resolvers: Resolvers = {
  Query: {
    roles: (_parent, args, context) =>
      new Connection(context, args, { table: roles, ranges: [{ by: 'tenantId', where: TRUE }] }),
  },
  Role: {
    description: longText('description'),
    permissions: ({ id, key }, _args, { principal: { model, matrix } }) =>
      model.rows
        .map(({ permission }) => permission)
        // A role may have been made since the caller was read, or be one of the past.
        .filter(
          (each) => lastingNameOf(matrix, key) === id && cellAllows(model, matrix, each, key),
        ),
    possiblePermissions: ({ scope }, _args, { principal: { model } }) =>
      model.rows
        .filter((row) => scope === 'TENANT' || model.concernsGroup(row))
        .map(({ permission }) => permission),
    async mayAssign(role, { workspaceId = null }, context) {
      const workspace = await context.load(workspaces, workspaceId);
      if ((role.scope === 'WORKSPACE') !== (workspace !== null)) return false;
      return mutationFor(context.principal, 'GIVE', kindOf(role), workspace) !== undefined;
    },
    assignments: ({ id }, args, context, info) =>
      listHolders(roleAssignments, { roleId: id }, { args, context, info }),
  },
  RoleAssignment: {
    role: ({ roleId }, _args, context) => context.get(roles, roleId),
    user: relation(users, 'userId'),
    workspace: workspaceIfShown,
    async mayUnassign({ userId, workspaceId }, _args, context) {
      const [user, workspace] = await Promise.all([
        context.load(users, userId),
        context.load(workspaces, workspaceId),
      ]);
      const [taking] = ROLE_MUTATIONS.TAKE[workspace ? 'WORKSPACE_ROLE' : 'TENANT_ROLE'];
      return meets(context.principal, needsOf(taking, user, workspace));
    },
  },
  Workspace: {
    roleAssignments: ({ id }, args, context, info) =>
      listHolders(roleAssignments, { workspaceId: id }, { args, context, info }),
  },
  User: {
    roleAssignments({ id }, args, context) {
      const within = context.principal.bounds?.groups;
      const reached = within
        ? anyOf([matching({ workspaceId: null }), isIn('workspaceId', [...within])])
        : TRUE;
      const where = allOf([matching({ userId: id }), reached]);
      return new Connection(context, args, {
        table: roleAssignments,
        ranges: [{ by: 'userId', where }],
      });
    },
  },
  Mutation: {
    createRole: (_parent, args, tx) => addRole(tx, args),
    updateRole: (_parent, args, tx) => updateRole(tx, args),
    deleteRole: (_parent, args, tx) => removeRole(tx, args),
    assignRole: (_parent, args, tx) => assignRole(tx, args),
    unassignRole: (_parent, args, tx) => unassignRole(tx, args),
  },
};

export const roleFeature: Feature = {
  tables: [roles, roleAssignments, promisedAssignments],
  resolvers,
};
