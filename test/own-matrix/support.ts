import { call } from '../access/support/calls';
import { giveMatrix } from '../support/matrices';
import { buildWorld } from '../support/world';

export const MEMBERS_EDIT = { PIPELINE_EDIT: { WORKSPACE_MEMBER: true } };

/** Lets the global admins of a world edit its matrix. */
export async function madeEditable(app, world) {
  await giveMatrix(app, world.tenant, { TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'] });
  return world;
}

export const editableWorld = async (app) => madeEditable(app, await buildWorld(app));

export const seatOf = (role, user, workspace = undefined, expiresAt = undefined) => ({
  ...{ roleId: role.id, userId: user.id, workspaceId: workspace?.id, expiresAt },
});
export const give = (giver, ...seat) => call(giver, 'assignRole', seatOf(...seat), 'expiresAt');
export const totalOf = async (person, list, args = {}) =>
  (await call(person, list, args, 'totalCount')).totalCount;
