import { needsToAssign, OwnRoles } from './own-roles';
import { change } from './rights';
import { needsToGive, needsToRevoke } from './roles';

/** The operations that take an item's role away, each with its needs. The one that takes most comes first. */
function removalsOf({ role, user, workspace }) {
  const revoking = ['revokeWorkspaceAccess', needsToRevoke(user, workspace)];
  return (
    {
      GLOBAL_ADMIN: [['removeGlobalAdmin', needsToGive('GLOBAL', user, null)]],
      ADMIN: [revoking, ['removeWorkspaceAdmin', needsToGive('ADMIN', user, workspace)]],
      MEMBER: [revoking],
    }[role] ?? [['unassignRole', needsToAssign(user, workspace)]]
  );
}

/** The model's part on certifications. */
export class Certifications extends OwnRoles {
  /** The ids of all, and of the one that is open. */
  certifications = [];
  openCertification = null;
  /** `{ certification, user, workspace, role, state }`. A global admin's has no workspace. */
  items = [];

  roleIn(user, workspace) {
    if (workspace) return this.roleOf(user, workspace);
    return this.users[user].adminUntil > this.now ? 'GLOBAL_ADMIN' : undefined;
  }

  startCertification({ actor, newId }) {
    if (!this.may(actor, ['User.list_all_status'], ['User.certify']) || this.openCertification)
      return false;
    for (const user of Object.keys(this.users)) {
      for (const workspace of [null, ...Object.keys(this.workspaces)]) {
        const role = this.roleIn(user, workspace);
        if (role)
          this.items.push({ certification: newId, user, workspace, role, state: 'UNDECIDED' });
      }
    }
    for (const { user, workspace, role: ownRole } of this.assignments) {
      const role = workspace ? 'WORKSPACE_ROLE' : 'TENANT_ROLE';
      this.items.push({ certification: newId, user, workspace, role, ownRole, state: 'UNDECIDED' });
    }
    this.certifications.push(newId);
    return change(this, { openCertification: newId });
  }

  decideCertificationItem(step) {
    return !this.items[step.item]?.ownRole && this.decideItem(step);
  }

  decideCertificationRoleItem(step) {
    return Boolean(this.items[step.item]?.ownRole) && this.decideItem(step);
  }

  decideItem({ actor, item: index, decision }) {
    const item = this.items[index];
    if (item?.state !== 'UNDECIDED' || item.certification !== this.openCertification) return false;
    const { user, workspace, ownRole } = item;
    const [removal] = removalsOf(item).find(([, needs]) => this.may(actor, ...needs)) ?? [];
    if (!removal || user === actor) return false;
    if (decision === 'KEEP') return change(item, { state: 'KEPT' });
    if (ownRole ? this.assignmentOf(ownRole, user, workspace) : this.roleIn(user, workspace)) {
      if (!ownRole && this.roleIn(user, workspace) !== item.role) return false;
      if (!this[removal]({ actor, user, workspace, ownRole, place: workspace })) return false;
      this.note(`reviewer's ${removal}`);
    }
    return change(item, { state: 'REVOKED' });
  }

  keepCertificationItems(step) {
    const { user, workspace, role } = this.items[step.item] ?? {};
    if (!user || (this.roleIn(user, workspace) ?? role) !== role) return false;
    return this.decideCertificationItem({ ...step, decision: 'KEEP' });
  }

  closeCertification({ actor, certification }) {
    if (
      !this.may(actor, ['User.list_all_status'], ['User.certify']) ||
      certification !== this.openCertification
    )
      return false;
    const couldDecide = (item) => (id) =>
      id !== item.user &&
      removalsOf(item).some(([, needs]) => needs.every((need) => this.holds(id, need)));
    for (const item of this.items) {
      if (item.certification !== certification || item.state !== 'UNDECIDED') continue;
      if (Object.keys(this.users).some(couldDecide(item))) continue;
      item.state = 'UNDECIDABLE';
      this.note('item undecidable');
    }
    return change(this, { openCertification: null });
  }
}
