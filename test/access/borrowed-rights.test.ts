import { backDoor } from '../support/app';
import { ACCEPT, invite, move, promote } from '../credentials/support';
import {
  call as post,
  claim,
  issueUrl,
  mutate,
  read,
  refusal,
  runsOf,
  trigger,
  update,
} from '../runs/support';
import { createCase, createGatekeeper, createPipeline, createPlan } from '../support/world';
import { forbidden } from './support/calls';
import { useApp } from './support/shared-app';

const app = useApp();
let world;
beforeEach(async () => {
  await app.mail();
  world = await app.world();
});

const seat = ({ id }) => `(workspaceId: "${world.workspace.id}", userId: "${id}")`;
const eventsOf = async (action, fields) =>
  (await world.admin.get(`{ auditEvents(action: "${action}") { nodes { ${fields} } } }`)).nodes;

describe('a role that is given ahead of time', () => {
  async function rolesOnAccepting() {
    const { token } = await invite(app, world.owner, 'new@example.com');
    const session = await app.anonymous.get(ACCEPT, { token });
    const me = await app
      .as(session.token)
      .get('{ me { isGlobalAdmin memberships { nodes { role } } } }');
    return [
      ...(me.isGlobalAdmin ? ['GLOBAL'] : []),
      ...me.memberships.nodes.map(({ role }) => role),
    ];
  }
  let invited, giver;
  beforeEach(async () => {
    giver = await world.tenant.addUser();
    await promote(world.admin, giver);
    invited = await invite(app, giver, 'new@example.com');
  });

  test('holds while its giver could still give it', async () => {
    await promote(giver, invited);
    await mutate(giver, `assignWorkspaceAdmin${seat(invited)} { role }`);
    expect(await rolesOnAccepting()).toEqual(['GLOBAL', 'ADMIN']);
    expect(await eventsOf('dropRole', 'id')).toEqual([]);
  });

  test.each(['disableUser', 'suspendUser'])(
    'is dropped, with an event, after %s of its giver',
    async (mutation) => {
      await promote(giver, invited);
      await move(world.admin, mutation, giver);
      expect(await rolesOnAccepting()).toEqual([]);
      expect(
        await eventsOf('dropRole', 'targetId before { isGlobalAdmin } after { isGlobalAdmin }'),
      ).toEqual([
        { targetId: invited.id, before: { isGlobalAdmin: true }, after: { isGlobalAdmin: false } },
      ]);
    },
  );

  test('falls back to what another giver gave', async () => {
    await mutate(world.member, `grantWorkspaceAccess${seat(invited)} { role }`);
    await mutate(giver, `assignWorkspaceAdmin${seat(invited)} { role }`);
    await mutate(world.admin, `removeGlobalAdmin(userId: "${giver.id}") { id }`);
    expect(await rolesOnAccepting()).toEqual(['MEMBER']);
  });

  test('does not come back through a giving that was taken back', async () => {
    await mutate(world.lead, `assignWorkspaceAdmin${seat(invited)} { role }`);
    await mutate(world.lead, `removeWorkspaceAdmin${seat(invited)} { role }`);
    await mutate(giver, `assignWorkspaceAdmin${seat(invited)} { role }`);
    await move(world.admin, 'disableUser', giver);
    expect(await rolesOnAccepting()).toEqual(['MEMBER']);
  });

  test('stays if it was stored without a giver, whoever gives it again', async () => {
    await app.transact(world.tenant.id, (tx) =>
      backDoor(tx).update(
        app.services.catalog.tableOfType('User'),
        { id: invited.id },
        { globalAdminSince: 1 },
      ),
    );
    await promote(giver, invited);
    await move(world.admin, 'disableUser', giver);
    expect(await rolesOnAccepting()).toEqual(['GLOBAL']);
  });
});

