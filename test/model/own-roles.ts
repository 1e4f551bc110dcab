import { ROWS } from '../access/support/model';
import { change, NEVER, WEEK } from './rights';
import { needsToGive, Roles } from './roles';

const EDITING = ['Tenant.edit_matrix'];
const OPERATORS = /^TENANT_(CREATE|DELETE|EDIT_MATRIX)$/;
const LAST_COLUMN = 16;

export const mayHave = (scope, permission) => {
  const { toward, namesWorkspace } = ROWS.find((row) => row.permission === permission);
  const isInWorkspace = namesWorkspace || /Workspace|Pipeline|Plan|Gatekeeper/.test(toward);
  return !OPERATORS.test(permission) && (scope === 'TENANT' || isInWorkspace);
};

export const needsToAssign = (user, workspace) =>
  needsToGive(workspace ? 'ADMIN' : 'GLOBAL', user, workspace);

/** The model's part on a tenant's own roles. */
export class OwnRoles extends Roles {
  /** By id: `{ asker, role, workspace, end, lapsesAt, isOpen }`. */
  roleRequests = {};

  assignmentOf = (role, user, workspace) =>
    this.assignments.find(
      (each) => each.role === role && each.user === user && each.workspace === workspace,
    );

  createRole({ actor, newRole: { key, scope, permissions }, newId }) {
    if (!this.may(actor, EDITING) || Object.values(this.ownRoles).some((each) => each.key === key))
      return false;
    const copied = Object.keys(this.matrix).filter((row) => this.matrix[row] & LAST_COLUMN);
    const allows = (permissions ?? copied).filter((row) => mayHave(scope, row));
    if (allows.length > 0 && this.endOfRight(actor, EDITING) < NEVER) return false;
    return change(this.ownRoles, { [newId]: { key, scope, allows } });
  }

  changeRoleCell({ actor, ownRole, roleCell: { permission, allowed } }) {
    const role = this.ownRoles[ownRole];
    if (!role || !this.may(actor, EDITING) || !mayHave(role.scope, permission)) return false;
    if (allowed && this.endOfRight(actor, EDITING) < NEVER) return false;
    role.allows = allowed
      ? [...role.allows, permission]
      : role.allows.filter((each) => each !== permission);
    return (
      this.may(actor, EDITING) &&
      this.lastingAdmins().some((id) => this.holds(id, ['Tenant.access']))
    );
  }

  deleteRole({ actor, ownRole }) {
    if (!(ownRole in this.ownRoles) || !this.may(actor, EDITING)) return false;
    if (this.assignments.some(({ role }) => role === ownRole)) return !this.note('held role kept');
    if (Object.values(this.mappings).some((each) => each.ownRole === ownRole)) return false;
    for (const each of Object.values(this.roleRequests)) each.isOpen &&= each.role !== ownRole;
    return delete this.ownRoles[ownRole];
  }

  fits = (role, place) => this.ownRoles[role]?.scope === (place ? 'WORKSPACE' : 'TENANT');

  assignRole({ actor, ownRole: role, user, place: workspace, end }) {
    const needs = needsToAssign(user, workspace);
    if (!this.fits(role, workspace) || !this.may(actor, ...needs) || actor === user) return false;
    if (!this.canHoldRole(user) || end <= this.now) return false;
    if (this.isService(user) && this.users[user].home !== workspace) return false;
    const given = Math.min(end, this.endOfRight(actor, ...needs));
    if (given < end) this.note('own role capped');
    if (!this.assignmentOf(role, user, workspace))
      this.assignments.push({ role, user, workspace, end: 0, promises: [] });
    const held = this.assignmentOf(role, user, workspace);
    if (this.hasYetToJoin(user)) held.promises.push({ giver: actor, end: given });
    return change(held, { end: Math.max(held.end, given) });
  }

  unassignRole({ actor, ownRole: role, user, place: workspace }) {
    if (!this.fits(role, workspace) || !this.may(actor, ...needsToAssign(user, workspace)))
      return false;
    if (this.comesFromGroup(user, (each) => each.ownRole === role && each.workspace === workspace))
      return false;
    const held = this.assignmentOf(role, user, workspace);
    if (!held) return true;
    this.note('own role taken');
    const isLast =
      !this.roleOf(user, workspace) &&
      this.ownRolesOf(user).every((each) => each === held || each.workspace !== workspace);
    if (workspace && isLast) this.passOn(user, workspace);
    return change(this, { assignments: this.assignments.filter((each) => each !== held) });
  }

  settleOwnRoles(user) {
    for (const held of this.ownRolesOf(user).filter(({ promises }) => promises.length > 0)) {
      const backing = ({ giver, end }) =>
        Math.min(end, this.endOfRight(giver, ...needsToAssign(user, held.workspace)));
      change(held, { end: Math.max(...held.promises.map(backing)), promises: [] });
      this.note('own role settled');
    }
    this.assignments = this.assignments.filter(({ end }) => end > this.now);
  }

  requestRole({ actor: asker, ownRole: role, place: workspace, end, newId }) {
    if (this.limits || !this.fits(role, workspace) || end <= this.now) return false;
    for (const each of Object.values(this.roleRequests))
      each.isOpen &&= each.asker !== asker || each.role !== role || each.workspace !== workspace;
    const request = { asker, role, workspace, end, lapsesAt: this.now + WEEK, isOpen: true };
    return change(this.roleRequests, { [newId]: request });
  }

  approveRoleRequest({ actor, roleRequest }) {
    const request = this.roleRequests[roleRequest];
    if (this.limits || !request?.isOpen || request.lapsesAt <= this.now) return false;
    const { asker: user, role: ownRole, workspace: place, end } = request;
    return (
      this.assignRole({ actor, ownRole, user, place, end }) && change(request, { isOpen: false })
    );
  }
}
