import { modelOf, rowOf } from '../access/support/model';

export const HOUR = 3_600_000;
export const WEEK = 168 * HOUR;
/** A number that survives a copy through JSON. */
export const NEVER = Number.MAX_SAFE_INTEGER;

const ACROSS_WORKSPACES =
  `User.list_all_status User.certify User.disable User.assign_global_admin Tenant.edit
  Tenant.edit_matrix Tenant.delete Workspace.create`.split(/\s+/);
const GIVING = /^(Workspace\.(grant|revoke|assign)|User\.(add|suspend|assign|grant|revoke))/;
const WITHOUT_LAST_COLUMN = 15;

/**
 * One tenant's state, and who may do what in it. The model imports nothing from the product. A need
 * is a row's label, the id of its object, and the workspace that it names, if any.
 */
export class Rights {
  matrix = {};
  now = 0;
  ownerId = null;
  /**
   * By id: `{ status, adminUntil, isSignedIn, invitedBy, invitedAt, statusWithout, isDeleted }`.
   * `adminUntil` is 0 for no admin. The last two are set while the directory has the user suspended
   * or deleted.
   */
  users = {};
  /** By id: `{ ownerId, roles }`. By user id, a role is `{ ADMIN, MEMBER }`: until when each is held. */
  workspaces = {};
  /** By id: `{ ownerId, workspaceId }`. A case has no workspace. */
  things = {};
  /** By id: `{ ownerId, workspaceId }`. */
  plans = {};
  /** By user id: `{ permissions, workspaceIds }` of their latest limited token. */
  tokens = {};
  /** By id: `{ key, scope, allows }`. */
  ownRoles = {};
  /** `{ role, user, workspace, end, promises }`. A role of the tenant has no workspace. */
  assignments = [];
  /** By id: the ids of its members. All roles above are by hand. */
  groups = {};
  /** By id: `{ group, role, workspace, ownRole, maker }`. */
  mappings = {};
  /** The limits of the token with which the present step is taken. */
  limits = null;
  /** The rules that have had an effect. */
  applied = [];

  isActive = (id) => this.users[id]?.status === 'ACTIVE';
  isService = (id) => this.users[id]?.home !== undefined;
  isActivePerson = (id) => this.isActive(id) && !this.isService(id);
  canAct = (id) =>
    this.isActive(id) &&
    (this.limits
      ? (this.limits.end ?? NEVER) > this.now
      : this.users[id].isSignedIn && !this.isService(id));
  termsOf = (id, workspace) => this.workspaces[workspace]?.roles[id] ?? { ADMIN: 0, MEMBER: 0 };
  staysUntil = (id, workspace) => Math.max(...Object.values<number>(this.termsOf(id, workspace)));
  lastingAdmins = () =>
    Object.keys(this.users).filter(
      (id) => this.isActive(id) && this.users[id].adminUntil === NEVER,
    );
  note = (rule) => this.applied.push(rule) > 0;

  mappingsOf = (user) =>
    Object.values(this.mappings).filter(
      ({ group, maker }) => maker !== user && this.groups[group].includes(user),
    );

  /** An admin's role includes a member's. */
  groupGives = (user, role, workspace = null) =>
    this.mappingsOf(user).some(
      (each) =>
        each.workspace === workspace &&
        (each.role === role || (each.role === 'ADMIN' && role === 'MEMBER')),
    );

  /** Asks as if no group were mapped. */
  byHand(ask) {
    const { mappings } = this;
    this.mappings = {};
    const answer = ask();
    this.mappings = mappings;
    return answer;
  }

  isGlobalAdmin = (id, time = this.now) =>
    this.users[id].adminUntil > time || this.groupGives(id, 'GLOBAL_ADMIN');

  roleOf(id, workspace, time = this.now) {
    const terms = this.termsOf(id, workspace);
    return ['ADMIN', 'MEMBER'].find(
      (role) => terms[role] > time || this.groupGives(id, role, workspace),
    );
  }

  ownRolesOf = (user, time = this.now) => [
    ...this.assignments.filter((each) => each.user === user && each.end > time),
    ...this.mappingsOf(user)
      .filter(({ ownRole }) => ownRole)
      .map(({ ownRole: role, workspace }) => ({ role, user, workspace, end: NEVER, promises: [] })),
  ];

  hasRoleIn = (user, workspace, time = this.now) =>
    Boolean(this.roleOf(user, workspace, time)) ||
    this.ownRolesOf(user, time).some((each) => each.workspace === workspace);

