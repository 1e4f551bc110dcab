import fc from 'fast-check';
import { graphql } from 'graphql';
import * as jit from 'graphql-jit';
import { Context, hashToken, internalRequest, readCaller } from '../../src/context';
import { guardSchema } from '../../src/server/guard';
import { buildContract } from '../../src/server/schema';
import { anyMatrix, shipped } from '../matrix/support';
import { startApp } from '../support/app';
import { buildWorld, createPipeline, createReceiver, createWorkspace } from '../support/world';
import { randomOperation } from './random-operation';

jest.mock('graphql-jit', () => {
  const actual = jest.requireActual('graphql-jit');
  return { ...actual, compileQuery: jest.fn(actual.compileQuery) };
});

let home, people, ids;

beforeAll(async () => {
  home = await startApp();
  const world = await buildWorld(home);
  const { admin, lead, owner, member, outsider } = world;
  const second = await createWorkspace(admin, { key: 'TWO', ownerId: member.id });
  const pipeline = await createPipeline(member, {
    workspaceId: second.id,
    caseIds: [world.testCase.id],
  });
  const receiver = await createReceiver(member, {
    kind: 'WEBHOOK',
    address: 'https://example.com/hook',
  });
  const execution = await owner.get(
    `mutation { triggerPipeline(id: "${world.pipeline.id}") { id } }`,
  );
  people = [admin, lead, owner, member, outsider];
  const objects = {
    User: people,
    Workspace: [world.workspace, second],
    Case: [world.testCase],
    Pipeline: [world.pipeline, pipeline],
    Plan: [world.plan],
    Gatekeeper: [world.gatekeeper],
    Receiver: [world.receiver, receiver],
    Execution: [execution],
    Tenant: [world.tenant, await home.addTenant()],
  };
  ids = Object.fromEntries(
    Object.entries(objects).map(([type, all]) => [type, all.map(({ id }) => id)]),
  );
});
afterAll(() => home.close());

/** graphql-js and a shield rule on every field: nothing compiled, and no pass in front. */
function plainStackOf({ services }) {
  const schema = guardSchema(buildContract(services.matrix).schema, { fastPass: false });
  async function run(token, { query, variables }) {
    const tokenHash = hashToken(token);
    const caller = await readCaller(services, services.database.reader, tokenHash);
    const request = {
      ...internalRequest(),
      bearer: { tokenHash, tenantId: caller.principal.person.tenantId },
    };
    const contextValue = new Context(services, request).actAs(caller);
    return JSON.parse(
      JSON.stringify(
        await graphql({ schema, source: query, variableValues: variables, contextValue }),
      ),
    );
  }
  return { schema, run };
}

// The specification leaves the order of errors open.
const comparable = ({ data, errors = [] }) => ({
  data,
  errors: errors
    .map(({ path, message, locations, extensions }) =>
      JSON.stringify({ path, message, locations, extensions }),
    )
    .sort(),
});

const matrices = [
  ['the shipped matrix', shipped],
  ...fc
    .sample(anyMatrix, { seed: 6, numRuns: 3 })
    .map((matrix, index) => [`random matrix ${index}`, { ...matrix, TENANT_ACCESS: 31 }]),
];

test.each(matrices)('under %s, the tuned and the plain path answer alike', async (_, matrix) => {
  const app = await startApp({
    database: home.database,
    clock: home.clock,
    matrix,
    // The tuned path is asked more often, so it would reach a rate limit first.
    env: { MAX_OBJECTS: '10000000', MAX_BAD_LINKS: '10000000' },
  });
  const plain = plainStackOf(app);
  const seen = { clean: 0, denied: 0 };
  jit.compileQuery.mockClear();
  try {
    await fc.assert(
      fc.asyncProperty(
        fc.gen(),
        fc.noBias(fc.constantFrom(...people)),
        async (generate, { token }) => {
          const operation = randomOperation(plain.schema, generate, ids);
          const expected = await plain.run(token, operation);
          expect(expected.data).toBeDefined();
          seen[expected.errors ? 'denied' : 'clean'] += 1;
          // A query is compiled when it comes for the third time.
          for (let sending = 0; sending < (operation.isMutation ? 1 : 3); sending++) {
            const tuned = await app.as(token).send(operation.query, operation.variables);
            expect({ ...operation, ...comparable(tuned) }).toEqual({
              ...operation,
              ...comparable(expected),
            });
          }
        },
      ),
      { seed: 20261221, numRuns: 80, endOnFailure: true },
    );
  } finally {
    await app.close();
  }
  expect(Math.min(seen.clean, seen.denied)).toBeGreaterThan(5);
  expect(jit.compileQuery.mock.calls.length).toBeGreaterThan(30);
});
