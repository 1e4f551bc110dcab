import { seedTenant } from '../access/support/seed';
import { useApp } from '../access/support/shared-app';
import { DAY } from '../credentials/support';
import { mutate, read, trigger, update } from '../runs/support';
import { createCase, createPipeline, createWorkspace } from '../support/world';

const app = useApp({ env: { SESSION_HOURS: '100000' } });

// In their right order. Those that share a place tie, and are made in the order in which they stand.
const NAMES = [
  '10',
  '9',
  'a b',
  'ab',
  'Éclair',
  'eclair',
  'ECLAIR',
  'Ezra',
  'Øre',
  'zebra',
  'яблоко',
  '张伟',
  '\uFFFD',
  '😀',
];
const MADE = [9, 4, 13, 0, 5, 11, 2, 7, 12, 6, 1, 10, 3, 8];
const LISTS = {
  cases: 'Case',
  pipelines: 'Pipeline',
  plans: 'Plan',
  gatekeepers: 'Gatekeeper',
  notificationReceivers: 'NotificationReceiver',
};

/** The pipelines, plans and gatekeepers lie in three workspaces, with hidden ones between them. */
const seedNames = (type) =>
  seedTenant(app, async (make) => {
    const [viewer, other] = [await make.person({ isGlobalAdmin: true }), await make.person()];
    const places = [];
    for (let count = 0; count < 4; count++) places.push(await make.workspace(other));
    for (const place of places.slice(1)) await make.role(viewer, place, 'MEMBER');
    const rows = [];
    for (const [index, at] of MADE.entries()) {
      const times = { createdAt: 1000 * (at % 5), updatedAt: 1000 * (index % 3) };
      rows.push(
        await make.object(type, index % 4 ? other : viewer, places[1 + (index % 3)], {
          name: NAMES[at],
          ...times,
        }),
      );
      if (/^(Pipeline|Plan|Gatekeeper)$/.test(type)) await make.object(type, other, places[0]);
    }
    return { viewer, rows };
  });

/** All ids of a list, read three at a time from either end. */
async function walk(person, list, args, isBackward) {
  const ids = [];
  for (let cursor = null, hasMore = true; hasMore;) {
    const paging = isBackward ? 'last: 3, before: $cursor' : 'first: 3, after: $cursor';
    const { nodes, pageInfo } = await person.get(
      `query ($cursor: String) { ${list}(${paging} ${args}) { nodes { id } pageInfo { hasNextPage hasPreviousPage startCursor endCursor } } }`,
      { cursor },
    );
    ids[isBackward ? 'unshift' : 'push'](...nodes.map(({ id }) => id));
    expect(pageInfo[isBackward ? 'hasNextPage' : 'hasPreviousPage']).toBe(cursor !== null);
    [cursor, hasMore] = isBackward
      ? [pageInfo.startCursor, pageInfo.hasPreviousPage]
      : [pageInfo.endCursor, pageInfo.hasNextPage];
  }
  return ids;
}

test.each(Object.entries(LISTS))(
  '%s come in each order, from either end, and DESC is the exact reverse',
  async (list, type) => {
    const { viewer, rows } = await seedNames(type);
    const by = (valueOf) =>
      rows
        .toSorted((a, b) => Number(valueOf(a) > valueOf(b)) - Number(valueOf(a) < valueOf(b)))
        .map(({ id }) => id);
    const orders = {
      NAME: by(({ name }) => NAMES.indexOf(name)),
      CREATED_AT: by(({ createdAt }) => createdAt),
      UPDATED_AT: by(({ updatedAt }) => updatedAt),
      ...(type !== 'NotificationReceiver' && { KEY: by(({ key }) => key) }),
    };
    for (const isBackward of [false, true]) {
      expect(await walk(viewer, list, '', isBackward)).toEqual(rows.map(({ id }) => id));
      for (const [field, ids] of Object.entries(orders)) {
        expect(await walk(viewer, list, `orderBy: {field: ${field}}`, isBackward)).toEqual(ids);
        expect(
          await walk(viewer, list, `orderBy: {field: ${field}, direction: DESC}`, isBackward),
        ).toEqual(ids.toReversed());
      }
    }
  },
);

