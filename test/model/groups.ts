import { needsToAssign, OwnRoles } from './own-roles';
import { change, NEVER } from './rights';
import { needsToGive, needsToRevoke } from './roles';

const SOMEONE = 'someone';

/** The operations that take a role away, each with its needs. The one that takes most comes first. */
export function removalsOf({ role, user, workspace }) {
  const revoking = ['revokeWorkspaceAccess', needsToRevoke(user, workspace)];
  return (
    {
      GLOBAL_ADMIN: [['removeGlobalAdmin', needsToGive('GLOBAL', user, null)]],
      ADMIN: [revoking, ['removeWorkspaceAdmin', needsToGive('ADMIN', user, workspace)]],
      MEMBER: [revoking],
    }[role] ?? [['unassignRole', needsToAssign(user, workspace)]]
  );
}

/** The model's part on the directory's groups. It works out what they give each time that it is asked. */
export class Groups extends OwnRoles {
  /** Asks about a user who is neither the actor nor anyone else. */
  aboutSomeone(ask) {
    this.users[SOMEONE] = {};
    const answer = ask(SOMEONE);
    delete this.users[SOMEONE];
    return answer;
  }

  /** Takes other groups or mappings. Whoever so loses their last role in a workspace leaves it. */
  regroup(changes) {
    const { groups, mappings } = this;
    const seats = Object.keys(this.users)
      .flatMap((user) => Object.keys(this.workspaces).map((workspace) => [user, workspace]))
      .filter(([user, workspace]) => this.hasRoleIn(user, workspace));
    change(this, changes);
    const left = seats.filter(([user, workspace]) => !this.hasRoleIn(user, workspace));
    change(this, { groups, mappings });
    for (const [user, workspace] of left) this.passOn(user, workspace);
    if (left.length > 0) this.note('left with the group');
    return change(this, changes);
  }

  directoryJoin({ group, user }) {
    if (!(group in this.groups) || !(user in this.users)) return false;
    if (!this.canHoldRole(user)) return true;
    const mappings = Object.values(this.mappings).filter((each) => each.group === group);
    if (mappings.some(({ maker }) => maker === user)) this.note('maker got nothing');
    return change(this.groups, { [group]: [...this.groups[group], user] });
  }

  directoryLeave({ group, user }) {
    if (!(group in this.groups)) return false;
    const members = this.groups[group].filter((id) => id !== user);
    return this.regroup({ groups: { ...this.groups, [group]: members } });
  }

  /** Deletes a group, and makes another of its name. */
  directoryRenew({ group, newId }) {
    if (!(group in this.groups)) return false;
    const others = Object.entries(this.groups).filter(([id]) => id !== group);
    const kept = Object.entries(this.mappings).filter(([, each]) => each.group !== group);
    const groups = { ...Object.fromEntries(others), [newId]: [] };
    return this.regroup({ groups, mappings: Object.fromEntries(kept) });
  }

  mapDirectoryGroup({ actor, group, mapped, newId }) {
    const { role, workspace, ownRole } = mapped;
    if (this.limits || !(group in this.groups) || (ownRole && !this.fits(ownRole, workspace)))
      return false;
    const isLasting = (needs) => this.endOfRight(actor, ...needs) === NEVER;
    const mayMap = this.aboutSomeone(
      (user) =>
        isLasting(
          role === 'MEMBER' ? needsToGive(role, user, workspace) : needsToAssign(user, workspace),
        ) && removalsOf({ role, user, workspace }).some(([, needs]) => isLasting(needs)),
    );
    const isTwin = (each) =>
      each.group === group && Object.keys(mapped).every((name) => each[name] === mapped[name]);
    if (!mayMap || Object.values(this.mappings).some(isTwin)) return false;
    return change(this.mappings, { [newId]: { ...mapped, group, maker: actor } });
  }

  unmapDirectoryGroup({ actor, mapping }) {
    if (this.limits || !(mapping in this.mappings)) return false;
    const mayTake = this.aboutSomeone((user) =>
      removalsOf({ ...this.mappings[mapping], user }).some(([, needs]) =>
        this.may(actor, ...needs),
      ),
    );
    const kept = Object.entries(this.mappings).filter(([id]) => id !== mapping);
    return mayTake && this.regroup({ mappings: Object.fromEntries(kept) });
  }
}
