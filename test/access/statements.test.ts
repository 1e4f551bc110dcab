import { setImmediate as nextTurn } from 'node:timers/promises';
import { GATEKEEPERS } from '../../src/features/gatekeepers/table';
import { pipelineCases } from '../../src/features/pipelines/table';
import { PLANS } from '../../src/features/plans/table';
import { seedTenant } from './support/seed';
import { useApp } from './support/shared-app';

const app = useApp();

const WORKSPACES_JOINED = 25;

let viewer;
beforeAll(async () => {
  ({ viewer } = await seedTenant(app, async (make) => {
    const viewer = await make.person({ isGlobalAdmin: true });
    const joined = [];
    // Owners and workspaces differ from row to row, so that no cache can hide a statement.
    for (let row = 0; row < 100; row++) {
      const owner = await make.person();
      const own = await make.workspace(owner);
      await make.role(owner, own, 'ADMIN');
      if (row < WORKSPACES_JOINED) {
        await make.role(viewer, own, 'MEMBER');
        joined.push(own);
      }
      const workspace = joined[row % WORKSPACES_JOINED];
      const testCase = await make.object('Case', owner);
      const receiver = await make.object('NotificationReceiver', owner);
      const pipeline = await make.object('Pipeline', owner, workspace);
      const plan = await make.object('Plan', owner, workspace);
      const gatekeeper = await make.object('Gatekeeper', owner, workspace);
      await make.link(pipelineCases, pipeline, [testCase]);
      await make.link(PLANS.pipelines, plan, [pipeline]);
      await make.link(PLANS.receivers, plan, [receiver]);
      await make.link(GATEKEEPERS.pipelines, gatekeeper, [pipeline]);
      await make.execution(pipeline, owner);
    }
    return { viewer };
  }));
});

// On a slow machine, work would be put off to a later turn and so miss a shared statement.
beforeEach(() => jest.spyOn(performance, 'now').mockReturnValue(performance.now()));
afterEach(() => jest.restoreAllMocks());

/** One at a time, since answers that happen to come together share the statements that follow. */
function spyOnStatements() {
  const { reader } = app.services.database;
  const execute = reader.execute.bind(reader);
  let last = Promise.resolve();
  return jest.spyOn(reader, 'execute').mockImplementation((statement) => {
    const settled = last.then(() => nextTurn()).then(() => nextTurn());
    return (last = settled.then(() => execute(statement)));
  });
}

const PAGE = '(first: 3) { totalCount nodes { id } }';
const OWNED = 'permissions owner { name email }';

test.each([
  ['cases', `${OWNED} pipelines${PAGE}`],
  ['workspaces', `${OWNED} pipelines${PAGE} members(first: 3) { nodes { user { name } } }`],
  ['pipelines', `${OWNED} workspace { key } cases { key } executions${PAGE} lastExecution { id }`],
  ['plans', `${OWNED} blockedReason pipelines { key } receivers { name }`],
  ['gatekeepers', `${OWNED} blockedReason pipelines { key }`],
  ['notificationReceivers', `${OWNED} address plans${PAGE}`],
  ['users', `permissions ownedCases${PAGE} memberships(first: 3) { nodes { workspace { key } } }`],
  ['executions', 'pipeline { key } startedBy { name } cases { key }'],
  ['accessReview', 'user { name } roles { workspaceKey } owns { plans } findings { kind }'],
])('%s takes as many statements for 100 rows as for 5', async (list, selection) => {
  if (list === 'workspaces') app.allowOnly({ PIPELINE_LIST: ['GLOBAL_ADMIN'] });
  async function statementsFor(first) {
    const execute = spyOnStatements();
    const { nodes } = await viewer.get(`{ ${list}(first: ${first}) { nodes { ${selection} } } }`);
    const count = execute.mock.calls.length;
    execute.mockRestore();
    expect(nodes).toHaveLength(first);
    return count;
  }
  // A page that a walk does not fill takes one more statement, but only the first time.
  await statementsFor(100);
  const forFive = await statementsFor(5);
  expect(forFive).toBeGreaterThan(1);
  expect(await statementsFor(100)).toBe(forFive);
});