test('users and workspaces are sorted too, by the names that they have now', async () => {
  const { admin, lead, workspace } = await app.world();
  await createWorkspace(admin, { key: 'AAA', name: 'Middle' });
  await update(admin, 'Workspace', workspace, { name: 'Árbol' });
  await update(admin, 'User', lead, { name: 'Zoë' });
  const namesOf = async (list) =>
    (await admin.get(`{ ${list} { nodes { name } } }`)).nodes.map(({ name }) => name);
  expect(await namesOf('users(orderBy: {field: NAME})')).toEqual([
    'Admin',
    'member',
    'outsider',
    'owner',
    'Zoë',
  ]);
  expect(await namesOf('workspaces(orderBy: {field: NAME})')).toEqual(['Árbol', 'Middle']);
  expect(await namesOf('workspaces(orderBy: {field: KEY})')).toEqual(['Middle', 'Árbol']);
});

test('a cursor shows no value, serves its own order alone, and bounds a page at either end', async () => {
  const { viewer } = await seedNames('Case');
  const cursorsIn = async (order) =>
    (await viewer.get(`{ cases(first: 20 ${order}) { edges { cursor } } }`)).edges.map(
      ({ cursor }) => cursor,
    );
  const orders = [
    '',
    'orderBy: {field: NAME}',
    'orderBy: {field: NAME, direction: DESC}',
    'orderBy: {field: KEY}',
  ];
  const cursors = await Promise.all(orders.map(cursorsIn));
  expect(Buffer.from(cursors[1][9], 'base64url').toString()).not.toContain('zebra');
  expect(new Set(cursors[1].map(({ length }) => length)).size).toBe(1);
  for (const [own, order] of orders.entries()) {
    for (const field of ['after', 'before']) {
      const foreign = cursors[(own + 1) % orders.length][0];
      expect(
        await viewer.error(`{ cases(${field}: "${foreign}" ${order}) { totalCount } }`),
      ).toMatchObject({ code: 'BAD_USER_INPUT', field });
    }
  }
  const between = await viewer.get(
    `{ cases(after: "${cursors[1][3]}", before: "${cursors[1][6]}", ${orders[1]}) { nodes { name } } }`,
  );
  expect(between.nodes).toEqual([{ name: 'Éclair' }, { name: 'eclair' }]);
  for (const args of ['first: 25, last: 2', 'last: 101'])
    expect(await viewer.error(`{ cases(${args}) { totalCount } }`)).toMatchObject({
      code: 'BAD_USER_INPUT',
      field: 'last',
    });
});

