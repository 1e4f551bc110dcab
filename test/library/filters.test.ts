import fc from 'fast-check';
import { DataSource, EntitySchema } from 'typeorm';
import { parseMatrix, typeormLoader } from '../../src';
import { createDatabase, dialect } from '../support/database';
import { createWiki, CSV, model, person } from './wiki';

const id = { type: 'integer', primary: true, generated: true };
const column = (type, name) => ({ type, name, nullable: true });
const orgId = column('varchar', 'org_id');

let place, source, rows;
beforeAll(async () => {
  place = await createDatabase();
  source = await new DataSource({
    ...(dialect === 'mysql'
      ? { type: 'mysql', url: place.url }
      : { type: 'better-sqlite3', database: ':memory:' }),
    synchronize: true,
    entities: [
      new EntitySchema({ name: 'Team', columns: { id, orgId } }),
      new EntitySchema({
        name: 'Page',
        columns: {
          id,
          orgId,
          teamId: column('integer', 'team_id'),
          authorId: column('varchar', 'by'),
        },
      }),
    ],
  }).initialize();
  const orgs = ['o1', 'o2', null];
  const pages = orgs.flatMap((orgId) =>
    [1, 2, 3, null].flatMap((teamId) =>
      ['7', '7abc', null].map((authorId) => ({ orgId, teamId, authorId })),
    ),
  );
  rows = {
    Team: await source.getRepository('Team').save([...orgs, 'o1'].map((orgId) => ({ orgId }))),
    Page: await source.getRepository('Page').save(pages),
  };
});
afterAll(async () => {
  await source.destroy();
  await place.drop();
});

/** An adapter that was written by hand against the filter's JSON. */
function matches(filter, row) {
  if (filter.and) return filter.and.every((part) => matches(part, row));
  if (filter.or) return filter.or.some((part) => matches(part, row));
  const value = row[filter.property];
  const isAmong = value !== null && (filter.in ?? filter.notIn).map(String).includes(String(value));
  return filter.in ? isAmong : !isAmong;
}

/** The reading of the matrix, written apart from the engine. */
function expected(cells, caller, [type, permission], row) {
  if (!caller || row.orgId !== caller.tenantId) return false;
  const { permissions, groups } = caller.limits ?? {};
  if (permissions && !permissions.includes(permission)) return false;
  if (groups && !groups.includes(type === 'Team' ? row.id : row.teamId)) return false;
  const held = [
    row.authorId === String(caller.id) && 'owner',
    ...caller.roles,
    caller.groups[type === 'Team' ? row.id : row.teamId],
  ].filter(Boolean);
  const columns = ['owner', 'staff', 'lead', 'writer', 'no_role'];
  return (held.length > 0 ? held : ['no_role']).some((name) => cells[columns.indexOf(name)]);
}

test('for random matrices and people, where, scope and allows agree with the table', async () => {
  const role = fc.constantFrom('lead', 'writer', undefined);
  const anyone = fc.record({
    id: fc.constantFrom(7, '7', '8'),
    tenantId: fc.constantFrom('o1', 'o2'),
    roles: fc.subarray(['staff']),
    groups: fc.record({ 1: role, 2: role, 4: role }),
    limits: fc.option(
      fc.record({
        permissions: fc.option(fc.subarray(['PAGE_LIST', 'TEAM_READ', 'PAGE_CREATE']), { freq: 2 }),
        groups: fc.option(fc.subarray([1, 2, 3]), { freq: 3 }),
      }),
      { freq: 2 },
    ),
  });
  const question = fc.constantFrom(
    ['Page', 'PAGE_LIST'],
    ['Team', 'TEAM_READ'],
    ['Team', 'PAGE_CREATE'],
  );
  const anyCells = fc.array(fc.boolean(), { minLength: 5, maxLength: 5 });
  const { access } = createWiki({ matrix: (context) => context.matrix });
  let listed = 0;
  await fc.assert(
    fc.asyncProperty(
      anyCells,
      fc.option(anyone, { freq: 20 }),
      question,
      async (cells, caller, [type, permission]) => {
        const verdicts = cells.map((allows) => (allows ? 'allow' : 'deny')).join();
        const matrix = parseMatrix(model, CSV.replace(/(allow|deny).*/g, verdicts));
        const context = { person: caller, matrix };
        const idsOf = (holds) => rows[type].filter(holds).map((row) => row.id);
        const wanted = idsOf((row) => expected(cells, caller, [type, permission], row));
        const found = await source
          .createQueryBuilder(type, 'x')
          .andWhere(...access.where(context, permission, 'x'))
          .orderBy('x.id')
          .getMany();
        const filter = JSON.parse(JSON.stringify(access.scope(context, permission)));
        expect(found.map((row) => row.id)).toEqual(wanted);
        expect(idsOf((row) => matches(filter, row))).toEqual(wanted);
        expect(idsOf((row) => access.allows(context, permission, row))).toEqual(wanted);
        listed += wanted.length;
      },
    ),
    { seed: 12, numRuns: 500 },
  );
  expect(listed).toBeGreaterThan(300);
});

test('two conditions in one query keep their own values, and text stays text', async () => {
  const { access } = createWiki();
  const writerOf = (team) => ({ person: person("' OR 1 --", { groups: { [team]: 'writer' } }) });
  const countFor = (...teams) =>
    teams
      .reduce(
        (query, team) => query.andWhere(...access.where(writerOf(team), 'PAGE_LIST', 'p')),
        source.createQueryBuilder('Page', 'p'),
      )
      .getCount();
  expect([await countFor(1), await countFor(2), await countFor(1, 2)]).toEqual([3, 3, 0]);
  expect(() => access.where(writerOf(1), 'PAGE_LIST', 'p; --')).toThrow('alias');
});

test('typeormLoader finds rows by their ids, and an id that only looks alike is not found', async () => {
  const { ask } = createWiki({
    load: typeormLoader(source),
    resolvers: { Query: { page: () => rows.Page[0] } },
  });
  const query = '{ a: page(id: 1) { id } b: page(id: "1abc") { id } c: page(id: 13) { id } }';
  const { data, codes } = await ask(person(7), query);
  expect([data.a, codes]).toEqual([{ id: '1' }, ['b NOT_FOUND', 'c NOT_FOUND']]);
});
