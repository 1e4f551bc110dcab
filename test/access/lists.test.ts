import { startApp } from '../support/app';
import { forAnyCaller, listName, visible } from './support/any-caller';
import { call, callEach, forbidden, idsOf } from './support/calls';
import { IN_WORKSPACE, LISTED_TYPES, ROWS } from './support/model';

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.close());

test('a list, its count and `permissions` hold exactly what the model allows', () => {
  const lists = LISTED_TYPES.map(
    (type) => `${listName(type)} { totalCount nodes { id permissions } }`,
  );
  const query = `{ ${lists.join(' ')} executions { totalCount nodes { id } } }`;

  return forAnyCaller(app, 1, 8, async (person, world, can) => {
    const { data, errors } = await person.send(query);
    expect(errors).toBeUndefined();
    for (const type of [...LISTED_TYPES, 'Execution']) {
      const expected = visible(world, can, type);
      const { nodes, totalCount } = data[listName(type)];
      expect([type, idsOf(nodes), totalCount]).toEqual([type, idsOf(expected), expected.length]);
      if (type === 'Execution') continue;

      const rows = ROWS.filter((row) => row.toward === type && !row.namesWorkspace);
      const isAsked = (permission) => rows.some((row) => row.permission === permission);
      expect(nodes.map(({ permissions }) => permissions.filter(isAsked))).toEqual(
        expected.map((object) =>
          rows.filter(({ label }) => can(label, object)).map(({ permission }) => permission),
        ),
      );
    }
  });
});

test("the tenant's `permissions` are the rows that are asked of it", () =>
  forAnyCaller(app, 2, 4, async (person, { tenant }, can) => {
    const [{ value }] = await callEach(person, 'tenant', [{}], 'permissions');
    const allowed = ROWS.filter((row) => row.toward === 'Tenant' && can(row.label, tenant));
    expect(value).toEqual(
      can('Tenant.read', tenant)
        ? { permissions: allowed.map(({ permission }) => permission) }
        : null,
    );
  }));

test('a look-up by id succeeds exactly where `read` is allowed', () =>
  forAnyCaller(app, 3, 4, async (person, world, can) => {
    const asked = [
      ...LISTED_TYPES.flatMap((type) => world[type].map((row) => [row.id, `${type}.read`, row])),
      ...world.Execution.map(({ id, pipeline }) => [id, 'Pipeline.read', pipeline]),
    ];
    const answers = await callEach(
      person,
      'node',
      asked.map(([id]) => ({ id })),
      'id',
    );
    expect(answers.map(({ value, error }) => value?.id ?? error.code)).toEqual(
      asked.map(([id, label, object]) => (can(label, object) ? id : 'FORBIDDEN')),
    );
  }));

test('pages are full, and give each visible row once and in order', () =>
  forAnyCaller(app, 4, 3, async (person, world, can) => {
    for (const type of ['Case', 'Pipeline', 'Execution']) {
      const expected = idsOf(visible(world, can, type));
      const query = `query ($after: String) { ${listName(type)}(first: 2, after: $after) {
        totalCount edges { node { id } } pageInfo { hasNextPage endCursor } } }`;
      let after;
      for (let start = 0; start === 0 || start < expected.length; start += 2) {
        const { totalCount, edges, pageInfo } = await person.get(query, { after });
        expect([edges.map(({ node }) => node.id), totalCount, pageInfo.hasNextPage]).toEqual([
          expected.slice(start, start + 2),
          expected.length,
          start + 2 < expected.length,
        ]);
        after = pageInfo.endCursor;
      }
    }
  }));

test("one workspace's list is its part of the whole, and forbidden only when that is empty", () =>
  forAnyCaller(app, 5, 6, async (person, world, can) => {
    for (const type of IN_WORKSPACE) {
      const places = world.Workspace.map(({ id }) => ({ workspaceId: id }));
      const answers = await callEach(person, listName(type), places, 'totalCount nodes { id }');
      answers.forEach(({ value, error }, index) => {
        const { workspaceId } = places[index];
        const expected = visible(world, can, type).filter((row) => row.workspaceId === workspaceId);
        expect(idsOf(value?.nodes ?? [])).toEqual(idsOf(expected));
        expect(value?.totalCount ?? 0).toBe(expected.length);
        if (error) expect(error).toMatchObject(forbidden(`${type.toUpperCase()}_LIST`));
        const couldShowAny = [person.id, null].some((ownerId) =>
          can(`${type}.list`, { workspaceId, ownerId }),
        );
        if (!couldShowAny) expect(error).toBeDefined();
      });
    }
  }));

test("what a user owns is listed under the caller's rights, not the user's", () =>
  forAnyCaller(app, 6, 4, async (person, world, can) => {
    const types = LISTED_TYPES.filter((type) => type !== 'User');
    const lists = types.map((type) => `${type}: owned${type}s { totalCount nodes { id } }`);
    const { nodes } = await call(person, 'users', { first: 6 }, `nodes { id ${lists.join(' ')} }`);
    for (const user of nodes) {
      for (const type of types) {
        // A workspace's owner is one of its details.
        const expected = visible(world, can, type).filter(
          (row) => row.ownerId === user.id && (type !== 'Workspace' || can('Workspace.read', row)),
        );
        expect(user[type]).toEqual({
          totalCount: expected.length,
          nodes: expected.map(({ id }) => ({ id })),
        });
      }
    }
  }));
