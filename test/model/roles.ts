import { change, HOUR, NEVER, Rights, WEEK } from './rights';

export const needsToGive = (role, user, workspace) =>
  ({
    GLOBAL: [['User.assign_global_admin', user]],
    ADMIN: [['User.assign_workspace_admin', user, workspace]],
    MEMBER: [
      ['Workspace.grant_access', workspace],
      ['User.grant_workspace_access', user, workspace],
    ],
  })[role];

export const needsToRevoke = (user, workspace) => [
  ['Workspace.revoke_access', workspace],
  ['User.revoke_workspace_access', user, workspace],
];

/** The model's part on who holds which role, and until when. */
export class Roles extends Rights {
  /** The roles given to invited users: `{ user, workspace, giver, givenAs, role, end }`. */
  promises = [];
  /** By id: `{ asker, workspace, role, end, lapsesAt, isOpen }`. */
  requests = {};

  canHoldRole = (id) => id in this.users && this.users[id].status !== 'DISABLED';
  hasYetToJoin = (id) => (this.users[id].statusWithout ?? this.users[id].status) === 'INVITED';
  isLastAdmin = (user) => this.lastingAdmins().join() === user;

  /** Lets time pass, and ends each role at its own time. */
  wait({ hours }) {
    const until = this.now + hours * HOUR;
    for (;;) {
      const seats = Object.entries(this.workspaces).flatMap(([workspace, { roles }]) =>
        Object.keys(roles).map((user) => ({
          user,
          workspace,
          end: this.staysUntil(user, workspace),
        })),
      );
      const end = Math.min(...[...seats, ...this.assignments].map((each) => each.end));
      if (end > until) break;
      this.now = end - 1;
      for (const { user, workspace } of seats.filter((each) => each.end === end)) {
        this.note('role ended');
        if (!this.hasRoleIn(user, workspace, end)) this.passOn(user, workspace);
        this.forget(user, workspace);
        delete this.workspaces[workspace].roles[user];
      }
      for (const each of this.assignments.filter((held) => held.end === end)) {
        this.note('own role ended');
        if (each.workspace && !this.hasRoleIn(each.user, each.workspace, end))
          this.passOn(each.user, each.workspace);
      }
      this.assignments = this.assignments.filter((each) => each.end > end);
    }
    this.now = until;
    return true;
  }

  give(actor, role, { user, workspace = null, end }) {
    const needs = needsToGive(role, user, workspace);
    if (!this.may(actor, ...needs) || !this.canHoldRole(user) || end <= this.now) return false;
    if (this.isService(user) && this.users[user].home !== workspace)
      return !this.note('service kept at home');
    const given = Math.min(end, this.endOfGiving(actor, user, ...needs));
    if (given <= this.now || this.wouldKeep(actor, user, role, workspace, given)) return false;
    if (given < end) this.note('end capped');
    if (this.hasYetToJoin(user))
      this.promises.push({ user, workspace, giver: actor, givenAs: role, role, end: given });
    if (role === 'GLOBAL')
      return change(this.users[user], { adminUntil: Math.max(this.users[user].adminUntil, given) });
    const terms = this.termsOf(user, workspace);
    return this.seat(user, workspace, { ...terms, [role]: Math.max(terms[role], given) });
  }

  /** Whether the actor would give themself by hand what a group gives them. */
  wouldKeep(actor, user, role, workspace, end) {
    const had = {
      GLOBAL: this.users[user].adminUntil,
      ADMIN: this.termsOf(user, workspace).ADMIN,
      MEMBER: this.staysUntil(user, workspace),
    }[role];
    const given = role === 'GLOBAL' ? 'GLOBAL_ADMIN' : role;
    return actor === user && end > had && this.groupGives(user, given, workspace);
  }

  /** Whether a group gives the user a role that is about to be taken by hand. */
  comesFromGroup = (user, isTaken) =>
    this.mappingsOf(user).some(isTaken) && this.note('kept by a group');

  assignGlobalAdmin({ actor, user, end }) {
    return this.give(actor, 'GLOBAL', { user, end });
  }

  assignWorkspaceAdmin(step) {
    return this.give(step.actor, 'ADMIN', step);
  }

  grantWorkspaceAccess(step) {
    return this.give(step.actor, 'MEMBER', step);
  }

  removeGlobalAdmin({ actor, user }) {
    if (!this.may(actor, ...needsToGive('GLOBAL', user, null)) || this.isLastAdmin(user))
      return false;
    if (this.comesFromGroup(user, ({ role }) => role === 'GLOBAL_ADMIN')) return false;
    this.forget(user, null);
    return change(this.users[user], { adminUntil: 0 });
  }

  removeWorkspaceAdmin({ actor, user, workspace }) {
    if (!this.may(actor, ...needsToGive('ADMIN', user, workspace))) return false;
    if (!this.roleOf(user, workspace) || this.workspaces[workspace].ownerId === user) return false;
    if (this.comesFromGroup(user, (each) => each.workspace === workspace && each.role === 'ADMIN'))
      return false;
    if (!this.workspaces[workspace].roles[user]) return true;
    for (const each of this.promisesOf(user, workspace)) each.role = 'MEMBER';
    return this.seat(user, workspace, { ADMIN: 0, MEMBER: this.staysUntil(user, workspace) });
  }

  revokeWorkspaceAccess({ actor, user, workspace }) {
    if (!this.may(actor, ...needsToRevoke(user, workspace))) return false;
    return this.mayGo(user, workspace) && this.remove(user, workspace);
  }

