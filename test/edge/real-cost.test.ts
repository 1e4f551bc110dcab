import { getIntrospectionQuery } from 'graphql';
import { pipelineCases } from '../../src/features/pipelines/table';
import { seedTenant } from '../access/support/seed';
import { outcomeOf } from '../credentials/support';
import { mutate, trigger, update, using } from '../runs/support';
import { backDoor, startApp } from '../support/app';
import { aliased, times } from './support';

const LONG = '说'.repeat(10_000);

let app, lead, member, workspace, pipelines, cases;
beforeAll(async () => {
  app = await startApp({ env: { DATABASE_TIMEOUT_MS: '60000' } });
  ({ lead, member, workspace, pipelines, cases } = await seedTenant(app, async (make) => {
    const [lead, member] = [await make.person(), await make.person()];
    const workspace = await make.workspace(lead);
    await make.role(lead, workspace, 'ADMIN');
    await make.role(member, workspace, 'MEMBER');
    const [cases, pipelines] = [[], []];
    while (cases.length < 500)
      cases.push(await make.object('Case', lead, undefined, { description: LONG }));
    while (pipelines.length < 100) pipelines.push(await make.object('Pipeline', lead, workspace));
    for (const [index, pipeline] of pipelines.entries())
      await make.link(pipelineCases, pipeline, index === 0 ? cases : cases.slice(0, 100));
    return { lead, member, workspace, pipelines, cases };
  }));
});
afterEach(() => jest.restoreAllMocks());
afterAll(() => app.close());

/** The answer, with the statements that it took and the characters that those gave. */
async function measure(person, query, variables = undefined) {
  const execute = jest.spyOn(app.services.database.reader, 'execute').mockClear();
  const { data, errors = [] } = await person.send(query, variables);
  const results = await Promise.all(execute.mock.results.map(({ value }) => value));
  const statements = execute.mock.calls.map(([{ text }]) => text);
  return {
    data,
    errors,
    statements,
    read: JSON.stringify(results, (name, value) => (name === 'table' ? undefined : value)).length,
    ...errors[0]?.extensions,
  };
}

const withLimits = (env, work) =>
  using(startApp({ database: app.database, clock: app.clock, env }), (strict) =>
    work(strict.as(lead.token)),
  );

test.each([
  ['a broken escape', `query=${encodeURIComponent(aliased(300))}%23%`, 'MAX_ALIASES'],
  ['variables', `query={__typename}&variables=[${'0,'.repeat(200)}0]`, 'MAX_OBJECTS'],
])('a GET with %s is measured as it would be run', (_what, search, limit) =>
  using(startApp({ database: app.database, env: { MAX_OBJECTS: '100' } }), async ({ url }) => {
    const response = await fetch(`${url}/graphql?${search}`, {
      headers: { 'apollo-require-preflight': '1' },
    });
    expect((await response.json()).errors[0].extensions.limit).toBe(limit);
  }),
);

test('introspection is bounded in bytes and in values, without a token too', async () => {
  const long = await app.anonymous.error(
    `{__schema{types{fields{${'A'.repeat(1_000_000)}:name}}}}`,
  );
  const inner = 'fields { name description args { name description type { name kind } } }';
  const one = `__type(name: "Query") { fields { type { ...F } } }`;
  const wide = await app.anonymous.error(
    `{ ${times(100, (n) => `a${n}: ${one}`)} } fragment F on __Type { ${inner} }`,
  );
  expect([long.limit, wide.limit]).toEqual(['MAX_RESPONSE_BYTES', 'MAX_OBJECTS']);
  expect(await outcomeOf(app.anonymous, getIntrospectionQuery())).toBe('OK');
});

test.each([
  [
    'first',
    '{me{...on Node{...on Case{x:pipelines{__typename}} ...on User{x:ownedCases(first:1000){nodes{id}}}}}}',
  ],
  [
    'search',
    'query ($s: String) { cases { nodes { owner { ownedCases { nodes { pipelines(search: $s) { totalCount } } } } } } }',
  ],
])('%s is checked once, before any resolver', async (field, query) => {
  const s = `${' '.repeat(450_000)}a`;
  const answer = await measure(lead, query, { s });
  expect(answer).toMatchObject({ code: 'BAD_USER_INPUT', field, data: undefined });
  expect([answer.errors.length, answer.statements.length]).toEqual([1, 1]);
});

test('repeats of a field with long arguments are refused before they are compared', async () => {
  const field = `users(status: [${times(35, () => 'ACTIVE')}]) { totalCount }`;
  expect((await lead.error(`{ ${times(100, () => field)} }`)).limit).toBe('MAX_REPEATS');
});

test('an answer that would be too large is refused before most of it is read', async () => {
  const answer = await measure(
    lead,
    '{ pipelines(first: 100) { nodes { cases { description } } } }',
  );
  expect(answer).toMatchObject({ limit: 'MAX_RESPONSE_BYTES', max: 32 * 2 ** 20, data: null });
  expect(answer.read).toBeLessThan(10_000_000);
});

