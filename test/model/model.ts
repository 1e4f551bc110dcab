/** Under the shipped cells, nobody could try to borrow a right or would miss a run's case. */
export const CHANGED_ROWS = {
  PIPELINE_MANUAL_TRIGGER_EXECUTION: ['WORKSPACE_ADMIN'],
  PLAN_EDIT: ['OWNER', 'WORKSPACE_ADMIN', 'WORKSPACE_MEMBER'],
  CASE_READ: ['OWNER', 'GLOBAL_ADMIN'],
};

/**
 * The permission model for one tenant, under the shipped matrix with `CHANGED_ROWS`. It imports
 * nothing from the product. Each operation gives whether it is carried out, and changes nothing if not.
 */
export class Model {
  /** By id: `{ status, isGlobalAdmin, isSignedIn, invitedBy }`. */
  users = {};
  /** By id: `{ ownerId, roles }`, with the roles by user id. */
  workspaces = {};
  /** By id: `{ ownerId, workspaceId }`. A case has no workspace. */
  things = {};
  /** By id: `{ ownerId, workspaceId }`, and in `uses` its one pipeline. */
  plans = {};
  /** By the id of a pipeline or plan: the id of its one case or pipeline. */
  uses = {};
  /** The queued runs, oldest first: `{ id, pipeline, testCase }`. */
  queue = [];
  /** The roles given to invited users: `{ user, workspace, giver, givenAs, role }`. */
  promises = [];
  /** The rules that have had an effect. */
  applied = [];
  ownerId = null;

  isActive = (id) => this.users[id]?.status === 'ACTIVE';
  canAct = (id) => this.isActive(id) && this.users[id].isSignedIn;
  isAdmin = (id) => this.users[id].isGlobalAdmin;
  roleOf = (id, workspace) => this.workspaces[workspace]?.roles[id];
  leads = (id, workspace) => this.roleOf(id, workspace) === 'ADMIN';
  canHoldRole = (id) => id in this.users && this.users[id].status !== 'DISABLED';
  governs = (actor, user) => this.isAdmin(actor) && user in this.users && actor !== user;
  staffs = (actor, user, workspace) =>
    workspace in this.workspaces &&
    actor !== user &&
    (this.isAdmin(actor) || this.leads(actor, workspace));
  isLastAdmin = (user) =>
    Object.keys(this.users)
      .filter((id) => this.isActive(id) && this.isAdmin(id))
      .join() === user;

  suspendUser({ actor, user }) {
    if (!(actor === user || this.governs(actor, user))) return false;
    if (!this.isActive(user) || this.isLastAdmin(user)) return false;
    return change(this.users[user], { status: 'SUSPENDED', isSignedIn: false });
  }

  resumeUser({ actor, user }) {
    if (!this.governs(actor, user) || this.users[user].status !== 'SUSPENDED') return false;
    return change(this.users[user], { status: 'ACTIVE', isSignedIn: true });
  }

  disableUser({ actor, user, heir = null }) {
    if (!this.governs(actor, user) || !this.canHoldRole(user)) return false;
    if (heir !== null && (heir === user || !this.isActive(heir))) return false;
    const owned = Object.keys(this.workspaces).filter((id) => this.workspaces[id].ownerId === user);
    if (heir === actor && !owned.every((id) => this.leads(actor, id))) return false;

    for (const id of owned) {
      this.workspaces[id].ownerId = heir;
      if (heir) this.workspaces[id].roles[heir] = 'ADMIN';
    }
    for (const id of Object.keys(this.workspaces)) this.remove(user, id);
    for (const each of [this, ...Object.values(this.things)]) {
      if (each.ownerId === user) each.ownerId = heir;
    }
    this.forget(user, null);
    for (const each of Object.values(this.users)) {
      if (each.invitedBy === user) each.invitedBy = null;
    }
    return change(this.users[user], {
      status: 'DISABLED',
      isGlobalAdmin: false,
      isSignedIn: false,
    });
  }

  restoreUser({ actor, user }) {
    if (!this.governs(actor, user) || this.users[user].status !== 'DISABLED') return false;
    return change(this.users[user], { status: 'INVITED', invitedBy: actor });
  }

  acceptInvitation({ user }) {
    if (this.users[user]?.status !== 'INVITED') return false;
    if (!this.isActive(this.users[user].invitedBy)) return false;
    for (const { workspace } of this.promises.filter((each) => each.user === user))
      this.settle(user, workspace);
    this.promises = this.promises.filter((each) => each.user !== user);
    return change(this.users[user], { status: 'ACTIVE', isSignedIn: true });
  }

  couldGive = ({ giver, givenAs, user, workspace }) =>
    this.isActive(giver) &&
    {
      GLOBAL: this.isAdmin(giver),
      ADMIN: this.staffs(giver, user, workspace),
      MEMBER: this.roleOf(giver, workspace),
    }[givenAs];

