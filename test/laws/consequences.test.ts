import { directoryOf, setSso, vouchFor } from '../identity/support';
import { call, DAY, disable, HOUR, issueUrl, mutate, read, revoke, until } from '../runs/support';
import { uniqueWord } from '../support/app';
import { giveMatrix } from '../support/matrices';
import { permatrix } from '../support/processes';
import { eventsOf, follow } from '../support/streams';
import { buildWorld, createGatekeeper, createPipeline, createPlan } from '../support/world';
import { inDays, makeAdmin, makeGlobalAdmin, makeMember, seat, useServer } from './support';

// It starts in the past, so that a command's own clock finds its roles ended.
const app = useServer({ clock: { now: Date.now() - 1000 * DAY } });
const days = (count) => inDays(app, count);
let w;
beforeEach(async () => (w = await buildWorld(app)));

describe('where only owners and admins may trigger pipelines, working plans and gatekeepers pass on, and no others,', () => {
  test.each([
    ['leaves', () => mutate(w.outsider, `leaveWorkspace(workspaceId: "${w.workspace.id}")`)],
    ['is removed', () => revoke(w, w.outsider)],
    ['is disabled', () => disable(w.admin, w.outsider)],
    ['comes to the end of their role', () => app.advance(DAY)],
  ])('when a member %s', async (_how, depart) => {
    const { lead, outsider } = w;
    const workspaceId = w.workspace.id;
    const triggering = ['OWNER', 'WORKSPACE_ADMIN'];
    await giveMatrix(app, w.tenant, { PIPELINE_MANUAL_TRIGGER_EXECUTION: triggering });
    await makeMember(lead, w.workspace, outsider, days(1));
    const own = await createPipeline(outsider, { workspaceId, caseIds: [w.testCase.id] });
    async function startersOf(...pipelines) {
      const links = { workspaceId, pipelineIds: pipelines.map(({ id }) => id) };
      const plan = await createPlan(outsider, { ...links, schedule: '0 3 1 1 *' });
      return Object.entries({ plan, gatekeeper: await createGatekeeper(outsider, links) });
    }
    const [working, blocked] = [await startersOf(own), await startersOf(own, w.pipeline)];

    await depart();
    const stateOf = ([field, object]) => read(lead, field, object, 'owner { id } blockedReason');
    for (const starter of blocked) expect(await stateOf(starter)).toMatchObject({ owner: null });
    for (const starter of working)
      expect(await stateOf(starter)).toEqual({ owner: { id: lead.id }, blockedReason: null });
  });
});

describe('a role that has ended is gone for the first to look:', () => {
  test("its holder's status URL", async () => {
    await makeAdmin(w.lead, w.workspace, w.member, days(1));
    const { statusUrl } = (await call(await issueUrl(w.member, w.gatekeeper))).body;
    app.advance(DAY - 1);
    expect((await fetch(statusUrl)).status).toBe(200);
    app.advance(1);
    expect((await fetch(statusUrl)).status).toBe(409);
  });

  async function exported(command, tenant) {
    const args = [command, '--tenant', tenant, '--format', 'jsonl'];
    const { code, stdout, stderr } = await permatrix(args, { env: app.database.env });
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    const lines = stdout.trimEnd().split('\n');
    return lines.map((line) => JSON.parse(line));
  }

  test.each(['id', 'slug'])("the review, by the tenant's %s", async (name) => {
    await makeMember(w.lead, w.workspace, w.outsider, days(1));
    await makeGlobalAdmin(w.admin, w.outsider, days(1));
    await makeGlobalAdmin(w.admin, w.member, days(2000));
    const entries = await exported('review', w.tenant[name]);
    const entryOf = (person) => entries.find(({ id }) => id === person.id);
    expect(entryOf(w.member)).toMatchObject({ isGlobalAdmin: true, roles: ['Y2K:MEMBER'] });
    expect(entryOf(w.outsider)).toMatchObject({ isGlobalAdmin: false, roles: [] });
  });

  test("the audit export, by the tenant's id", async () => {
    await makeMember(w.lead, w.workspace, w.outsider, days(1));
    expect(await exported('audit', w.tenant.id)).toContainEqual(
      expect.objectContaining({ action: 'expireRole', targetId: w.outsider.id }),
    );
  });
});

describe('each term of a role has one reminder, three days before its end:', () => {
  const member = (end) => (person) => makeMember(w.lead, w.workspace, person, end && days(end));
  const admin = (end) => (person) => makeAdmin(w.lead, w.workspace, person, days(end));
  const wait = (hours) => () => app.advance(hours * HOUR);
  const demote = (person) =>
    mutate(w.lead, `removeWorkspaceAdmin(${seat(w.workspace, person)}) { role }`);

  test.each([
    [
      'a member for ten days is an admin for an hour',
      [member(10), admin(HOUR / DAY)],
      ['7 member'],
    ],
    [
      'an admin for an hour is a member for ten days',
      [admin(HOUR / DAY), member(10)],
      ['7 member'],
    ],
    ['that hour comes on the fifth day', [member(10), wait(96), admin(HOUR / DAY)], ['7 member']],
    [
      'that hour spans the time of the reminder',
      [member(10), wait(167.5), admin(HOUR / DAY)],
      ['7 member'],
    ],
    ['a member is an admin for most of the time', [member(11), admin(8)], ['5 admin', '8 member']],
    ['a member is an admin for a while, and demoted', [member(10), admin(8), demote], ['7 member']],
    ['a lasting member is an admin for ten days', [member(null), admin(10)], ['7 admin']],
    ['the same role is given twice', [member(10), member(10)], ['7 member']],
    ['the role is made to last', [member(10), admin(HOUR / DAY), member(null)], []],
    ['the role is taken away', [member(10), admin(8), (person) => revoke(w, person)], []],
  ])('%s', async (_name, steps, wanted) => {
    const person = await w.tenant.addUser();
    const start = app.clock.now;
    for (const step of steps) await step(person);
    const reminders = [];
    for (let day = Math.floor((app.clock.now - start) / DAY) + 1; day <= 11; day++) {
      app.clock.now = start + day * DAY;
      for (const { to, subject } of await app.mail()) {
        if (to === person.email)
          reminders.push(`${day} ${/role of (\w+) in Y2K ends soon/.exec(subject)?.[1]}`);
      }
    }
    expect(reminders).toEqual(wanted);
  });

  test('a member who has had it is an admin for an hour', async () => {
    const person = await w.tenant.addUser();
    const count = async () => (await app.mail()).filter(({ to }) => to === person.email).length;
    await member(10)(person);
    app.advance(7 * DAY);
    expect(await count()).toBe(1);
    await admin(HOUR / DAY)(person);
    app.advance(DAY);
    expect([await count(), await count()]).toEqual([0, 0]);
  });
});