test('MAX_RESPONSE_BYTES counts bytes, and a mutation past it says that it was carried out', () =>
  withLimits({ MAX_RESPONSE_BYTES: '30100' }, async (strict) => {
    const { id } = cases[499];
    expect(await strict.get(`{ case(id: "${id}") { description } }`)).toEqual({
      description: LONG,
    });
    expect(
      (await strict.error(`{ case(id: "${id}") { description ${'a'.repeat(100)}: id } }`)).limit,
    ).toBe('MAX_RESPONSE_BYTES');
    const { data, errors } = await strict.send(`mutation {
      a: updateCase(id: "${id}", input: {name: "Renamed"}) { description again: description }
      b: updateCase(id: "${id}", input: {}) { name } }`);
    expect(data).toEqual({ a: null, b: { name: 'Renamed' } });
    expect(errors).toMatchObject([
      { path: ['a'], message: expect.stringContaining('was carried out') },
    ]);
  }));

test.each([
  ['MAX_STATEMENTS', '5', `{ ${times(6, (n) => `a${n}: cases(search: "${n}") { totalCount }`)} }`],
  ['MAX_READ_BYTES', '5000', '{ cases(first: 100) { nodes { id } } }'],
  ['MAX_REQUEST_MS', '1', '{ pipelines(first: 100) { nodes { cases { owner { name } } } } }'],
  ['MAX_OBJECTS', '800', '{ pipelines(first: 1) { nodes { cases { owner { id } } } } }'],
])('%s stops a query while it runs', (limit, max, query) =>
  withLimits({ [limit]: max }, async (strict) => {
    const { data, errors } = await strict.send(query);
    expect([data, errors.map(({ extensions }) => extensions.limit)]).toEqual([null, [limit]]);
    expect(await outcomeOf(lead, query)).toBe('OK');
  }),
);

test('equal counts are made once', async () => {
  const { data, statements } = await measure(
    lead,
    '{cases(first:100){nodes{owner{ownedCases(first:100){nodes{owner{ownedCases(first:0){totalCount}}}}}}}}',
  );
  expect(data.cases.nodes[99].owner.ownedCases.nodes[99].owner.ownedCases.totalCount).toBe(500);
  expect(statements.join().match(/COUNT\(\*\) AS total/g)).toHaveLength(1);
});

test('errors past MAX_ERRORS are counted, and a flood of denials is stopped', async () => {
  const denied = 'workspace { description version createdAt updatedAt }';
  const few = await measure(
    member,
    `{ pipelines(first: 100) { nodes { ${times(3, (n) => `a${n}: ${denied}`)} } } }`,
  );
  expect([few.data.pipelines.nodes.length, few.errors.length]).toEqual([100, 1000]);
  expect(few.errors.at(-1).message).toMatch(/^201 more errors/);
  const flood = await measure(
    member,
    `{ pipelines(first: 100) { nodes { ${times(99, (n) => `a${n}: ${denied}`)} } } }`,
  );
  expect([flood.data, flood.errors.length, flood.limit]).toEqual([null, 1, 'MAX_ERRORS']);
});

test('runs share the versions of their cases, which stay as they were and are read only as asked', async () => {
  for (let count = 0; count < 20; count++) await trigger(lead, pipelines[0]);
  await update(lead, 'Case', cases[0], { description: 'Changed' });
  await trigger(lead, pipelines[0]);
  expect(await app.query('SELECT COUNT(*) AS total FROM case_versions')).toEqual([{ total: 501 }]);

  const names = await measure(lead, '{ executions(first: 99) { nodes { cases { name } } } }');
  expect(names.data.executions.nodes.map((run) => run.cases.length)).toEqual(Array(21).fill(500));
  expect(names.read).toBeLessThan(LONG.length * 50);
  const claimed = await mutate(
    lead,
    `claimExecution(workspaceId: "${workspace.id}") { cases { description } }`,
  );
  expect(claimed.cases).toEqual(Array(500).fill({ description: LONG }));
});

test('60 cases of 100,000 Chinese characters are stored, queued and given to a runner', () =>
  withLimits({ MAX_DESCRIPTION_LENGTH: '100000', DATABASE_TIMEOUT_MS: '60000' }, async (strict) => {
    const description = LONG.repeat(10);
    const { id } = await app.transact(lead.tenantId, async (tx) => {
      const table = app.services.catalog.tableOfType('Case');
      const rows = cases.slice(0, 60).map((row, n) => ({
        ...row,
        description,
        key: `K${n}`,
        id: `cas_${String(n).padStart(28, '0')}`,
      }));
      await backDoor(tx).insertAll(table, rows);
      await backDoor(tx).delete(pipelineCases.table, { parentId: pipelines[99].id });
      await backDoor(tx).insertAll(
        pipelineCases.table,
        rows.map((row, position) => ({ parentId: pipelines[99].id, childId: row.id, position })),
      );
      return pipelines[99];
    });
    const run = await mutate(strict, `triggerPipeline(id: "${id}") { cases { description } }`);
    expect(run.cases.map((each) => each.description === description)).toEqual(Array(60).fill(true));
  }));
