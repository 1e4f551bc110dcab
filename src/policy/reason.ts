import { columnsIn, type Column, type Matrix } from './matrix';
import { ROW, type Permission } from './permissions';
import type { Decision } from './principal';
import { listed } from './words';

const HOLDERS: Record<Column, string> = {
  OWNER: 'the owner',
  GLOBAL_ADMIN: 'global admins',
  WORKSPACE_ADMIN: 'workspace admins',
  WORKSPACE_MEMBER: 'workspace members',
  NO_WORKSPACE_ROLE: 'people with no role',
};

function ownerFor(permission: Permission): string {
  const { resource, toward } = ROW[permission];
  return toward === resource ? HOLDERS.OWNER : `the ${toward.toLowerCase()}'s owner`;
}

/** "the owner and workspace admins", "everyone" or "nobody". */
export function whoHas(matrix: Matrix, permission: Permission): string {
  const columns = columnsIn(matrix[permission]);
  if (columns.length === 0) return 'nobody';
  if (columns.length === Object.keys(HOLDERS).length) return 'everyone';
  const owner = ROW[permission].toward === 'User' ? 'the user themself' : ownerFor(permission);
  return listed(columns.map((column) => (column === 'OWNER' ? owner : HOLDERS[column])));
}

export interface Wording {
  who: 'you' | 'they';
  /** How to call the object's workspace. Null when it lies in none. */
  workspace: string | null;
}

/** One sentence that says who has the permission, and what the person is. */
export function reasonFor(matrix: Matrix, decision: Decision, wording: Wording): string {
  const { permission, held } = decision;
  const { label, toward } = ROW[permission];
  const rule = `${label} is allowed for ${whoHas(matrix, permission)}`;
  if (held.length === 0)
    return `${rule}, but only active users act; ${wording.who} are not active.`;

  const workspace = toward === 'Tenant' ? null : wording.workspace;
  const standing: Record<Column, string> = {
    OWNER:
      toward === 'User' ? 'that user, and no role counts toward oneself' : ownerFor(permission),
    GLOBAL_ADMIN: 'a global admin',
    WORKSPACE_ADMIN: `an admin of ${workspace ?? 'a workspace'}`,
    WORKSPACE_MEMBER: `a member of ${workspace ?? 'a workspace'}`,
    NO_WORKSPACE_ROLE: `without a role in ${workspace ?? 'any workspace'}`,
  };
  return `${rule}; ${wording.who} are ${listed(held.map((column) => standing[column]))}.`;
}
