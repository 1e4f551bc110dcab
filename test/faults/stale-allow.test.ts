import { apiTokenOf, outcomeOf, promote } from '../credentials/support';
import { startApp } from '../support/app';
import { dialect } from '../support/database';
import { digestFor, giveMatrix } from '../support/matrices';
import { buildWorld } from '../support/world';
import { CREATE_CASE, holdNextWrite, PATIENT, until, untilBlocked } from './support';

let app, other;
beforeAll(async () => {
  app = await startApp({ env: PATIENT });
  other = await startApp({ env: PATIENT, database: app.database, clock: app.clock });
});
afterAll(async () => {
  await other.close();
  await app.close();
});

const rename = (type, { id }) => `update${type}(id: "${id}", input: {name: "Late"}) { id }`;
const seat = ({ workspace }, { id }) => `(workspaceId: "${workspace.id}", userId: "${id}")`;

/** Each gives a write, and a change that takes away the right on which the write relies. */
const LOSSES = {
  'a revoke': async (world) => ({
    write: [world.owner, rename('Pipeline', world.pipeline)],
    loss: [world.lead, `revokeWorkspaceAccess${seat(world, world.owner)}`],
  }),
  'a demotion in a workspace': async (world) => {
    await world.lead.get(`mutation { assignWorkspaceAdmin${seat(world, world.member)} { role } }`);
    return {
      write: [world.member, rename('Plan', world.plan)],
      loss: [world.lead, `removeWorkspaceAdmin${seat(world, world.member)} { role }`],
    };
  },
  'a global demotion': async ({ admin, outsider, testCase }) => {
    await promote(admin, outsider);
    return {
      write: [outsider, rename('Case', testCase)],
      loss: [admin, `removeGlobalAdmin(userId: "${outsider.id}") { id }`],
    };
  },
  'a hand-over': async ({ admin, owner, testCase }) => ({
    write: [owner, rename('Case', testCase)],
    loss: [admin, `updateCase(id: "${testCase.id}", input: {ownerId: "${admin.id}"}) { id }`],
  }),
  'a suspension': async ({ admin, member, pipeline }) => ({
    write: [member, `triggerPipeline(id: "${pipeline.id}") { id }`],
    loss: [admin, `suspendUser(id: "${member.id}") { id }`],
  }),
  'a disabling': async ({ admin, member }) => ({
    write: [member, 'createApiToken(name: "Late") { token }'],
    loss: [admin, `disableUser(id: "${member.id}") { id }`],
  }),
  'a change of the matrix': async ({ admin, lead, plan, tenant }) => {
    await giveMatrix(app, tenant, { TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'] });
    const cell = '{permission: PLAN_EDIT, column: WORKSPACE_ADMIN, allowed: false}';
    const why = `expectedDigest: "${await digestFor(admin)}", reason: "Sample"`;
    return {
      write: [lead, rename('Plan', plan)],
      loss: [admin, `changeMatrix(changes: [${cell}], ${why}) { digest }`],
    };
  },
  'a revoked token': async ({ owner, testCase }) => {
    const script = await apiTokenOf(app, owner);
    await script.get('{ me { id } }');
    return {
      write: [script, rename('Case', testCase)],
      loss: [owner, `revokeApiToken(id: "${script.id}") { id }`],
    };
  },
};

/** Starts `second` on another server while `first` is past its check and has not committed. */
async function overlap(first, second) {
  const send = (server, [{ token }, field]) => outcomeOf(server.as(token), `mutation { ${field} }`);
  const { reached, release } = holdNextWrite(app);
  const firstOutcome = send(app, first);
  await reached;
  const transaction = jest.spyOn(other.services.database, 'transaction');
  const secondOutcome = send(other, second);
  const waiting =
    dialect === 'mysql' ? untilBlocked(app) : until(() => transaction.mock.calls.length > 0);
  const overtook = await Promise.race([secondOutcome.then(() => true), waiting.then(() => false)]);
  transaction.mockRestore();
  release();
  return { overtook, outcomes: [await firstOutcome, await secondOutcome] };
}

describe.each(Object.keys(LOSSES))('%s', (name) => {
  test('does not answer until a write that relies on the right has ended', async () => {
    const { write, loss } = await LOSSES[name](await buildWorld(app));
    expect(await overlap(write, loss)).toEqual({ overtook: false, outcomes: ['OK', 'OK'] });
  });

  test('stops a write that was let in before it committed', async () => {
    const { write, loss } = await LOSSES[name](await buildWorld(app));
    const { outcomes } = await overlap(loss, write);
    expect(outcomes).toEqual(['OK', expect.stringMatching(/^(FORBIDDEN|UNAUTHENTICATED)$/)]);
  });
});

if (dialect === 'mysql') {
  test('ordinary writes of one tenant, even of one user, run side by side', async () => {
    const { owner, pipeline, plan } = await buildWorld(app);
    const { reached, release } = holdNextWrite(app);
    const held = outcomeOf(owner, CREATE_CASE, { name: 'Held' });
    await reached;
    const { errors } = await other.as(owner.token).send(`mutation {
      createCase(input: {name: "Beside"}) { id }
      ${rename('Pipeline', pipeline)}
      triggerPipeline(id: "${pipeline.id}") { id }
      deletePlan(id: "${plan.id}") }`);
    release();
    expect([errors, await held]).toEqual([undefined, 'OK']);
  });

  test('a change of rights in one tenant does not hold up another', async () => {
    const [first, second] = [await app.addTenant(), await app.addTenant()];
    const inviting = 'mutation { inviteUser(email: "invited@example.com") { id } }';
    const { reached, release } = holdNextWrite(app);
    const held = outcomeOf(first.admin, inviting);
    await reached;
    const beside = await outcomeOf(second.admin, inviting);
    release();
    expect([beside, await held]).toEqual(['OK', 'OK']);
  });
}
