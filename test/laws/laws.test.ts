import { startWebhookServer } from '../runs/listeners';
import {
  activate,
  call,
  cancel,
  DAY,
  disable,
  issueUrl,
  mutate,
  read,
  update,
} from '../runs/support';
import { uniqueWord } from '../support/app';
import {
  buildWorld,
  createGatekeeper,
  createPipeline,
  createReceiver,
  createWorkspace,
} from '../support/world';
import {
  attempt,
  attemptUpdate,
  inDays,
  makeAdmin,
  makeGlobalAdmin,
  makeMember,
  ownerOf,
  revokeToken,
  seat,
  tokenOf,
  useServer,
} from './support';

const RECEIVER = 'NotificationReceiver';

const app = useServer({ env: { WEBHOOK_ALLOW_PRIVATE: 'true' } });
const days = (count) => inDays(app, count);
let w;
beforeEach(async () => (w = await buildWorld(app)));

const hand = (person, type, object, heir) =>
  attemptUpdate(person, type, object, { ownerId: heir.id });
const readdress = (person, receiver, address) =>
  attemptUpdate(person, RECEIVER, receiver, { address });
const receiversOf = async (field, object) =>
  (await read(w.lead, field, object, 'receivers { id }')).receivers;

describe('a limited token reaches no further than its limits:', () => {
  describe('a gatekeeper URL', () => {
    const ISSUING = { permissions: ['GATEKEEPER_EDIT', 'PIPELINE_MANUAL_TRIGGER_EXECUTION'] };
    const LIMITS = {
      permissions: () => ISSUING,
      workspaces: () => ({ workspaceIds: [w.workspace.id] }),
    };
    const ENDS = {
      'is revoked': (token) => revokeToken(w.owner, token),
      expires: () => app.advance(DAY),
      'signs out': (token) => mutate(token, 'logout'),
    };
    const blockedReason = async () =>
      (await read(w.lead, 'gatekeeper', w.gatekeeper, 'blockedReason')).blockedReason;

    test.each(Object.keys(LIMITS).flatMap((kind) => Object.keys(ENDS).map((end) => [kind, end])))(
      'stops when the token that issued it, limited by %s, %s',
      async (kind, end) => {
        const token = await tokenOf(app, w.owner, { ...LIMITS[kind](), expiresAt: days(1) });
        const url = await issueUrl(token, w.gatekeeper);
        const { status, body } = await call(url);
        expect([status, await blockedReason()]).toEqual([202, null]);

        await ENDS[end](token);
        expect((await call(url)).status).toBe(409);
        expect((await fetch(body.statusUrl)).status).toBe(409);
        expect(await blockedReason()).toMatch(/token/i);
      },
    );

    test('stays stopped once old rows are pruned, until a new one is issued', async () => {
      const token = await tokenOf(app, w.owner, { ...ISSUING, expiresAt: days(1) });
      const url = await issueUrl(token, w.gatekeeper);
      app.advance(100 * DAY);
      await app.runJobs();
      expect((await call(url)).status).toBe(409);
      expect((await call(await issueUrl(w.owner, w.gatekeeper))).status).toBe(202);
      expect(await blockedReason()).toBeNull();
    });

    test.each(Object.keys(ENDS))(
      'goes on when an unlimited token that issued it %s',
      async (end) => {
        const token = await tokenOf(app, w.owner, { expiresAt: days(1) });
        const url = await issueUrl(token, w.gatekeeper);
        await ENDS[end](token);
        expect([(await call(url)).status, await blockedReason()]).toEqual([202, null]);
      },
    );

    test('goes on after its session, and after the token that issued the URL before it', async () => {
      const token = await tokenOf(app, w.owner, ISSUING);
      await issueUrl(token, w.gatekeeper);
      const url = await issueUrl(w.owner, w.gatekeeper);
      await revokeToken(w.owner, token);
      await mutate(w.owner, 'logout');
      expect([(await call(url)).status, await blockedReason()]).toEqual([202, null]);
    });

    test('goes on when another limited token of its issuer ends', async () => {
      const url = await issueUrl(await tokenOf(app, w.owner, ISSUING), w.gatekeeper);
      await revokeToken(w.owner, await tokenOf(app, w.owner, ISSUING));
      expect((await call(url)).status).toBe(202);
    });
  });

  test('an invitation and a role that it gave stay', async () => {
    const token = await tokenOf(app, w.lead, { workspaceIds: [w.workspace.id] });
    const email = `${uniqueWord()}@example.com`;
    await mutate(token, `inviteUser(email: "${email}") { id }`);
    await makeMember(token, w.workspace, w.outsider);
    await revokeToken(w.lead, token);
    const link = (await app.mail()).find(({ to }) => to === email).token;
    expect(await app.anonymous.get(`{ mailedLink(token: "${link}") { tenantSlug } }`)).toEqual({
      tenantSlug: w.tenant.slug,
    });
    expect(await read(w.outsider, 'pipeline', w.pipeline, 'id key')).toEqual(w.pipeline);
  });

  describe('a certification', () => {
    const START = 'startCertification { id }';
    const close = ({ id }) => `closeCertification(id: "${id}") { id }`;
    const closings = async (person) =>
      (await person.get('{ certifications { nodes { closedAt } } }')).nodes;

    describe.each([
      ['the "read only" token', ({ action }) => /^(list|read)/.test(action)],
      ['a token that names every other permission', ({ action }) => action !== 'certify'],
    ])('is for %s', (_name, isNamed) => {
      let token;
      beforeEach(async () => {
        const { rows } = await w.admin.get('{ permissionMatrix { rows { permission action } } }');
        const permissions = rows.filter(isNamed).map(({ permission }) => permission);
        token = await tokenOf(app, w.admin, { permissions });
      });

      test('not to start', async () => {
        expect(await attempt(token, START)).toBe('FORBIDDEN');
        expect(await closings(w.admin)).toEqual([]);
      });

      test('to read, but not to close', async () => {
        expect(await attempt(token, close(await mutate(w.admin, START)))).toBe('FORBIDDEN');
        expect(await closings(token)).toEqual([{ closedAt: null }]);
      });
    });

    test('is started and closed by an unlimited token', async () => {
      const token = await tokenOf(app, w.admin);
      await mutate(token, close(await mutate(token, START)));
      expect(await closings(w.admin)).toEqual([{ closedAt: days(0) }]);
    });
  });

  describe.each([
    ['hands on', (token) => hand(token, RECEIVER, w.receiver, w.member)],
    ['readdresses', (token) => readdress(token, w.receiver, 'other@example.com')],
    ['deletes', (token) => attempt(token, `deleteNotificationReceiver(id: "${w.receiver.id}")`)],
  ])('a token that %s a receiver', (_name, change) => {
    const stateOf = () =>
      read(
        w.owner,
        'notificationReceiver',
        w.receiver,
        'address owner { id } plans { totalCount } gatekeepers { totalCount }',
      );
    async function tokenElsewhere(person) {
      const { id } = await createWorkspace(w.admin, { key: 'OWN', ownerId: person.id });
      return tokenOf(app, person, { workspaceIds: [id] });
    }
    async function expectRefusal(token) {
      const before = await stateOf();
      expect(await change(token)).toBe('FORBIDDEN');
      expect(await stateOf()).toEqual(before);
    }

    test.each(['owner', 'admin'])(
      "is refused if it is the %s's, for another workspace than that of the plans",
      async (name) => {
        await makeMember(w.lead, w.workspace, w.admin);
        await expectRefusal(await tokenElsewhere(w[name]));
      },
    );

    test.each([
      ['Plan', 'plan'],
      ['Gatekeeper', 'gatekeeper'],
    ])('is refused without Pipeline.read, even with no %s linked', async (type, name) => {
      await update(w.owner, type, w[name], { receiverIds: [] });
      const permissions = [
        'NOTIFICATION_RECEIVER_EDIT',
        'NOTIFICATION_RECEIVER_DELETE',
        'USER_LIST',
      ];
      await expectRefusal(await tokenOf(app, w.owner, { permissions }));
    });

    test('may, if it reads the pipelines', async () => {
      const token = await tokenOf(app, w.owner, { workspaceIds: [w.workspace.id] });
      expect(await change(token)).toBe('OK');
    });

    test('may, if nothing tells the receiver', async () => {
      await update(w.owner, 'Plan', w.plan, { receiverIds: [] });
      await update(w.owner, 'Gatekeeper', w.gatekeeper, { receiverIds: [] });
      expect(await change(await tokenElsewhere(w.owner))).toBe('OK');
    });
  });

  test('a token that reads no pipeline may rename a linked receiver', async () => {
    const token = await tokenOf(app, w.owner, { permissions: ['NOTIFICATION_RECEIVER_EDIT'] });
    expect(await attemptUpdate(token, RECEIVER, w.receiver, { name: 'Renamed' })).toBe('OK');
    expect(await receiversOf('plan', w.plan)).toEqual([w.receiver]);
  });

  describe.each([
    ['Plan', 'plan'],
    ['Gatekeeper', 'gatekeeper'],
  ])('the receivers of a %s', (type, name) => {
    const EDITING = [`${type.toUpperCase()}_EDIT`, 'NOTIFICATION_RECEIVER_LIST'];

    test('are not emptied or replaced by a token without Pipeline.read', async () => {
      const token = await tokenOf(app, w.owner, { permissions: EDITING });
      const other = await createReceiver(w.owner, { kind: 'EMAIL', address: 'other@example.com' });
      for (const receiverIds of [[other.id], [w.receiver.id, other.id], []])
        expect(await attemptUpdate(token, type, w[name], { receiverIds })).toBe('FORBIDDEN');
      expect(await receiversOf(name, w[name])).toEqual([w.receiver]);
    });

    test('may be sent back unchanged by that token, with a new name', async () => {
      const token = await tokenOf(app, w.owner, { permissions: EDITING });
      const input = { name: 'Renamed', receiverIds: [w.receiver.id] };
      expect(await attemptUpdate(token, type, w[name], input)).toBe('OK');
    });

    test('are emptied by a token with Pipeline.read', async () => {
      const token = await tokenOf(app, w.owner, { permissions: [...EDITING, 'PIPELINE_READ'] });
      expect(await attemptUpdate(token, type, w[name], { receiverIds: [] })).toBe('OK');
      expect(await receiversOf(name, w[name])).toEqual([]);
    });
  });
});

