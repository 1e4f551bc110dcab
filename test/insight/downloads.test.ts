import { once } from 'node:events';
import { get } from 'node:http';
import { finished } from 'node:stream/promises';
import { parse } from 'csv-parse/sync';
import { audit } from '../../src/access';
import { forAnyCaller } from '../access/support/any-caller';
import { call, idsOf } from '../access/support/calls';
import { LISTED_TYPES } from '../access/support/model';
import { startApp } from '../support/app';
import { permatrix } from '../support/processes';
import { buildWorld } from '../support/world';

let app, shipped;
beforeAll(async () => {
  app = await startApp();
  shipped = app.services.matrix;
});
afterEach(() => {
  app.services.matrix = shipped;
  jest.restoreAllMocks();
});
afterAll(() => app.close());

const headersOf = ({ token }) => (token ? { authorization: `Bearer ${token}` } : {});
const download = (person, file) =>
  fetch(`${app.url}/exports/${file}`, { headers: headersOf(person) });
const textOf = async (response) => Buffer.from(await response.arrayBuffer()).toString();
const rowsOf = async (response) => parse(await textOf(response), { bom: true, columns: true });
const refusalOf = async (response) => ({
  status: response.status,
  ...(await response.json()).errors[0].extensions,
  sentence: undefined,
});

test('who may see everything gets the files of the command line', async () => {
  const { tenant, admin, workspace, lead } = await buildWorld(app);
  await call(lead, 'grantWorkspaceAccess', { workspaceId: workspace.id, userId: admin.id });
  const printed = async (...args) => (await permatrix(args, { env: app.database.env })).stdout;
  for (const name of ['audit', 'review'])
    expect(await textOf(await download(admin, `${name}.csv`))).toBe(
      await printed(name, '--tenant', tenant.slug),
    );
  expect(await textOf(await download(admin, 'matrix.csv'))).toBe(
    await printed('matrix', 'show', '--format', 'csv'),
  );
});

test('a download needs a working token, and names the filter that is wrong', async () => {
  const [{ admin, member }, abroad] = [await buildWorld(app), await buildWorld(app)];
  await call(admin, 'suspendUser', { id: member.id });
  for (const file of ['audit.csv', 'review.csv', 'matrix.csv'])
    for (const person of [{}, member])
      expect(await refusalOf(await download(person, file))).toEqual({
        status: 401,
        code: 'UNAUTHENTICATED',
      });

  for (const [query, status, field] of [
    ['sinse=2030-01-01', 400, 'filter'],
    ['since=soon', 400, 'since'],
    ['outcome=failed', 400, 'outcome'],
    ['action=a&action=b', 400, 'action'],
    [`search=${'a'.repeat(300)}`, 400, 'search'],
    [`actorId=${abroad.admin.id}`, 404, 'actorId'],
    [`targetId=${abroad.pipeline.id}`, 404, 'targetId'],
  ])
    expect(await refusalOf(await download(admin, `audit.csv?${query}`))).toMatchObject({
      status,
      field,
    });

  const found = await rowsOf(
    await download(admin, 'audit.csv?outcome=done&action=suspendUser&search=MEMBER'),
  );
  expect(found).toMatchObject([{ actorId: admin.id, targetName: 'member' }]);
});

test('under any matrix, names are shown, found and downloaded exactly where they may be seen', async () => {
  const logged = new Set();
  const counts = { shown: 0, hidden: 0, refused: 0 };
  await forAnyCaller(app, 21, 5, async (person, world, can) => {
    const { tenant } = world;
    const targets = [
      ...LISTED_TYPES.flatMap((type) => world[type].map((row) => ({ row, type, named: row }))),
      ...world.Execution.map((row) => ({ row, type: 'Pipeline', named: row.pipeline })),
    ];
    if (!logged.has(tenant.id))
      await app.transact(tenant.id, async (tx) => {
        logged.add(tenant.id);
        for (const { row } of targets) audit(tx, { id: row.id }, { ownAction: 'x' });
      });
    if (!can('User.list_all_status', tenant)) {
      counts.refused += 1;
      for (const file of ['audit.csv', 'review.csv'])
        expect(await refusalOf(await download(person, file))).toEqual({
          ...{ status: 403, code: 'FORBIDDEN', permission: 'USER_LIST_ALL_STATUS' },
        });
      return;
    }

    const names = targets.map(({ type, named }) =>
      can(`${type}.list`, named) || can(`${type}.read`, named) ? named.name : null,
    );
    for (const name of names) counts[name ? 'shown' : 'hidden'] += 1;
    const events = async (args) =>
      (
        await call(
          person,
          'auditEvents',
          { first: 100, action: 'x', ...args },
          'nodes { targetId targetName }',
        )
      ).nodes.reverse();
    expect((await events()).map(({ targetName }) => targetName)).toEqual(names);
    for (const search of ['Sample', 'user-'])
      expect((await events({ search })).map(({ targetId }) => targetId)).toEqual(
        targets.filter((_, index) => names[index]?.includes(search)).map(({ row }) => row.id),
      );
    const rows = await rowsOf(await download(person, 'audit.csv?action=x'));
    expect(rows.map(({ targetName }) => targetName || null)).toEqual(names);

    const people = (await rowsOf(await download(person, 'review.csv'))).filter(
      ({ status }) => status,
    );
    expect(people.map(({ id, email }) => [id, email])).toEqual(
      world.User.filter((user) => can('User.list', user)).map((user) => [
        user.id,
        can('User.read', user) ? user.email : '',
      ]),
    );
  });
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(5);
});

test("an actor's name is found and downloaded only where it may be seen", async () => {
  const { admin, lead } = await buildWorld(app);
  const byLead = idsOf(
    (
      await call(
        admin,
        'auditEvents',
        { actorId: lead.id, action: 'grantWorkspaceAccess' },
        'nodes { id }',
      )
    ).nodes,
  );
  const found = async () =>
    idsOf(
      (
        await call(
          admin,
          'auditEvents',
          { search: 'LEAD', action: 'grantWorkspaceAccess' },
          'nodes { id }',
        )
      ).nodes,
    );
  const actors = async () =>
    new Set(
      (await rowsOf(await download(admin, 'audit.csv?action=grantWorkspaceAccess'))).map(
        ({ actorName }) => actorName,
      ),
    );
  expect(byLead.length).toBeGreaterThan(0);
  expect([await found(), await actors()]).toEqual([byLead, new Set(['lead'])]);
  app.services.matrix = { ...shipped, USER_LIST: 1, USER_READ: 1 };
  expect([await found(), await actors()]).toEqual([[], new Set([''])]);
});

test('a download whose caller loses the right breaks off, and does not look whole', async () => {
  const { tenant, admin } = await buildWorld(app);
  await app.transact(tenant.id, async (tx) => {
    for (let count = 0; count < 600; count++) audit(tx, { id: `sample-${count}` });
  });
  const { reader } = app.services.database;
  const execute = reader.execute.bind(reader);
  let batches = 0;
  jest.spyOn(reader, 'execute').mockImplementation((statement) => {
    if (statement.text.includes('audit_events') && (batches += 1) === 2)
      app.services.matrix = { ...shipped, USER_LIST_ALL_STATUS: 0 };
    return execute(statement);
  });
  const [response] = await once(
    get(`${app.url}/exports/audit.csv`, { headers: headersOf(admin) }),
    'response',
  );
  let text = '';
  response.on('data', (chunk) => (text += chunk));
  await expect(finished(response)).rejects.toThrow('aborted');
  expect(text.match(/^aud_/gm)?.length ?? 0).toBeLessThanOrEqual(500);
});