  /** Higher where the rarer rules have applied, or are about to. */
  get rarity() {
    const lapsed = this.promises.filter((each) => !this.couldGive(each));
    return 9 * this.applied.length + 2 * lapsed.length + this.promises.length + this.queue.length;
  }

  settle(user, workspace) {
    const roles = this.promises
      .filter((each) => each.user === user && each.workspace === workspace && this.couldGive(each))
      .map(({ role }) => role);
    this.applied.push(roles.length > 0 ? 'role kept' : 'role dropped');
    if (workspace === null) this.users[user].isGlobalAdmin = roles.length > 0;
    else if (roles.length === 0) delete this.workspaces[workspace].roles[user];
    else this.seat(user, workspace, roles.includes('ADMIN') ? 'ADMIN' : 'MEMBER');
  }

  promise(giver, user, workspace, role) {
    if (this.users[user].status === 'INVITED')
      this.promises.push({ user, workspace, giver, givenAs: role, role });
  }

  forget(user, workspace) {
    this.promises = this.promises.filter(
      (each) => each.user !== user || each.workspace !== workspace,
    );
  }

  assignGlobalAdmin({ actor, user }) {
    if (!this.governs(actor, user) || !this.canHoldRole(user)) return false;
    this.promise(actor, user, null, 'GLOBAL');
    return change(this.users[user], { isGlobalAdmin: true });
  }

  removeGlobalAdmin({ actor, user }) {
    if (!this.governs(actor, user)) return false;
    this.forget(user, null);
    return change(this.users[user], { isGlobalAdmin: false });
  }

  updateTenant({ actor, user }) {
    if (!(this.isAdmin(actor) || this.ownerId === actor)) return false;
    return (this.ownerId === user || this.isActive(user)) && change(this, { ownerId: user });
  }

  createWorkspace({ actor, user, newId }) {
    if (!this.isAdmin(actor) || !this.isActive(user)) return false;
    return change(this.workspaces, { [newId]: { ownerId: user, roles: { [user]: 'ADMIN' } } });
  }

  assignWorkspaceOwner({ actor, user, workspace }) {
    if (!(workspace in this.workspaces) || !this.isActive(user)) return false;
    const keepsOwnRole = actor === user && this.leads(actor, workspace);
    if (!keepsOwnRole && !this.staffs(actor, user, workspace)) return false;
    this.workspaces[workspace].ownerId = user;
    return this.seat(user, workspace, 'ADMIN');
  }

  assignWorkspaceAdmin({ actor, user, workspace }) {
    if (!this.staffs(actor, user, workspace) || !this.canHoldRole(user)) return false;
    this.promise(actor, user, workspace, 'ADMIN');
    return this.seat(user, workspace, 'ADMIN');
  }

  removeWorkspaceAdmin({ actor, user, workspace }) {
    if (!this.staffs(actor, user, workspace) || !this.roleOf(user, workspace)) return false;
    if (this.workspaces[workspace].ownerId === user) return false;
    for (const each of this.promises) {
      if (each.user === user && each.workspace === workspace) each.role = 'MEMBER';
    }
    return this.seat(user, workspace, 'MEMBER');
  }

  grantWorkspaceAccess({ actor, user, workspace }) {
    if (!this.roleOf(actor, workspace) || actor === user || !this.canHoldRole(user)) return false;
    this.promise(actor, user, workspace, 'MEMBER');
    return this.seat(user, workspace, this.roleOf(user, workspace) ?? 'MEMBER');
  }

  revokeWorkspaceAccess({ actor, user, workspace }) {
    return this.leads(actor, workspace) && this.leaveWorkspace({ actor: user, workspace });
  }

  leaveWorkspace({ actor, workspace }) {
    if (!(workspace in this.workspaces) || !(actor in this.users)) return false;
    return this.workspaces[workspace].ownerId !== actor && this.remove(actor, workspace);
  }

  createCase({ actor, newId }) {
    return change(this.things, { [newId]: { ownerId: actor, workspaceId: null } });
  }

  createPipeline({ actor, workspace, newId }) {
    if (!this.roleOf(actor, workspace)) return false;
    return change(this.things, { [newId]: { ownerId: actor, workspaceId: workspace } });
  }

  updateCase({ actor, user, testCase }) {
    const thing = this.things[testCase];
    if (!thing || !(thing.ownerId === actor || this.isAdmin(actor))) return false;
    return (thing.ownerId === user || this.isActive(user)) && change(thing, { ownerId: user });
  }