describe('what is given under a right that ends, ends no later:', () => {
  describe.each([
    ['Pipeline', 'pipeline'],
    ['Plan', 'plan'],
    ['Gatekeeper', 'gatekeeper'],
  ])("a colleague's %s", (type, name) => {
    const ownerAfterwards = () => (app.advance(3 * DAY), ownerOf(w.lead, w[name], type));

    test('does not go to a temporary member whose membership is then made to last', async () => {
      await makeAdmin(w.lead, w.workspace, w.member, days(2));
      await makeMember(w.member, w.workspace, w.outsider, days(1));
      const code = await hand(w.member, type, w[name], w.outsider);
      await makeMember(w.member, w.workspace, w.outsider);
      expect([code, await ownerAfterwards()]).toEqual(['CONFLICT', w.owner.id]);
    });

    test('is not taken by a temporary admin, to be handed on as their own', async () => {
      await makeAdmin(w.lead, w.workspace, w.outsider, days(2));
      const code = await hand(w.outsider, type, w[name], w.outsider);
      await hand(w.outsider, type, w[name], w.member);
      expect([code, await ownerAfterwards()]).toEqual(['CONFLICT', w.owner.id]);
    });

    test('goes to someone who may lastingly edit it anyway', async () => {
      await makeAdmin(w.lead, w.workspace, w.outsider, days(2));
      await makeAdmin(w.lead, w.workspace, w.member);
      expect(await hand(w.outsider, type, w[name], w.member)).toBe('OK');
      expect(await ownerAfterwards()).toBe(w.member.id);
    });

    test('goes from a lasting admin to a temporary member', async () => {
      await makeMember(w.lead, w.workspace, w.outsider, days(9));
      expect(await hand(w.lead, type, w[name], w.outsider)).toBe('OK');
      expect(await ownerAfterwards()).toBe(w.outsider.id);
    });
  });

  test('a pipeline does not go to an admin whose role is longer, but ends too', async () => {
    await makeAdmin(w.lead, w.workspace, w.member, days(1));
    await makeAdmin(w.lead, w.workspace, w.outsider, days(9));
    expect(await hand(w.member, 'Pipeline', w.pipeline, w.outsider)).toBe('CONFLICT');
  });

  test("nobody's pipeline is not taken by a temporary admin", async () => {
    await makeAdmin(w.lead, w.workspace, w.outsider, days(1));
    await disable(w.admin, w.lead);
    await disable(w.admin, w.owner);
    expect(await hand(w.outsider, 'Pipeline', w.pipeline, w.outsider)).toBe('CONFLICT');
    expect(await ownerOf(w.member, w.pipeline, 'Pipeline')).toBeNull();
  });

  test('a temporary admin hands their own pipeline to any member', async () => {
    await makeAdmin(w.lead, w.workspace, w.outsider, days(1));
    const own = await createPipeline(w.outsider, { workspaceId: w.workspace.id, caseIds: [] });
    expect(await hand(w.outsider, 'Pipeline', own, w.member)).toBe('OK');
    app.advance(DAY);
    expect(await ownerOf(w.lead, own, 'Pipeline')).toBe(w.member.id);
  });

  test.each([
    ['Case', 'testCase'],
    [RECEIVER, 'receiver'],
  ])("a temporary global admin hands another's %s only to a lasting one", async (type, name) => {
    await makeGlobalAdmin(w.admin, w.outsider, days(1));
    for (const heir of [w.outsider, w.member])
      expect(await hand(w.outsider, type, w[name], heir)).toBe('CONFLICT');
    expect(await hand(w.outsider, type, w[name], w.admin)).toBe('OK');
    expect(await ownerOf(w.admin, w[name], type)).toBe(w.admin.id);
  });

  test('a temporary global admin hands the tenant only to a lasting one', async () => {
    const handTo = ({ id }) =>
      attempt(w.outsider, `updateTenant(input: {ownerId: "${id}"}) { id }`);
    await makeGlobalAdmin(w.admin, w.outsider, days(1));
    expect(await handTo(w.member)).toBe('CONFLICT');
    await makeGlobalAdmin(w.admin, w.member);
    expect(await handTo(w.member)).toBe('OK');
  });

  test("a temporary admin names only a lasting admin as the workspace's owner", async () => {
    const name = (heir) =>
      attempt(w.outsider, `assignWorkspaceOwner(${seat(w.workspace, heir)}) { id }`);
    await makeAdmin(w.lead, w.workspace, w.outsider, days(1));
    expect(await name(w.member)).toBe('CONFLICT');
    await makeAdmin(w.lead, w.workspace, w.member, days(9));
    expect(await name(w.member)).toBe('CONFLICT');
    await makeAdmin(w.lead, w.workspace, w.member);
    expect(await name(w.member)).toBe('OK');
  });

  test('a temporary global admin names only a successor who may lastingly edit it all', async () => {
    const succeed = (user, heir) =>
      attempt(w.outsider, `disableUser(id: "${user.id}", successorId: "${heir.id}") { id }`);
    await makeGlobalAdmin(w.admin, w.outsider, days(1));
    expect(await succeed(w.owner, w.outsider)).toBe('CONFLICT');
    expect(await succeed(w.owner, w.member)).toBe('CONFLICT');
    expect(await succeed(w.lead, w.member)).toBe('CONFLICT');

    await makeAdmin(w.lead, w.workspace, w.member);
    expect([await succeed(w.owner, w.admin), await succeed(w.lead, w.member)]).toEqual([
      'OK',
      'OK',
    ]);
    expect(await ownerOf(w.admin, w.testCase, 'Case')).toBe(w.admin.id);
    expect(await ownerOf(w.admin, w.workspace, 'Workspace')).toBe(w.member.id);
  });
});