describe('eight days after an invitation by hand, single sign-on', () => {
  let directory, guest;
  const invite = async (email) => ({
    email,
    ...(await mutate(w.member, `inviteUser(email: "${email}") { id }`)),
  });
  const signOnLater = () => (app.advance(8 * DAY), vouchFor(app, w.tenant, guest));
  async function inviteAgain() {
    for (const isActive of [false, true])
      expect((await directory.setActive(guest, isActive)).status).toBe(200);
  }
  beforeEach(async () => {
    await setSso(app, w.tenant);
    directory = await directoryOf(app, w.tenant);
    guest = await invite(`${uniqueWord()}@example.com`);
  });

  test.each([
    ['suspended and resumed them', inviteAgain],
    [
      'deleted and created them',
      () => directory.remove(guest).then(() => directory.create(guest.email)),
    ],
    [
      'changed their address',
      () => {
        guest.email = `new-${guest.email}`;
        const path = 'emails[type eq "work"].value';
        return directory.patch(guest, { op: 'replace', path, value: guest.email });
      },
    ],
  ])('lets them in if the directory has since %s', async (_how, change) => {
    await change();
    const { code, refusal } = await signOnLater();
    expect(refusal).toBeUndefined();
    expect(
      await mutate(app.anonymous, `finishSingleSignOn(code: "${code}") { user { id } }`),
    ).toEqual({
      user: { id: guest.id },
    });
  });

  test.each([
    ['done nothing', () => undefined],
    [
      'only renamed them',
      () => directory.patch(guest, { op: 'replace', path: 'displayName', value: 'A' }),
    ],
    ['invited them, and then a person did', () => inviteAgain().then(() => invite(guest.email))],
  ])('refuses them if the directory has %s', async (_how, change) => {
    await change();
    expect(await signOnLater()).toMatchObject({ refusal: 'INVITATION_ENDED' });
  });
});

test('accessChanged tells an owner, and nobody else, of each thing of theirs that an admin deletes', async () => {
  const { admin, lead, owner, member } = w;
  const query = 'subscription { accessChanged { isGlobalAdmin } }';
  const [owners, members] = await Promise.all(
    [owner, member].map(({ token }) => follow(app.url, token, query)),
  );
  try {
    await mutate(lead, `deletePlan(id: "${w.plan.id}")`);
    await mutate(lead, `deleteGatekeeper(id: "${w.gatekeeper.id}")`);
    await mutate(lead, `deletePipeline(id: "${w.pipeline.id}")`);
    await mutate(admin, `deleteCase(id: "${w.testCase.id}")`);
    await mutate(admin, `deleteNotificationReceiver(id: "${w.receiver.id}")`);
    await until(() => owners.results.length >= 5 || owners.ended);

    // Changes are heard in order, so a promotion marks the end of what came before it.
    for (const person of [owner, member]) await makeGlobalAdmin(admin, person);
    const heard = (stream) => eventsOf(stream).map(({ isGlobalAdmin }) => isGlobalAdmin);
    await until(() => heard(owners).includes(true) && heard(members).includes(true));
    expect([heard(owners), heard(members)]).toEqual([[...Array(5).fill(false), true], [true]]);
  } finally {
    for (const stream of [owners, members]) stream.close();
  }
});

describe("a request's own audit events", () => {
  const ask = (role = 'MEMBER') =>
    mutate(
      w.outsider,
      `requestWorkspaceAccess(workspaceKey: "Y2K", role: ${role}, reason: "Sample") { id }`,
    );
  const actorsOn = async ({ id }) =>
    (
      await w.admin.get(`{ auditEvents(targetId: "${id}", outcome: DONE) { nodes { actorId } } }`)
    ).nodes
      .map(({ actorId }) => actorId)
      .reverse();

  test.each(['approveAccessRequest', 'declineAccessRequest'])(
    'name who called %s',
    async (name) => {
      const request = await ask();
      await mutate(w.lead, `${name}(id: "${request.id}") { id }`);
      expect(await actorsOn(request)).toEqual([w.outsider.id, w.lead.id]);
    },
  );

  test('come beside the event of the role that an approval gives', async () => {
    await mutate(w.lead, `approveAccessRequest(id: "${(await ask()).id}") { id }`);
    expect(await actorsOn(w.outsider)).toEqual([w.lead.id]);
  });

  test('tell that it was replaced, which one for another role is not', async () => {
    const [first, other, second] = [await ask(), await ask('ADMIN'), await ask()];
    const asker = w.outsider.id;
    expect(await Promise.all([first, other, second].map(actorsOn))).toEqual([
      [asker, asker],
      [asker],
      [asker],
    ]);
  });
});
