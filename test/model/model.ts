/**
 * The permission model under the shipped matrix, for one tenant. It imports nothing
 * from the product. Each operation gives whether it is carried out, and changes nothing if not.
 */
export class Model {
  /** By id: `{ status, isGlobalAdmin, isSignedIn, invitedBy }`. */
  users = {};
  /** By id: `{ ownerId, roles }`, with the roles by user id. */
  workspaces = {};
  /** By id: `{ ownerId, workspaceId }`. A case has no workspace. */
  things = {};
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
    return change(this.users[user], { status: 'ACTIVE', isSignedIn: true });
  }

  assignGlobalAdmin({ actor, user }) {
    if (!this.governs(actor, user) || !this.canHoldRole(user)) return false;
    return change(this.users[user], { isGlobalAdmin: true });
  }

  removeGlobalAdmin({ actor, user }) {
    return this.governs(actor, user) && change(this.users[user], { isGlobalAdmin: false });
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
    return this.seat(user, workspace, 'ADMIN');
  }

  removeWorkspaceAdmin({ actor, user, workspace }) {
    if (!this.staffs(actor, user, workspace) || !this.roleOf(user, workspace)) return false;
    return this.workspaces[workspace].ownerId !== user && this.seat(user, workspace, 'MEMBER');
  }

  grantWorkspaceAccess({ actor, user, workspace }) {
    if (!this.roleOf(actor, workspace) || actor === user || !this.canHoldRole(user)) return false;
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
    return this.isAdmin(actor) && testCase in this.things && delete this.things[testCase];
  }

  deletePipeline({ actor, pipeline }) {
    return this.edits(actor, pipeline) && delete this.things[pipeline];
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
    return delete this.workspaces[workspace].roles[user];
  }
}

function change(target, changes) {
  Object.assign(target, changes);
  return true;
}
