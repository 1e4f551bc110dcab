import { rowOf } from '../access/support/model';
import { change } from './rights';
import { needsToGive } from './roles';
import { SignIns } from './sign-ins';

/** The model's part on service accounts. Each is among the users, with its workspace as `home`. */
export class ServiceAccounts extends SignIns {
  createServiceAccount({ actor, workspace, role, newId }) {
    if (this.limits) return false;
    this.users[newId] = { status: 'ACTIVE', adminUntil: 0, home: workspace };
    const needs = [['Workspace.edit', workspace], ...needsToGive(role, newId, workspace)];
    if (!this.may(actor, ...needs)) return false;
    const end = this.endOfRight(actor, ...needs);
    return this.seat(newId, workspace, { ADMIN: 0, MEMBER: 0, [role]: end });
  }

  manages(actor, account) {
    const { home } = this.users[account] ?? {};
    if (!home || !this.canHoldRole(account)) return false;
    return this.may(actor, ['User.list', account], ['Workspace.edit', home]);
  }

  createServiceToken({ actor, account, labels, end }) {
    if (this.limits || !this.manages(actor, account) || end <= this.now) return false;
    const { home } = this.users[account];
    const managesUntil = this.endOfRight(actor, ['Workspace.edit', home]);
    const backedUntil = Math.min(managesUntil, this.endWithoutOwning(actor, home, labels));
    if (backedUntil <= this.now) return !this.note('service token refused');
    const permissions = labels.map((label) => rowOf(label).permission);
    const token = { permissions, workspaceIds: [home], end: Math.min(end, backedUntil) };
    return change(this.tokens, { [account]: token });
  }

  /** The end of these rights on everything in a workspace, for a user who owns nothing. */
  endWithoutOwning(user, workspace, labels) {
    const owners = [this.ownerId, this.workspaces[workspace].ownerId];
    [this.ownerId, this.workspaces[workspace].ownerId] = [null, null];
    this.users.someone = {};
    this.things.someCase = { ownerId: null, workspaceId: null };
    this.things.something = { ownerId: null, workspaceId: workspace };
    const needs = labels.map((label) => {
      const { toward, namesWorkspace } = rowOf(label);
      const objects = { Tenant: 'tenant', Workspace: workspace, User: 'someone', Case: 'someCase' };
      return [label, objects[toward] ?? 'something', namesWorkspace ? workspace : undefined];
    });
    const end = this.endOfRight(user, ...needs);
    [this.ownerId, this.workspaces[workspace].ownerId] = owners;
    delete this.users.someone;
    delete this.things.someCase;
    delete this.things.something;
    return end;
  }
}
