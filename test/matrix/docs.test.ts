import { readFileSync } from 'node:fs';
import { CATALOG } from '../../src/features';
import { formatFindings } from '../../src/features/matrix-changes/terminal-text';
import { matrixFindingsOf } from '../../src/findings';
import { packageFile, shippedMatrix } from '../../src/platform';
import { showMatrix } from '../support/our-model';

const page = readFileSync(packageFile('docs', 'matrix.md'), 'utf8');

const section = (name) =>
  new RegExp(`<!-- ${name}:start.*-->([^]*)<!-- ${name}:end -->`).exec(page)?.[1].trim();

test('the table in the docs is what `matrix show --format markdown` prints', () => {
  expect(section('table')).toBe(showMatrix(shippedMatrix(CATALOG.model), 'markdown').trim());
});

test('the findings in the docs are what `matrix check` prints', () => {
  expect(section('findings')).toBe(
    formatFindings(matrixFindingsOf(shippedMatrix(CATALOG.model))).trim(),
  );
});