describe('filters', () => {
  let world, made;
  beforeEach(async () => {
    world = await app.world();
    const { member, owner, outsider, admin } = world;
    made = [
      await createCase(member, { name: 'A', labels: ['smoke', 'ui'], executor: 'playwright' }),
      await createCase(owner, { name: 'B', labels: ['smoke'], executor: 'k6' }),
      await createCase(outsider, { name: 'C', labels: ['smoke test', 'Äpi'] }),
    ];
    await mutate(admin, `disableUser(id: "${outsider.id}") { id }`);
  });
  async function found(args, person = world.member, list = 'cases') {
    const { nodes, totalCount } = await person.get(
      `{ ${list}(${args}) { totalCount nodes { name } } }`,
    );
    expect(totalCount).toBe(nodes.length);
    return nodes.map(({ name }) => name).join();
  }
  const labels = async () =>
    (await world.member.get('{ caseLabels { label count } }')).map(
      ({ label, count }) => `${label} ${count}`,
    );

  test('find cases by all of their labels, whole, and by executor and owner', async () => {
    const { owner } = world;
    expect(await found('labels: [" smoke "]')).toBe('A,B');
    expect(await found('labels: ["ui", "smoke", "ui"]')).toBe('A');
    expect(await found('labels: ["smok"]')).toBe('');
    expect(await found('executor: "k6"')).toBe('B');
    expect(await found(`ownerId: "${owner.id}", labels: [], orderBy: {field: NAME}`)).toBe(
      'B,Sample Case',
    );
    expect([await found('ownerless: true'), await found('ownerless: false')]).toEqual([
      'C',
      'Sample Case,A,B',
    ]);
    expect(await found(`ownerId: "${owner.id}"`, world.member, 'pipelines')).toBe(
      'Sample Pipeline',
    );
  });

  test('caseLabels follows changes and deletions', async () => {
    expect(await labels()).toEqual(['Äpi 1', 'smoke 2', 'smoke test 1', 'ui 1']);
    await update(world.member, 'Case', made[0], { labels: ['new'] });
    await mutate(world.admin, `deleteCase(id: "${made[2].id}")`);
    expect(await labels()).toEqual(['new 1', 'smoke 1']);
  });

  test('sorting or filtering by a detail gives only the rows that the caller may read', async () => {
    app.allowOnly({ CASE_READ: ['OWNER'] });
    for (const args of [
      'labels: ["smoke"]',
      'orderBy: {field: CREATED_AT}',
      'orderBy: {field: UPDATED_AT}',
    ])
      expect(await found(args)).toBe('A');
    expect([await found('executor: "k6"'), await labels()]).toEqual(['', ['smoke 1', 'ui 1']]);
    expect(await found('orderBy: {field: NAME}, ownerless: false')).toBe('A,B,Sample Case');
    // A workspace's owner is one of its details.
    for (const args of [`ownerId: "${world.lead.id}"`, 'ownerless: false'])
      expect([
        await found(args, world.member, 'workspaces'),
        await found(args, world.lead, 'workspaces'),
      ]).toEqual(['', 'Sample Workspace']);
  });

  test('find audit events by outcome, and people by finding', async () => {
    const { admin, member, lead } = world;
    await member.error('mutation { createWorkspace(input: {key: "NEW", name: "A"}) { id } }');
    expect(
      (await admin.get('{ auditEvents(outcome: DENIED) { nodes { action } } }')).nodes,
    ).toEqual([{ action: 'createWorkspace' }]);
    await mutate(admin, `suspendUser(id: "${world.owner.id}") { id }`);
    app.advance(91 * DAY);
    await lead.get('{ me { id } }');
    const entries = async (args) =>
      (
        await admin.get(
          `{ accessReview(first: 9 ${args}) { nodes { user { id } findings { kind } } } }`,
        )
      ).nodes;
    const all = await entries('');
    for (const kind of ['DORMANT_ACCOUNT', 'UNUSED_ADMIN_RIGHTS', 'STOPPED_PLANS']) {
      const having = all.filter(({ findings }) => findings.some((each) => each.kind === kind));
      expect([having.length > 0, await entries(`finding: ${kind}`)]).toEqual([true, having]);
    }
    expect(await entries('finding: SOLE_GLOBAL_ADMIN')).toEqual([]);
  });
});

test('a key opens its object however it is typed, and tells nothing of one that is not listed', async () => {
  const { member, outsider, testCase, workspace, pipeline, plan, gatekeeper } = await app.world();
  const stranger = (await app.addTenant()).admin;
  for (const [type, { id, key }] of Object.entries({
    case: testCase,
    workspace,
    pipeline,
    plan,
    gatekeeper,
  })) {
    const query = (typed) => `{ ${type}ByKey(key: "${typed}") { id } }`;
    expect(await member.get(query(` ${key.toLowerCase().replace('-', ' – ')}\u00a0`))).toEqual({
      id,
    });
    const unknown = await member.error(query('NONE'));
    expect(unknown).toMatchObject({ code: 'NOT_FOUND', field: 'key' });
    expect(await (type === 'case' ? stranger : outsider).error(query(key))).toEqual(unknown);
  }
});

test("lastExecution is a pipeline's newest run, or null", async () => {
  const { owner, pipeline, workspace } = await app.world();
  const unrun = await createPipeline(owner, { workspaceId: workspace.id, caseIds: [] });
  await trigger(owner, pipeline);
  const newest = await trigger(owner, pipeline);
  const lastOf = async (each) =>
    (await read(owner, 'pipeline', each, 'lastExecution { id }')).lastExecution;
  expect([await lastOf(pipeline), await lastOf(unrun)]).toEqual([newest, null]);
});