  leaveWorkspace({ actor, workspace }) {
    if (!this.may(actor, ['User.revoke_workspace_access', actor, workspace])) return false;
    return this.mayGo(actor, workspace) && this.remove(actor, workspace);
  }

  mayGo = (user, workspace) =>
    this.workspaces[workspace].ownerId !== user &&
    !this.comesFromGroup(user, (each) => each.workspace === workspace);

  createWorkspace({ actor, user, newId }) {
    const creating = ['Workspace.create'];
    if (!this.may(actor, creating, ['User.list', user]) || !this.isActivePerson(user)) return false;
    const end = Math.max(
      this.endOfGiving(actor, user, creating),
      this.endOfGiving(user, user, creating),
    );
    this.workspaces[newId] = { ownerId: end === NEVER ? user : null, roles: {} };
    if (end <= this.now) return this.note('founded without a role');
    return this.seat(user, newId, { ADMIN: end, MEMBER: 0 });
  }

  assignWorkspaceOwner({ actor, user, workspace }) {
    if (!this.may(actor, ['Workspace.assign_owner', workspace], ['User.list', user])) return false;
    return this.isActivePerson(user) && this.handWorkspace(actor, user, workspace);
  }

  handWorkspace(actor, user, workspace) {
    const needs = needsToGive('ADMIN', user, workspace);
    if (this.termsOf(user, workspace).ADMIN < NEVER) {
      if (!this.may(actor, ...needs)) return false;
      if (this.endOfGiving(actor, user, ...needs) < NEVER) return !this.note('outlasting refused');
      if (this.wouldKeep(actor, user, 'ADMIN', workspace, NEVER)) return false;
    }
    this.workspaces[workspace].ownerId = user;
    return this.seat(user, workspace, { ADMIN: NEVER, MEMBER: 0 });
  }

  requestWorkspaceAccess({ actor, workspace, role, end, newId }) {
    if (this.limits || end <= this.now) return false;
    for (const each of Object.values(this.requests)) {
      if (each.asker === actor && each.workspace === workspace && each.role === role)
        each.isOpen = false;
    }
    const asked = { asker: actor, workspace, role, end };
    return change(this.requests, {
      [newId]: { ...asked, lapsesAt: this.now + WEEK, isOpen: true },
    });
  }

  isPending(request) {
    if (!this.requests[request]?.isOpen) return false;
    return this.requests[request].lapsesAt > this.now || !this.note('request lapsed');
  }

  mayDecide(actor, request) {
    if (this.limits || !(request in this.requests)) return false;
    const { asker, workspace, role } = this.requests[request];
    return asker !== actor && this.may(actor, ...needsToGive(role, asker, workspace));
  }

  approveAccessRequest({ actor, request, end }) {
    if (!this.mayDecide(actor, request) || !this.isPending(request)) return false;
    const { asker: user, workspace, role, end: asked } = this.requests[request];
    if (!this.give(actor, role, { user, workspace, end: end === NEVER ? asked : end }))
      return false;
    return change(this.requests[request], { isOpen: false });
  }

  declineAccessRequest({ actor, request }) {
    if (!this.mayDecide(actor, request) || !this.isPending(request)) return false;
    return change(this.requests[request], { isOpen: false });
  }

  withdrawAccessRequest({ actor, request }) {
    if (this.limits || this.requests[request]?.asker !== actor || !this.isPending(request))
      return false;
    return change(this.requests[request], { isOpen: false });
  }

  promisesOf = (user, workspace) =>
    this.promises.filter((each) => each.user === user && each.workspace === workspace);

  /** Until when the giver still stands behind it. */
  endOf({ giver, givenAs, user, workspace, end }) {
    const backed = Math.min(end, this.endOfRight(giver, ...needsToGive(givenAs, user, workspace)));
    return backed > this.now ? backed : 0;
  }

  settle(user, workspace) {
    const backed = (role) =>
      Math.max(
        0,
        ...this.promisesOf(user, workspace).map((each) =>
          each.role === role ? this.endOf(each) : 0,
        ),
      );
    this.note(['GLOBAL', 'ADMIN', 'MEMBER'].some(backed) ? 'role kept' : 'role dropped');
    if (workspace === null) return change(this.users[user], { adminUntil: backed('GLOBAL') });
    if (!backed('ADMIN') && !backed('MEMBER')) return delete this.workspaces[workspace].roles[user];
    return this.seat(user, workspace, { ADMIN: backed('ADMIN'), MEMBER: backed('MEMBER') });
  }

  forget(user, workspace) {
    const theirs = this.promisesOf(user, workspace);
    this.promises = this.promises.filter((each) => !theirs.includes(each));
  }

  seat(user, workspace, terms) {
    return change(this.workspaces[workspace].roles, { [user]: terms });
  }

  remove(user, workspace) {
    this.passOn(user, workspace);
    this.forget(user, workspace);
    this.assignments = this.assignments.filter(
      (each) => each.user !== user || each.workspace !== workspace,
    );
    return delete this.workspaces[workspace].roles[user];
  }

  passOn(user, workspace) {
    const heir = this.workspaces[workspace].ownerId;
    const isTheirs = (each) => each.workspaceId === workspace && each.ownerId === user;
    for (const thing of Object.values(this.things).filter(isTheirs)) thing.ownerId = heir;
    for (const plan of Object.values(this.plans).filter(isTheirs)) {
      const triggering = ['Pipeline.manual_trigger_execution', plan.pipeline];
      const couldFire = this.holds(user, triggering, this.now, { status: 'ACTIVE' });
      plan.ownerId = couldFire ? heir : null;
      if (!couldFire) this.note('plan disowned');
    }
  }
}