describe('where members may edit all starters but trigger nothing', () => {
  const TRIGGER = 'PIPELINE_MANUAL_TRIGGER_EXECUTION';
  const ALL = ['OWNER', 'WORKSPACE_ADMIN', 'WORKSPACE_MEMBER'];
  let links;
  beforeEach(() => {
    app.allowOnly({ [TRIGGER]: ['WORKSPACE_ADMIN'], PLAN_EDIT: ALL, GATEKEEPER_EDIT: ALL });
    links = { workspaceId: world.workspace.id, pipelineIds: [world.pipeline.id] };
  });
  const planOf = (person) => createPlan(person, { ...links, schedule: '0 3 1 1 *' });

  test.each([
    ['Plan', planOf],
    ['Gatekeeper', (person) => createGatekeeper(person, links)],
  ])(
    "a member decides nothing about a %s on someone else's authority, and may still rename it",
    async (type, create) => {
      const { member, lead } = world;
      const [own, other] = [await create(member), await create(lead)];
      const timing = type === 'Plan' ? [{ schedule: '* * * * *' }, { timezone: 'Asia/Tokyo' }] : [];
      await expect(update(member, type, own, { ownerId: lead.id })).rejects.toThrow(TRIGGER);
      for (const input of [{ pipelineIds: [] }, { ownerId: member.id }, ...timing]) {
        await expect(update(member, type, other, input)).rejects.toThrow(TRIGGER);
        await update(member, type, own, input);
      }
      await update(member, type, other, {
        name: 'B',
        pipelineIds: links.pipelineIds,
        ownerId: lead.id,
      });
    },
  );

  test("a member has no URL for someone else's gatekeeper, not even an earlier one", async () => {
    const { member, lead } = world;
    const gatekeeper = await createGatekeeper(member, links);
    const url = await issueUrl(member, gatekeeper);
    await update(lead, 'Gatekeeper', gatekeeper, { ownerId: lead.id });
    expect((await post(url)).status).toBe(409);
    expect(await refusal(member, `issueGatekeeperUrl(id: "${gatekeeper.id}")`)).toMatchObject(
      forbidden(TRIGGER),
    );
    expect((await post(await issueUrl(lead, gatekeeper))).status).toBe(202);
  });

  test("leaving does not put a member's plan on the authority of the workspace's owner", async () => {
    const plan = await planOf(world.member);
    await mutate(world.member, `leaveWorkspace(workspaceId: "${world.workspace.id}")`);
    expect(await read(world.lead, 'plan', plan, 'owner { id } blockedReason')).toEqual({
      owner: null,
      blockedReason: expect.stringContaining('no owner'),
    });
  });
});

test('a stale version gets one answer, whoever the new owner would be', async () => {
  const { owner, pipeline } = world;
  const answerFor = ({ id }) =>
    refusal(
      owner,
      `updatePipeline(id: "${pipeline.id}", input: {ownerId: "${id}", expectedVersion: 9}) { id }`,
    );
  expect(await answerFor(world.outsider)).toEqual(await answerFor(world.member));
});

test.each(['CASE_LIST', 'CASE_READ'])(
  'a runner who lacks %s for a case gets the next run instead',
  async (row) => {
    const { lead, owner, workspace } = world;
    const { id } = await createCase(lead, {});
    const pipelineOf = (caseIds) => createPipeline(lead, { workspaceId: workspace.id, caseIds });
    await trigger(owner, await pipelineOf([id, world.testCase.id]));
    const whole = await trigger(owner, await pipelineOf([id]));
    app.allowOnly({ [row]: ['OWNER'] });
    expect([await claim(lead, workspace), await claim(lead, workspace)]).toEqual([whole, null]);
    expect(await runsOf(lead, 'status')).toEqual([{ status: 'RUNNING' }, { status: 'QUEUED' }]);
  },
);

describe("a denied event names the mutation's own target", () => {
  const targetsOf = async (action) =>
    (await eventsOf(action, 'outcome targetId'))
      .filter(({ outcome }) => outcome === 'DENIED')
      .map(({ targetId }) => targetId);

  test('where the successor is the trouble, which the message says', async () => {
    const { admin, lead } = world;
    const { message } = await refusal(
      admin,
      `disableUser(id: "${lead.id}", successorId: "${admin.id}") { id }`,
    );
    expect(message).toMatch(/^The successor/);
    expect(await targetsOf('disableUser')).toEqual([lead.id]);
  });

  test('where another object of the input is', async () => {
    app.allowOnly({ CASE_LIST: [] });
    const input = { caseIds: [world.testCase.id] };
    await expect(update(world.owner, 'Pipeline', world.pipeline, input)).rejects.toThrow(
      'the cases that you named',
    );
    expect(await targetsOf('updatePipeline')).toEqual([world.pipeline.id]);
  });

  test('as the event of its success would', async () => {
    const { outsider, member, admin, workspace, tenant } = world;
    await refusal(outsider, `grantWorkspaceAccess${seat(member)} { role }`);
    await refusal(admin, `assignWorkspaceOwner${seat(admin)} { id }`);
    await refusal(member, 'updateTenant(input: {name: "B"}) { id }');
    const actions = ['grantWorkspaceAccess', 'assignWorkspaceOwner', 'updateTenant'];
    expect(await Promise.all(actions.map(targetsOf))).toEqual([
      [member.id],
      [workspace.id],
      [tenant.id],
    ]);
  });
});
