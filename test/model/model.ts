import { change, WEEK } from './rights';
import { ServiceAccounts } from './service-accounts';

const TRIGGER = 'Pipeline.manual_trigger_execution';
const DIRECTORY = 'the directory';
const NEEDS_NO_CALLER = /^(acceptInvitation|login|signOn|wait|directory.*)$/;

const dataOf = (model) =>
  Object.fromEntries(Object.entries(model).filter(([, value]) => typeof value !== 'function'));

/** The whole model. Each operation gives whether it is carried out. */
export class Model extends ServiceAccounts {
  /** By the id of a pipeline: the id of its one case. */
  uses = {};
  /** The queued runs, oldest first: `{ id, pipeline, testCase }`. */
  queue = [];
  /** The claimed runs, each with its `claimer`. */
  running = [];
  /** The id of the one user whom the directory adds. */
  guest = null;

  /** Gives the model after the step, and whether the step is carried out. This one stays as it is. */
  after(name, step) {
    const next = Object.assign(new Model(), JSON.parse(JSON.stringify(this)));
    next.limits = step.usesToken ? (this.tokens[step.actor] ?? null) : null;
    // To the directory and to a provider, a service account's id is nobody's.
    if (NEEDS_NO_CALLER.test(name) && this.isService(step.user)) step = { ...step, user: 'nobody' };
    const isAdmitted = () =>
      next.canAct(step.actor) &&
      next.may(step.actor, ['Tenant.access']) &&
      (name === 'addFactor' || !next.mustSetUp(step.actor) || !next.note('held to setting up'));
    const isDone = (NEEDS_NO_CALLER.test(name) || isAdmitted()) && next[name](step);
    const model = isDone ? next : Object.assign(new Model(), dataOf(this));
    return { isDone, model: Object.assign(model, { limits: null, applied: next.applied }) };
  }

  /** Higher where the rarer rules have applied, or are about to. */
  get rarity() {
    const lapsed = this.promises.filter((each) => !this.endOf(each));
    return 9 * this.applied.length + 2 * lapsed.length + this.promises.length + this.queue.length;
  }

  suspendUser({ actor, user }) {
    if (!this.may(actor, ['User.suspend', user])) return false;
    if (this.users[user].statusWithout === 'ACTIVE')
      return (
        this.note('suspended twice') && change(this.users[user], { statusWithout: 'SUSPENDED' })
      );
    if (!this.isActive(user) || this.isLastAdmin(user)) return false;
    return change(this.users[user], { status: 'SUSPENDED', isSignedIn: false });
  }

  resumeUser({ actor, user }) {
    if (!this.may(actor, ['User.suspend', user]) || this.users[user].status !== 'SUSPENDED')
      return false;
    if (this.hasYetToJoin(user)) return false;
    return change(this.users[user], {
      status: 'ACTIVE',
      isSignedIn: true,
      isByProvider: true,
      statusWithout: null,
    });
  }

  disableUser({ actor, user, heir }) {
    const disabling = ['User.disable', user];
    if (!this.may(actor, disabling) || !this.canHoldRole(user) || this.isLastAdmin(user))
      return false;
    if (
      heir &&
      (heir === user || !this.may(actor, ['User.list', heir]) || !this.isActivePerson(heir))
    )
      return false;

    const ownedIn = (all) => Object.keys(all).filter((id) => all[id].ownerId === user);
    if (heir && !ownedIn(this.workspaces).every((id) => this.handWorkspace(actor, heir, id)))
      return false;
    const cases = ownedIn(this.things).filter((id) => !this.things[id].workspaceId);
    const editing = cases.map((id) => ['Case.edit', id]);
    if (this.ownerId === user) editing.push(['Tenant.edit']);
    if (heir && editing.some((need) => this.outlasts(actor, heir, need, disabling))) return false;
    return this.disable(user, heir);
  }

  /** Whatever still has the user as its owner passes on. */
  disable(user, heir) {
    for (const each of [...Object.values(this.workspaces), ...Object.values(this.things)]) {
      if (each.ownerId === user && !each.workspaceId) each.ownerId = heir;
    }
    if (this.ownerId === user) this.ownerId = heir;
    for (const id of Object.keys(this.workspaces)) this.passOn(user, id);
    for (const id of Object.keys(this.workspaces)) this.remove(user, id);

    this.forget(user, null);
    this.assignments = this.assignments.filter((each) => each.user !== user);
    delete this.tokens[user];
    for (const [id, members] of Object.entries(this.groups))
      this.groups[id] = members.filter((each) => each !== user);
    for (const each of Object.values(this.users)) {
      if (each.invitedBy === user) each.invitedBy = null;
    }
    for (const each of Object.values({ ...this.requests, ...this.roleRequests }))
      each.isOpen &&= each.asker !== user;
    const { home } = this.users[user];
    return change(this.users, {
      [user]: { status: 'DISABLED', adminUntil: 0, isSignedIn: false, home },
    });
  }