  objectOf(id) {
    const found = this.users[id] ?? this.workspaces[id] ?? this.things[id] ?? this.plans[id];
    return id === 'tenant' ? { ownerId: this.ownerId } : found && { ...found, id };
  }

  /** By the matrix alone, with the roles that the user has at that time. */
  holds(user, [label, id = 'tenant', workspace = undefined], time = this.now, as = {}) {
    const object = this.objectOf(id);
    if (!object || !(user in this.users) || (workspace && !this.objectOf(workspace))) return false;
    const roles = Object.keys(this.workspaces).map((each) => [each, this.roleOf(user, each, time)]);
    const person = {
      ...{ id: user, status: this.users[user].status, roles: Object.fromEntries(roles), ...as },
      isGlobalAdmin: this.isGlobalAdmin(user, time),
      ownRoles: this.ownRolesOf(user, time).map((each) => ({
        ...each,
        ...this.ownRoles[each.role],
      })),
    };
    let { matrix } = this;
    if (this.isService(user)) {
      if (GIVING.test(label) || ACROSS_WORKSPACES.includes(label)) return false;
      matrix = Object.fromEntries(
        Object.entries<number>(matrix).map(([row, cells]) => [row, cells & WITHOUT_LAST_COLUMN]),
      );
    }
    return modelOf(matrix, this).allows(person, label, object, workspace && { id: workspace });
  }

  withinLimits([label, id = 'tenant', workspace = undefined]) {
    const { permissions = null, workspaceIds = null } = this.limits ?? {};
    if (label === 'Tenant.access') return true;
    const named = [label, label.replace('.run', '.edit')].map((each) => rowOf(each).permission);
    if (permissions && !named.some((each) => permissions.includes(each))) return false;
    if (!workspaceIds) return true;
    const place = workspace ?? (id in this.workspaces ? id : this.objectOf(id).workspaceId);
    return place ? workspaceIds.includes(place) : !ACROSS_WORKSPACES.includes(label);
  }

  may(actor, ...needs) {
    if (!needs.every((need) => this.holds(actor, need))) return false;
    return needs.every((need) => this.withinLimits(need)) || !this.note('token stopped');
  }

  /** The first time at which they lack one of the needs. */
  endOfRight(user, ...needs) {
    const seats = Object.keys(this.workspaces).map((id) => this.termsOf(user, id));
    const ends = [this.users[user].adminUntil, ...seats.flatMap((each) => Object.values(each))];
    ends.push(...this.ownRolesOf(user).map(({ end }) => end));
    const times = [this.now, ...ends.filter((end) => end > this.now && end < NEVER)];
    const lacks = (time) => !needs.every((need) => this.holds(user, need, time));
    return Math.min(NEVER, ...times.filter(lacks));
  }

  /** The same for what the actor gives to a user. For themself, no group counts. */
  endOfGiving(actor, user, ...needs) {
    const ask = () => this.endOfRight(actor, ...needs);
    return actor === user ? this.byHand(ask) : ask();
  }

  /** Whether `heir` would keep what the actor can give only for a time. */
  outlasts(actor, heir, editing, by = undefined) {
    if (this.objectOf(editing[1] ?? 'tenant').ownerId === actor) return false;
    const isTenant = editing[0] === 'Tenant.edit';
    const heirsEnd = () => this.endOfRight(heir, editing);
    const backedUntil = Math.max(
      this.endOfGiving(actor, isTenant ? heir : null, by ?? editing),
      isTenant ? this.byHand(heirsEnd) : heirsEnd(),
    );
    return backedUntil < NEVER && this.note('outlasting refused');
  }

  changeMatrix({ actor, cell: { permission, bit } }) {
    const editing = ['Tenant.edit_matrix'];
    if (!this.may(actor, editing) || /^TENANT_(CREATE|DELETE|EDIT_MATRIX)$/.test(permission))
      return false;
    const before = this.matrix;
    if (!(before[permission] & bit) && this.endOfRight(actor, editing) < NEVER) return false;
    this.matrix = { ...before, [permission]: before[permission] ^ bit };
    const canRecover =
      this.may(actor, editing) &&
      this.lastingAdmins().some((id) => this.holds(id, ['Tenant.access']));
    if (!canRecover) this.matrix = before;
    return canRecover;
  }

  createApiToken({ actor, limits }) {
    const listing = (limits.workspaceIds ?? []).map((id) => ['Workspace.list', id]);
    return !this.limits && this.may(actor, ...listing) && change(this.tokens, { [actor]: limits });
  }
}

export function change(target, changes) {
  Object.assign(target, changes);
  return true;
}