describe("a receiver lends nobody its owner's rights:", () => {
  async function endRun(receiver, gatekeeper = w.gatekeeper) {
    await activate(w.admin, receiver);
    const { body } = await call(await issueUrl(w.lead, gatekeeper));
    await cancel(w.lead, body.executions[0]);
    return app.mail();
  }
  async function done(...steps) {
    for (const step of steps) expect(await step()).toBe('OK');
  }
  const pass = (from, to) => () => hand(w[from], RECEIVER, w.receiver, w[to]);

  describe('by mail,', () => {
    let address;
    beforeEach(() => (address = `${uniqueWord()}@example.com`));
    const point = (name) => () => readdress(w[name], w.receiver, address);
    const resultsThere = async () =>
      (await endRun(w.receiver)).filter(({ to }) => to === address).length;
    const disableOutsider = () => attempt(w.admin, `disableUser(id: "${w.outsider.id}") { id }`);

    test.each([
      ['the admin hands it back', [pass('admin', 'owner')]],
      ['the admin hands it to another member', [pass('admin', 'member')]],
      ['it goes back by way of the admin', [pass('admin', 'admin'), pass('admin', 'owner')]],
      ['they hand it back', [pass('outsider', 'owner')]],
      ['they are disabled, and it gets a new owner', [disableOutsider, pass('admin', 'owner')]],
    ])(
      'an outsider who was handed it and readdressed it gets nothing when %s',
      async (_how, back) => {
        await done(pass('admin', 'outsider'), point('outsider'), ...back);
        expect(await resultsThere()).toBe(0);
        expect(await receiversOf('plan', w.plan)).toEqual([]);
      },
    );

    test('an admin who readdresses it gets nothing', async () => {
      await done(point('admin'));
      expect(await resultsThere()).toBe(0);
    });

    test('an admin who readdresses it and hands it on at once gets nothing', async () => {
      await update(w.admin, RECEIVER, w.receiver, { address, ownerId: w.member.id });
      expect(await resultsThere()).toBe(0);
    });

    test('an admin who takes it takes it out of every plan and gatekeeper', async () => {
      await done(pass('admin', 'admin'));
      expect(await receiversOf('plan', w.plan)).toEqual([]);
      expect(await receiversOf('gatekeeper', w.gatekeeper)).toEqual([]);
    });

    test.each([
      ['its owner readdresses it', [point('owner')]],
      ['its owner hands it to a member', [point('owner'), pass('owner', 'member')]],
      ['an admin hands it to a member', [point('owner'), pass('admin', 'member')]],
      ['a member gets it and readdresses it', [pass('admin', 'member'), point('member')]],
    ])('results still arrive when %s', async (_how, steps) => {
      await done(...steps);
      expect(await resultsThere()).toBe(1);
    });

    test('a lasting reader may link one whose address an outsider chose', async () => {
      await done(pass('admin', 'outsider'), point('outsider'), pass('outsider', 'owner'));
      await update(w.owner, 'Gatekeeper', w.gatekeeper, { receiverIds: [w.receiver.id] });
      expect(await resultsThere()).toBe(1);
    });
  });

  describe("a temporary member's webhook", () => {
    let hook, webhook, gatekeeper;
    beforeEach(async () => {
      hook = await startWebhookServer();
      await makeMember(w.lead, w.workspace, w.outsider, days(1));
      webhook = await createReceiver(w.outsider, { kind: 'WEBHOOK', address: hook.url });
      const links = { workspaceId: w.workspace.id, pipelineIds: [w.pipeline.id] };
      gatekeeper = await createGatekeeper(w.outsider, links);
    });
    afterEach(() => hook.close());

    const link = (receiver) =>
      attemptUpdate(w.outsider, 'Gatekeeper', gatekeeper, { receiverIds: [receiver.id] });
    async function resultsAfterTheEnd(receiver = webhook) {
      const before = hook.requests.length;
      app.advance(DAY);
      await endRun(receiver, gatekeeper);
      return hook.requests.length - before;
    }

    test('gets results until their role ends', async () => {
      await done(() => link(webhook));
      await endRun(webhook, gatekeeper);
      expect([hook.requests.length, await resultsAfterTheEnd()]).toEqual([1, 0]);
    });

    test.each(['outsider', 'admin'])(
      'gets none afterwards if the %s hands it to a lasting member',
      async (giver) => {
        await done(
          () => link(webhook),
          () => hand(w[giver], RECEIVER, webhook, w.member),
        );
        expect(await resultsAfterTheEnd()).toBe(0);
      },
    );

    test('gets none if they hand it on first, and then link it', async () => {
      await done(() => hand(w.outsider, RECEIVER, webhook, w.member));
      expect([await link(webhook), await resultsAfterTheEnd()]).toEqual(['CONFLICT', 0]);
    });

    test('is not linked to a new gatekeeper of theirs either', async () => {
      await done(() => hand(w.outsider, RECEIVER, webhook, w.member));
      const links = { pipelineIds: [w.pipeline.id], receiverIds: [webhook.id] };
      await expect(
        createGatekeeper(w.outsider, { workspaceId: w.workspace.id, ...links }),
      ).rejects.toThrow('CONFLICT');
    });

    test("gets none if they put its address on a member's receiver, and link that", async () => {
      const address = `${hook.url}/other`;
      const other = await createReceiver(w.member, { kind: 'WEBHOOK', address });
      await makeGlobalAdmin(w.admin, w.outsider, days(1));
      await done(() => readdress(w.outsider, other, hook.url));
      expect([await link(other), await resultsAfterTheEnd(other)]).toEqual(['CONFLICT', 0]);
    });

    test('goes on once its new owner has chosen its address', async () => {
      await done(
        () => hand(w.outsider, RECEIVER, webhook, w.member),
        () => readdress(w.member, webhook, `${hook.url}/other`),
        () => link(webhook),
      );
      expect(await resultsAfterTheEnd()).toBe(1);
    });

    test('goes on if a lasting member chose the address, though another owns it', async () => {
      const other = await createReceiver(w.owner, { kind: 'WEBHOOK', address: hook.url });
      await done(
        () => hand(w.owner, RECEIVER, other, w.member),
        () => link(other),
      );
      expect(await resultsAfterTheEnd(other)).toBe(1);
    });
  });
});