  deleteServiceAccount({ actor, account }) {
    return !this.isService(actor) && this.manages(actor, account) && this.disable(account, null);
  }

  restoreUser({ actor, user }) {
    if (this.isService(user)) return false;
    if (!this.may(actor, ['User.disable', user]) || this.users[user].status !== 'DISABLED')
      return false;
    return this.invite(user, actor);
  }

  invite(user, invitedBy) {
    return change(this.users[user], { status: 'INVITED', invitedBy, invitedAt: this.now });
  }

  acceptInvitation({ user, isByProvider = false }) {
    const { status, invitedBy, invitedAt } = this.users[user] ?? {};
    const isBacked = invitedBy === DIRECTORY || this.isActive(invitedBy);
    return (
      status === 'INVITED' &&
      isBacked &&
      invitedAt + WEEK > this.now &&
      this.join(user, isByProvider)
    );
  }

  signOn({ user }) {
    if (this.isActive(user)) return change(this.users[user], { isByProvider: true });
    const { status, invitedBy, invitedAt } = this.users[user] ?? {};
    if (status !== 'INVITED') return false;
    if (invitedBy !== DIRECTORY)
      return this.acceptInvitation({ user, isByProvider: true }) && this.note('joined by sign-on');
    return (
      this.note(invitedAt + WEEK > this.now ? 'joined by sign-on' : 'joined late') &&
      this.join(user, true)
    );
  }

  directoryCreate({ user, newId }) {
    const id = user in this.users ? user : this.guest;
    if (id) {
      const { status, isDeleted } = this.users[id];
      return (
        status === 'DISABLED' &&
        Boolean(isDeleted) &&
        this.note('restored by the directory') &&
        this.invite(id, DIRECTORY)
      );
    }
    this.users[(this.guest = newId)] = { adminUntil: 0, isSignedIn: false };
    return this.invite(newId, DIRECTORY);
  }

  directorySuspend({ user }) {
    if (!this.canHoldRole(user) || this.isLastAdmin(user)) return false;
    const { status, statusWithout } = this.users[user];
    return change(this.users[user], {
      status: 'SUSPENDED',
      isSignedIn: false,
      statusWithout: statusWithout ?? status,
    });
  }

  directoryResume({ user }) {
    if (!this.canHoldRole(user)) return false;
    const { statusWithout: status } = this.users[user];
    if (!status) return true;
    this.note(`${status.toLowerCase()} again`);
    change(this.users[user], {
      status,
      isSignedIn: status === 'ACTIVE',
      isByProvider: true,
      statusWithout: null,
    });
    return status !== 'INVITED' || this.invite(user, DIRECTORY);
  }

  directoryDelete({ user }) {
    if (!this.canHoldRole(user) || this.isLastAdmin(user)) return false;
    return this.disable(user, null) && change(this.users[user], { isDeleted: true });
  }

  join(user, isByProvider) {
    const places = this.promises.filter((each) => each.user === user).map((each) => each.workspace);
    for (const workspace of new Set(places)) this.settle(user, workspace);
    this.promises = this.promises.filter((each) => each.user !== user);
    this.settleOwnRoles(user);
    const ways = { isByProvider, hasPassword: !isByProvider };
    return change(this.users[user], { status: 'ACTIVE', isSignedIn: true, ...ways });
  }

  /** `target` holds the `ownerId` of the object that `editing` is about. */
  handOn(actor, user, editing, target) {
    if (!this.may(actor, editing, ['User.list', user])) return false;
    if (target.ownerId === user) return true;
    if (this.isService(actor)) return !this.note('service hands nothing on');
    const fits = target.workspaceId
      ? this.isActive(user) && this.hasRoleIn(user, target.workspaceId)
      : this.isActivePerson(user);
    return (
      Boolean(fits) && !this.outlasts(actor, user, editing) && change(target, { ownerId: user })
    );
  }

  updateTenant({ actor, user }) {
    return this.handOn(actor, user, ['Tenant.edit'], this);
  }

  updateCase({ actor, user, testCase }) {
    return this.handOn(actor, user, ['Case.edit', testCase], this.things[testCase]);
  }

  updatePipeline({ actor, user, pipeline }) {
    return this.handOn(actor, user, ['Pipeline.edit', pipeline], this.things[pipeline]);
  }

  createCase({ actor, newId }) {
    if (!this.may(actor, ['Case.create'])) return false;
    return change(this.things, { [newId]: { ownerId: actor, workspaceId: null } });
  }

  createPipeline({ actor, workspace, newId }) {
    if (!this.may(actor, ['Pipeline.create', workspace])) return false;
    return change(this.things, { [newId]: { ownerId: actor, workspaceId: workspace } });
  }

  deleteCase({ actor, testCase }) {
    if (!this.may(actor, ['Case.delete', testCase])) return false;
    return !Object.values(this.uses).includes(testCase) && delete this.things[testCase];
  }

