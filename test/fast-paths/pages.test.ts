import fc from 'fast-check';
import { pipelines } from '../../src/features/pipelines/table';
import { NEWEST_FIRST, OLDEST_FIRST, positionOf, readPages, Store } from '../../src/platform/db';
import { scopeRanges } from '../../src/resources';
import { walkToPage } from '../../src/resources/walk';
import { startApp } from '../support/app';
import { createPipeline, createWorkspace, grant } from '../support/world';

let app, tenant, people, workspaces;

/** Four workspaces with two owners, whose pipelines lie among those of another tenant. */
beforeAll(async () => {
  app = await startApp({ env: { MAX_NAME_LENGTH: '400' } });
  tenant = await app.addTenant();
  people = [await tenant.addUser(), await tenant.addUser()];
  workspaces = [];
  for (const key of ['AAA', 'BBB', 'CCC', 'DDD']) {
    workspaces.push(await createWorkspace(tenant.admin, { key, ownerId: people[0].id }));
    await grant(people[0], workspaces.at(-1), people[1]);
  }
  const stranger = (await app.addTenant()).admin;
  const elsewhere = await createWorkspace(stranger, { key: 'AAA' });
  for (let number = 0; number < 40; number++) {
    const workspaceId = workspaces[number % 4].id;
    await createPipeline(people[Number(number % 3 === 0)], { workspaceId, caseIds: [] });
    if (number % 5 === 0)
      await createPipeline(stranger, { workspaceId: elsewhere.id, caseIds: [] });
  }
});
afterAll(() => app.close());
afterEach(() => jest.restoreAllMocks());

test('a walk gives the very page that the ranges give, or none', async () => {
  const store = new Store(app.services.database.reader, tenant.id);
  const rows = await store.select(pipelines, { version: 1 });
  const anyPosition = fc.option(
    fc.constantFrom(...rows.map((row) => positionOf(OLDEST_FIRST, row))),
  );
  const anyReach = fc.constantFrom('all', 'own', 'others', 'none');
  const seen = { walked: 0, missed: 0 };
  await fc.assert(
    fc.asyncProperty(
      fc.record({
        personId: fc.constantFrom(...people.map(({ id }) => id)),
        elsewhere: fc.constantFrom('own', 'none'),
        reaches: fc.array(anyReach, { minLength: 2, maxLength: 4 }),
      }),
      fc.record({
        order: fc.constantFrom(OLDEST_FIRST, NEWEST_FIRST),
        after: anyPosition,
        before: fc.oneof(fc.constant(null), anyPosition),
        limit: fc.integer({ min: 1, max: 6 }),
      }),
      async ({ reaches, ...rest }, query) => {
        const groups = new Map(
          reaches
            .map((reach, index) => [workspaces[index].id, reach])
            .filter(([, reach]) => reach !== rest.elsewhere),
        );
        const scope = { ...rest, groups };
        const walked = await walkToPage(store, pipelines, scope, query);
        seen[walked ? 'walked' : 'missed'] += 1;
        const ranges = scopeRanges(store, pipelines, scope);
        if (walked)
          expect([walked]).toEqual(await readPages(store, pipelines, [{ ...query, ranges }]));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
  expect(Math.min(seen.walked, seen.missed)).toBeGreaterThan(50);
});

test('pages are whole where walks end, and a walk in vain is not tried again at once', async () => {
  const execute = jest.spyOn(app.services.database.reader, 'execute');
  const walks = () => execute.mock.calls.filter(([{ text }]) => /seq <= /.test(text)).length;
  async function allIds() {
    const ids = [];
    for (let after = null, more = true; more;) {
      const { nodes, pageInfo } = await people[0].get(
        'query ($after: String) { pipelines(first: 15, after: $after) { nodes { id } pageInfo { hasNextPage endCursor } } }',
        { after },
      );
      ids.push(...nodes.map(({ id }) => id));
      [after, more] = [pageInfo.endCursor, pageInfo.hasNextPage];
    }
    return ids;
  }
  const stored = await app.query(
    'SELECT id FROM pipelines WHERE tenantId = ? ORDER BY seq',
    tenant.id,
  );
  expect(await allIds()).toEqual(stored.map(({ id }) => id));
  expect(walks()).toBe(3);
  expect(await allIds()).toEqual(stored.map(({ id }) => id));
  expect(walks()).toBe(3);
});

test('a search finds any part of a name, whether or not its index holds the name', async () => {
  const [person] = people;
  const { id } = await createPipeline(person, { workspaceId: workspaces[1].id, caseIds: [] });
  const found = (search) =>
    person.get(
      'query ($search: String) { pipelines(search: $search) { totalCount nodes { id } } }',
      {
        search,
      },
    );
  const rename = (name) =>
    person.get(
      `mutation ($name: String) { updatePipeline(id: "${id}", input: { name: $name }) { id } }`,
      {
        name,
      },
    );
  // With its key, the second is the longest that the index holds, and the third is too long.
  for (const [length, word] of [
    [0, '夜间回归'],
    [240, '冒烟测试'],
    [241, 'Süße'],
    [390, '😀🚀🙂🌙'],
    [0, 'nightly'],
  ]) {
    await rename(`${'x'.repeat(length)} ${word}`);
    const part = [...word].slice(1, 3).join('');
    expect([word, await found(part)]).toEqual([word, { totalCount: 1, nodes: [{ id }] }]);
    expect(await found(`${part}q`)).toEqual({ totalCount: 0, nodes: [] });
  }
  expect(await found('冒烟')).toEqual({ totalCount: 0, nodes: [] });
});
