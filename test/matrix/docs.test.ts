import { readFileSync } from 'node:fs';
import { findWarnings, formatWarnings, shippedMatrix } from '../../src/matrix';
import { showMatrix } from '../support/our-model';
import { packageFile } from '../../src/package-files';

const page = readFileSync(packageFile('docs', 'matrix.md'), 'utf8');

const section = (name) =>
  new RegExp(`<!-- ${name}:start.*-->([^]*)<!-- ${name}:end -->`).exec(page)?.[1].trim();

test('the table in the docs is what `matrix show --format markdown` prints', () => {
  expect(section('table')).toBe(showMatrix(shippedMatrix(), 'markdown').trim());
});

test('the findings in the docs are what `matrix check` prints', () => {
  expect(section('findings')).toBe(formatWarnings(findWarnings(shippedMatrix())).trim());
});