  updatePipeline({ actor, user, pipeline }) {
    if (!this.edits(actor, pipeline)) return false;
    const thing = this.things[pipeline];
    const fits = this.isActive(user) && this.roleOf(user, thing.workspaceId) !== undefined;
    return (thing.ownerId === user || fits) && change(thing, { ownerId: user });
  }

  deleteCase({ actor, testCase }) {
    if (!this.isAdmin(actor) || !(testCase in this.things) || this.isUsed(testCase)) return false;
    return delete this.things[testCase];
  }

  deletePipeline({ actor, pipeline }) {
    if (!this.edits(actor, pipeline) || this.isUsed(pipeline)) return false;
    this.queue = this.queue.filter((run) => run.pipeline !== pipeline);
    return delete this.uses[pipeline] && delete this.things[pipeline];
  }

  isUsed = (id) => Object.values(this.uses).includes(id);

  fillPipeline({ actor, pipeline, testCase }) {
    if (!this.edits(actor, pipeline) || !(testCase in this.things)) return false;
    return change(this.uses, { [pipeline]: testCase });
  }

  triggerPipeline({ actor, pipeline, newId }) {
    if (!this.uses[pipeline] || !this.leads(actor, this.things[pipeline].workspaceId)) return false;
    return this.queue.push({ id: newId, pipeline, testCase: this.uses[pipeline] }) > 0;
  }

  /** Gives the run in `claimed`. */
  claimExecution({ actor, workspace }) {
    if (!this.roleOf(actor, workspace)) return false;
    const editable = this.queue.filter(
      ({ pipeline }) =>
        this.things[pipeline].workspaceId === workspace && this.edits(actor, pipeline),
    );
    const run = editable.find(
      ({ testCase }) => this.isAdmin(actor) || this.things[testCase]?.ownerId === actor,
    );
    if (run) this.applied.push('run claimed');
    if (run !== editable[0]) this.applied.push('run withheld');
    this.queue = this.queue.filter((each) => each !== run);
    return change(this, { claimed: run?.id });
  }

  createPlan({ actor, workspace, pipeline, newId }) {
    if (!this.roleOf(actor, workspace) || this.things[pipeline]?.workspaceId !== workspace)
      return false;
    this.uses[newId] = pipeline;
    return change(this.plans, { [newId]: { ownerId: actor, workspaceId: workspace } });
  }

  renamePlan({ actor, plan }) {
    return this.roleOf(actor, this.plans[plan]?.workspaceId) !== undefined;
  }

  retimePlan({ actor, plan }) {
    return this.renamePlan({ actor, plan }) && this.decides(actor, plan, this.plans[plan].ownerId);
  }

  handOnPlan({ actor, user, plan }) {
    if (!this.renamePlan({ actor, plan })) return false;
    const { ownerId, workspaceId } = this.plans[plan];
    if (ownerId === user) return true;
    if (!this.isActive(user) || !this.roleOf(user, workspaceId)) return false;
    return this.decides(actor, plan, user) && change(this.plans[plan], { ownerId: user });
  }

  decides(actor, plan, newOwnerId) {
    const { ownerId, workspaceId } = this.plans[plan];
    const staysOwn = newOwnerId === actor && (ownerId ?? actor) === actor;
    if (!staysOwn && !this.leads(actor, workspaceId)) this.applied.push('borrowing refused');
    return staysOwn || this.leads(actor, workspaceId);
  }

  /** The ids in each of a user's lists, or null for someone who is shut out. */
  viewOf(user) {
    if (!this.canAct(user)) return null;
    const things = (holds) =>
      Object.keys(this.things).filter((id) => holds(this.things[id].workspaceId));
    return {
      workspaces: Object.keys(this.workspaces).filter(
        (id) => this.isAdmin(user) || this.roleOf(user, id),
      ),
      cases: things((workspace) => workspace === null),
      pipelines: things((workspace) => this.roleOf(user, workspace)),
    };
  }

  edits(actor, pipeline) {
    const thing = this.things[pipeline];
    return thing !== undefined && (thing.ownerId === actor || this.leads(actor, thing.workspaceId));
  }

  seat(user, workspace, role) {
    return change(this.workspaces[workspace].roles, { [user]: role });
  }

  remove(user, workspace) {
    for (const thing of Object.values(this.things)) {
      if (thing.workspaceId === workspace && thing.ownerId === user)
        thing.ownerId = this.workspaces[workspace].ownerId;
    }
    for (const plan of Object.values(this.plans)) {
      if (plan.workspaceId !== workspace || plan.ownerId !== user) continue;
      plan.ownerId = this.leads(user, workspace) ? this.workspaces[workspace].ownerId : null;
      if (!this.leads(user, workspace)) this.applied.push('plan disowned');
    }
    this.forget(user, workspace);
    return delete this.workspaces[workspace].roles[user];
  }
}

function change(target, changes) {
  Object.assign(target, changes);
  return true;
}
