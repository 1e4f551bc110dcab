import fc from 'fast-check';
import { graphql } from 'graphql';
import { Context, internalRequest, readCaller } from '../../src/access';
import { hashToken } from '../../src/platform';
import { Run } from '../../src/server/graphql-executor/run';
import { guardSchema } from '../../src/server/guard';
import { buildContract } from '../../src/server/schema';
import { anyMatrix, shipped } from '../matrix/support';
import { startApp } from '../support/app';
import { runs } from '../support/random';
import { buildWorld, createPipeline, createReceiver, createWorkspace } from '../support/world';
import { randomOperation } from './random-operation';

const { DIFFERENTIAL_SEED: SEED = 20261221, DIFFERENTIAL_RUNS: RUNS = runs(30, 80) } = process.env;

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

/** graphql-js and a shield rule on every field: no plan, and no pass in front. */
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

/** The start of an error's path that leads to null. */
function nulledBy(data, { path = [] }) {
  const valueAt = (keys) => keys.reduce((outer, key) => outer?.[key], data);
  let length = 0;
  while (length < path.length && valueAt(path.slice(0, length)) !== null) length += 1;
  return path.slice(0, length);
}

// The specification leaves open the order of errors, and which are told of an object that one of
// them has erased. As text, the data also shows the order of its fields.
function comparable({ data, errors = [] }) {
  const erasing = errors.filter((error) => nulledBy(data, error).length < error.path?.length);
  const told = errors
    .filter((error) => !erasing.includes(error))
    .map(({ path, message, locations, extensions }) => ({ path, message, locations, extensions }));
  const erased = erasing.map((error) => [nulledBy(data, error), error.extensions.code]);
  const texts = (values) => values.map((value) => JSON.stringify(value)).sort();
  return { data: JSON.stringify(data), told: texts(told), erased: [...new Set(texts(erased))] };
}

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
    env: { MAX_OBJECTS: '10000000', MAX_BAD_LINKS: '10000000' },
  });
  const plain = plainStackOf(app);
  const seen = { clean: 0, denied: 0 };
  const planned = jest.spyOn(Run.prototype, 'result').mockClear();
  try {
    await fc.assert(
      fc.asyncProperty(
        fc.gen(),
        fc.noBias(fc.constantFrom(...people)),
        async (generate, { token }) => {
          const { query, ...given } = randomOperation(plain.schema, generate, ids);
          // The second finds the plan of the first, which must not serve if a directive differs.
          for (const variables of [given.variables, given.otherVariables]) {
            const expected = await plain.run(token, { query, variables });
            expect(expected.data).toBeDefined();
            seen[expected.errors ? 'denied' : 'clean'] += 1;
            const tuned = await app.as(token).send(query, variables);
            expect({ query, variables, ...comparable(tuned) }).toEqual({
              query,
              variables,
              ...comparable(expected),
            });
          }
        },
      ),
      { seed: Number(SEED), numRuns: Number(RUNS), endOnFailure: true },
    );
  } finally {
    await app.close();
  }
  expect(Math.min(seen.clean, seen.denied)).toBeGreaterThan(5);
  expect(planned).toHaveBeenCalledTimes(seen.clean + seen.denied);
});
