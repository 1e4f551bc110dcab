import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { MatrixFileError } from '../../src/engine';
import { CATALOG } from '../../src/features';
import { packageFile, parseMatrixFile } from '../../src/platform';
import { BIT, ROWS } from '../support/our-model';

export const shippedText = readFileSync(packageFile('schema', 'matrix.csv'), 'utf8');

// Read without the code under test.
export const [header, ...rows] = shippedText
  .trim()
  .split('\n')
  .map((line) => line.split(','));
export const shipped = {
  ...Object.fromEntries(
    rows.map(([resource, action, ...cells]) => [
      ROWS.find((row) => row.label === `${resource}.${action}`).permission,
      cells.reduce((set, cell, index) => (cell === 'allow' ? set + 2 ** index : set), 0),
    ]),
  ),
  PIPELINE_RUN: 0,
  USER_CERTIFY: BIT.GLOBAL_ADMIN,
  TENANT_EDIT_MATRIX: 0,
};

/** The shipped matrix, with some rows allowed to exactly the columns given. */
export const shippedWith = (changes) => ({
  ...shipped,
  ...Object.fromEntries(
    Object.entries(changes).map(([permission, columns]) => [
      permission,
      columns.reduce((set, column) => set | BIT[column], 0),
    ]),
  ),
});

export const anyMatrix = fc.record(
  Object.fromEntries(ROWS.map((row) => [row.permission, fc.integer({ min: 0, max: 31 })])),
  { noNullPrototype: true },
);

export function toText(table, delimiter = ',', lineEnd = '\n') {
  const escape = (cell) =>
    /["\r\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return table.map((cells) => cells.map(escape).join(delimiter) + lineEnd).join('');
}

export const parse = (content) =>
  parseMatrixFile(CATALOG.model, Buffer.from(content), 'matrix.csv').matrix;

export function errorOf(load) {
  try {
    load();
  } catch (error) {
    if (error instanceof MatrixFileError) return error;
    throw error;
  }
  throw new Error('The file was accepted.');
}

/** Each as "line:column message". */
export const problemsOf = (content) =>
  errorOf(() => parse(content)).problems.map(
    ({ line, column, message }) => `${line}:${column} ${message}`,
  );

const GB18030_BYTES = new Map();
for (let lead = 0x81; lead <= 0xf7; lead++) {
  const decoder = new TextDecoder('gb18030');
  for (let trail = 0xa1; trail <= 0xfe; trail++) {
    GB18030_BYTES.set(decoder.decode(Buffer.from([lead, trail])), [lead, trail]);
  }
}

/** Node decodes GB18030 but does not encode it. This covers ASCII and common Chinese. */
export const toGb18030 = (text) =>
  Buffer.from([...text].flatMap((letter) => GB18030_BYTES.get(letter) ?? letter.charCodeAt(0)));
