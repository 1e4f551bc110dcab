import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isExecutableDefinitionNode, parse, validate } from 'graphql';
import { CATALOG } from '../src/features';
import { reviewRecords } from '../src/features/review/export';
import { packageFile, shippedMatrix } from '../src/platform';
import { buildContract } from '../src/server/schema';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(packageFile('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(packageFile(page), 'utf8');

const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every operation in the docs is valid', () => {
  const { schema } = buildContract(shippedMatrix(CATALOG.model));
  const operations = pages
    .flatMap((page) => [...textOf(page).matchAll(/^```graphql\n(.*?)^```/gms)])
    .map(([, source]) => parse(source))
    .filter(({ definitions }) => definitions.every(isExecutableDefinitionNode));
  expect(operations.length).toBeGreaterThan(5);
  expect(operations.flatMap((operation) => validate(schema, operation))).toEqual([]);
});

test('every link within the project leads somewhere', () => {
  const broken = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(
      ([link, file, anchor]) => {
        const target = file ? path.join(path.dirname(page), file) : page;
        const leads =
          existsSync(packageFile(target)) && (!anchor || anchorsOf(target).includes(anchor));
        return leads ? [] : `${page}: ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page', () => {
  expect(pages.slice(1).filter((page) => !textOf('README.md').includes(`](${page})`))).toEqual([]);
});

test('the sample of the access review has the real header', () => {
  const { columns } = reviewRecords(undefined, CATALOG);
  expect(textOf('docs/auditing.md')).toContain(`\n${columns.join()}\n`);
});
