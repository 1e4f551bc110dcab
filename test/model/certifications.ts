import { Groups, removalsOf } from './groups';
import { change } from './rights';
import { needsToGive } from './roles';

/** The model's part on certifications. */
export class Certifications extends Groups {
  /** The ids of all, and of the one that is open. */
  certifications = [];
  openCertification = null;
  /** `{ certification, user, workspace, role, state }`. A global admin's has no workspace, and a mapping's has its group as `user`. */
  items = [];

  roleIn(user, workspace) {
    if (workspace) return this.byHand(() => this.roleOf(user, workspace));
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
    for (const [mapping, { group: user, ...mapped }] of Object.entries(this.mappings))
      this.items.push({ ...mapped, certification: newId, user, mapping, state: 'UNDECIDED' });
    this.certifications.push(newId);
    return change(this, { openCertification: newId });
  }

  decideCertificationItem(step) {
    return !this.items[step.item]?.ownRole && this.decideItem(step);
  }

  decideCertificationRoleItem(step) {
    return Boolean(this.items[step.item]?.ownRole) && this.decideItem(step);
  }

  /** Undefined for the role's holder, and for a member of the group that an item is about. */
  removalBy(id, item, meets) {
    if (item.user === id || this.groups[item.user]?.includes(id)) return undefined;
    return this.aboutSomeone(
      (user) => removalsOf({ ...item, user }).find(([, needs]) => meets(needs))?.[0],
    );
  }

  decideItem({ actor, item: index, decision }) {
    const item = this.items[index];
    if (item?.state !== 'UNDECIDED' || item.certification !== this.openCertification) return false;
    const { user, workspace, ownRole, mapping } = item;
    let removal = this.removalBy(actor, item, (needs) => this.may(actor, ...needs));
    if (!removal) return false;
    if (decision === 'KEEP') return change(item, { state: 'KEPT' });
    if (mapping) {
      if (mapping in this.mappings && !this.unmapDirectoryGroup({ actor, mapping })) return false;
      return this.note("reviewer's unmapping") && change(item, { state: 'REVOKED' });
    }
    const staysAnyway = this.mappingsOf(user).some((each) => each.workspace === workspace);
    if (
      item.role === 'ADMIN' &&
      staysAnyway &&
      this.may(actor, ...needsToGive('ADMIN', user, workspace))
    )
      removal = 'removeWorkspaceAdmin';
    const isAssigned = this.ownRolesOf(user).some(
      (each) => each.role === ownRole && each.workspace === workspace,
    );
    if (ownRole ? isAssigned : this.roleIn(user, workspace)) {
      if (!ownRole && this.roleIn(user, workspace) !== item.role) return false;
      if (!this[removal]({ actor, user, workspace, ownRole, place: workspace })) return false;
      this.note(`reviewer's ${removal}`);
    }
    return change(item, { state: 'REVOKED' });
  }

  keepCertificationItems(step) {
    const { user, workspace, role, mapping, ownRole } = this.items[step.item] ?? {};
    if (!user || (!mapping && !ownRole && (this.roleIn(user, workspace) ?? role) !== role))
      return false;
    return this.decideItem({ ...step, decision: 'KEEP' });
  }

  closeCertification({ actor, certification }) {
    if (
      !this.may(actor, ['User.list_all_status'], ['User.certify']) ||
      certification !== this.openCertification
    )
      return false;
    const couldDecide = (item) => (id) =>
      this.removalBy(id, item, (needs) => needs.every((need) => this.holds(id, need)));
    for (const item of this.items) {
      if (item.certification !== certification || item.state !== 'UNDECIDED') continue;
      if (Object.keys(this.users).some(couldDecide(item))) continue;
      item.state = 'UNDECIDABLE';
      this.note('item undecidable');
    }
    return change(this, { openCertification: null });
  }
}
