import { buildSchema, findBreakingChanges } from 'graphql';
import {
  defineModel,
  digestOf,
  directivesOf,
  parseMatrix,
  readMatrixFile,
  showMatrix,
} from '../../src';
import { schema } from '../access/support/calls';
import { MODEL } from '../support/our-model';
import { CSV, DEFINITION, model } from './wiki';

const withPage = (changes) => ({
  resources: { ...DEFINITION.resources, Page: { ...DEFINITION.resources.Page, ...changes } },
});

test.each([
  [{ tennant: 'orgId' }, 'There is no option "tennant".'],
  [withPage({ team: 'teamId' }), 'Page has no option "team".'],
  [withPage({ owner: 'a OR 1' }), '"a OR 1" is no name'],
  [withPage({ actions: ['list', 'list'] }), 'Two rows are called PAGE_LIST.'],
  [withPage({ actions: [] }), 'Page has no actions.'],
  [{ roles: ['lead'] }, 'Two columns are called lead.'],
  [{ roles: ['owner'] }, 'Two columns are called owner.'],
  [{ roles: Array.from({ length: 27 }, (_, n) => `role${n}`) }, 'over 30 columns'],
  [{ group: undefined }, 'Page names a group, but the model has none.'],
  [{ group: { type: 'Squad', roles: ['lead'] } }, 'Squad is not among the resources.'],
  [{ conditions: { FORCED: {} } }, 'The condition FORCED needs'],
  [{ admission: 'PAGE_READ' }, 'admission must be'],
])('a model with %j is refused', (changes, message) => {
  expect(() => defineModel({ ...DEFINITION, ...changes })).toThrow(message);
});

test("a matrix file may be in any form that the server's may, and a fault is located", () => {
  const matrix = parseMatrix(model, CSV);
  const typed = CSV.replaceAll(',', ';').replaceAll('allow', '✓').replace('no_role', 'No Role');
  expect(parseMatrix(model, Buffer.from(`\uFEFF${typed}`, 'utf16le'))).toEqual(matrix);
  expect(parseMatrix(model, showMatrix(model, matrix, 'markdown'))).toEqual(matrix);
  expect(() => parseMatrix(model, CSV.replace('Page,edit,allow', 'Page,edit,maybe'))).toThrow(
    'line 7, column 3: The cell of Page.edit under owner holds "maybe"',
  );
  expect(() => parseMatrix(model, CSV.replace(/Page,edit.*/, ''))).toThrow('Page.edit is missing');
});

test('a file that lacks an added row denies it to all, and keeps its digest', () => {
  const later = defineModel({ ...DEFINITION, ...withPage({ addedActions: ['archive'] }) });
  const { matrix, lacking } = readMatrixFile(later, CSV);
  expect(lacking.map(({ label }) => label)).toEqual(['Page.archive']);
  expect(showMatrix(later, matrix, 'csv')).toBe(CSV);
  expect(showMatrix(later, matrix, 'markdown')).toContain('archive');
  const digest = digestOf(model, parseMatrix(model, CSV));
  expect(digestOf(later, matrix)).toBe(digest);
  const granting = parseMatrix(later, `${CSV}Page,archive,allow,deny,deny,deny,deny`);
  expect(showMatrix(later, granting, 'csv')).toBe(`${CSV}Page,archive,allow,deny,deny,deny,deny\n`);
  expect(digestOf(later, granting)).not.toBe(digest);
});

test("the directives in the server's SDL are those that the library gives for its model", () => {
  const generated = buildSchema(directivesOf(MODEL));
  const namesIn = (source) => [
    source.getDirective('can').args.map(({ name, type }) => `${name}: ${type}`),
    ...['Permission', 'SelfRule', 'GuardCondition'].map((type) =>
      source
        .getType(type)
        .getValues()
        .map(({ name }) => name),
    ),
  ];
  expect(namesIn(generated)).toEqual(namesIn(schema));
  expect(findBreakingChanges(generated, schema)).toEqual([]);
});