  deletePipeline({ actor, pipeline }) {
    if (!this.may(actor, ['Pipeline.delete', pipeline])) return false;
    if (Object.values(this.plans).some((plan) => plan.pipeline === pipeline)) return false;
    this.queue = this.queue.filter((run) => run.pipeline !== pipeline);
    this.running = this.running.filter((run) => run.pipeline !== pipeline);
    return delete this.uses[pipeline] && delete this.things[pipeline];
  }

  fillPipeline({ actor, pipeline, testCase }) {
    if (!this.may(actor, ['Pipeline.edit', pipeline], ['Case.list', testCase])) return false;
    return change(this.uses, { [pipeline]: testCase });
  }

  triggerPipeline({ actor, pipeline, newId }) {
    if (!this.uses[pipeline] || !this.may(actor, [TRIGGER, pipeline])) return false;
    return this.queue.push({ id: newId, pipeline, testCase: this.uses[pipeline] }) > 0;
  }

  claimExecution({ actor, workspace }) {
    if (!(workspace in this.workspaces)) return false;
    const mayOf = (label, ownerId, workspaceId = null) => {
      this.things.imagined = { ownerId, workspaceId };
      const isAllowed = this.may(actor, [label, 'imagined']);
      return delete this.things.imagined && isAllowed;
    };
    const there = Object.values(this.things).filter((each) => each.workspaceId === workspace);
    const couldOwn =
      this.hasRoleIn(actor, workspace) ||
      this.may(actor, ['Pipeline.create', workspace]) ||
      there.some(({ ownerId }) => ownerId === actor);
    if (![null, ...(couldOwn ? [actor] : [])].some((id) => mayOf('Pipeline.run', id, workspace)))
      return false;

    const runnable = this.queue.filter(
      ({ pipeline }) =>
        this.things[pipeline].workspaceId === workspace &&
        this.may(actor, ['Pipeline.run', pipeline]),
    );
    const run = runnable.find(({ testCase }) =>
      ['Case.list', 'Case.read'].every((row) => mayOf(row, this.things[testCase]?.ownerId ?? null)),
    );
    if (run) this.note('run claimed');
    if (run) this.running.push({ ...run, claimer: actor });
    if (run !== runnable[0]) this.note('run withheld');
    return change(this, { queue: this.queue.filter((each) => each !== run) });
  }

  reportResults({ actor, execution }) {
    const run = this.running.find(({ id }) => id === execution);
    return run?.claimer === actor && this.may(actor, ['Pipeline.run', run.pipeline]);
  }

  createPlan({ actor, workspace, pipeline, newId }) {
    if (!this.may(actor, ['Plan.create', workspace], ['Pipeline.list', pipeline])) return false;
    if (this.things[pipeline].workspaceId !== workspace) return false;
    this.plans[newId] = { ownerId: actor, workspaceId: workspace, pipeline };
    return this.decides(actor, newId, actor);
  }

  renamePlan({ actor, plan }) {
    return this.may(actor, ['Plan.edit', plan]);
  }

  retimePlan({ actor, plan }) {
    return this.renamePlan({ actor, plan }) && this.decides(actor, plan, this.plans[plan].ownerId);
  }

  handOnPlan({ actor, user, plan }) {
    if (!this.renamePlan({ actor, plan })) return false;
    if (this.plans[plan].ownerId !== user && !this.decides(actor, plan, user)) return false;
    return this.handOn(actor, user, ['Plan.edit', plan], this.plans[plan]);
  }

  decides(actor, plan, newOwnerId) {
    const { ownerId, pipeline } = this.plans[plan];
    if (newOwnerId === actor && (ownerId ?? actor) === actor && !this.limits) return true;
    return this.may(actor, [TRIGGER, pipeline]) || !this.note('borrowing refused');
  }

  /** The ids in each of a user's lists: null for someone who is shut out, or for a list that is refused. */
  viewOf(user, usesToken = false) {
    const { model } = this.after('wait', { hours: 0 });
    model.limits = usesToken ? this.tokens[user] : null;
    if (!model.canAct(user)) return null;
    const isAdmitted = model.may(user, ['Tenant.access']) && !model.mustSetUp(user);
    const listed = (type, ids) =>
      isAdmitted ? ids.filter((id) => model.may(user, [`${type}.list`, id])) : null;
    const things = (inWorkspace) =>
      Object.keys(this.things).filter((id) => !this.things[id].workspaceId !== inWorkspace);
    const requests = Object.keys(this.requests).filter(
      (id) =>
        model.isPending(id) && (this.requests[id].asker === user || model.mayDecide(user, id)),
    );
    return {
      workspaces: listed('Workspace', Object.keys(this.workspaces)),
      cases: listed('Case', things(false)),
      pipelines: listed('Pipeline', things(true)),
      accessRequests: isAdmitted && !usesToken ? requests.reverse() : null,
    };
  }
}
