import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { wantsColour } from '../../src/features/matrix-changes/terminal-text';
import { matrixToCsv } from '../support/our-model';
import { permatrix } from '../support/processes';
import { header, rows, shippedText, shippedWith, toText } from './support';

const folder = mkdtempSync(path.join(tmpdir(), 'permatrix-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, text) {
  writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

const changedText = matrixToCsv(shippedWith({ CASE_DELETE: ['OWNER'] }));
const original = save('original.csv', shippedText);
const reordered = save('reordered.tsv', toText([header, ...rows.toReversed()], '\t'));
const changed = save('changed.csv', changedText);
const broken = save('broken.csv', shippedText.replace('allow,allow', 'x,'));

const matrix = (args, options = undefined) => permatrix(['matrix', ...args], options);

describe('show', () => {
  test('takes the argument, then MATRIX_FILE, then the shipped matrix', async () => {
    const shown = async (args, MATRIX_FILE) =>
      (await matrix(['show', ...args, '--format', 'csv'], { env: { MATRIX_FILE } })).stdout;
    expect(await shown([reordered], changed)).toBe(shippedText);
    expect(await shown([], changed)).toBe(changedText);
    expect(await shown([], '')).toBe(shippedText);
  });

  test('reads without colour, and colour changes nothing else', async () => {
    const { stdout } = await matrix(['show']);
    expect(stdout).toMatch(/^ {2}delete +✗ deny +✓ allow +✗ deny +✗ deny +✗ deny$/m);
    expect(Math.max(...stdout.split('\n').map((line) => line.length))).toBeLessThanOrEqual(80);

    const coloured = (await matrix(['show'], { env: { FORCE_COLOR: '1' } })).stdout;
    expect(coloured).toContain('\x1b[32m✓ allow');
    expect(coloured).toContain('\x1b[31m✗ deny');
    expect(stripVTControlCharacters(coloured)).toBe(stdout);
  });

  test.each([
    [true, {}, true],
    [false, {}, false],
    [true, { NO_COLOR: '1' }, false],
    [true, { NO_COLOR: '' }, true],
    [true, { TERM: 'dumb' }, false],
    [true, { FORCE_COLOR: '0' }, false],
    [false, { FORCE_COLOR: '1' }, true],
  ])('terminal %s with %j: colour %s', (isTTY, env, expected) => {
    expect(wantsColour({ isTTY }, env)).toBe(expected);
  });
});

describe('check', () => {
  test('exits 0 with warnings', async () => {
    const { code, stdout } = await matrix(['check', original]);
    expect(code).toBe(0);
    expect(stdout).toMatch(/is valid, with \d+ warnings\.\n- A global admin is denied/);
    expect(stdout).toMatch(/\nThe file lacks the newer row Tenant.edit_matrix, .*\n$/);
  });

  test('exits 2 with every error', async () => {
    const { code, stdout, stderr } = await matrix(['check', broken]);
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(stderr).toMatch(/line 2, column 3: .*\n.*line 2, column 4: .*\n.*has 2 errors/);
  });
});

describe('diff', () => {
  test('exits 0 for one matrix in two forms', async () => {
    const expected = { code: 0, stdout: 'The matrices are equal.\n', stderr: '' };
    expect(await matrix(['diff', original, reordered])).toEqual(expected);
  });

  test('exits 1 with the cells and their fields', async () => {
    expect(await matrix(['diff', reordered, changed])).toMatchObject({
      code: 1,
      stdout:
        'Case.delete\n  owner: deny -> allow\n  global_admin: allow -> deny\n' +
        '  fields: Mutation.deleteCase\n\n2 cells changed in 1 row.\n',
    });
  });

  test('prints JSON', async () => {
    const { code, stdout } = await matrix(['diff', original, changed, '--json']);
    const cells = [
      { column: 'OWNER', from: 'deny', to: 'allow' },
      { column: 'GLOBAL_ADMIN', from: 'allow', to: 'deny' },
    ];
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      equal: false,
      changes: [
        { permission: 'CASE_DELETE', label: 'Case.delete', cells, fields: ['Mutation.deleteCase'] },
      ],
    });
  });

  test.each([
    ['a broken file', [original, broken], /broken\.csv, line 2/],
    ['a missing file', [path.join(folder, 'none.csv'), original], /no such file/],
    ['a missing argument', [original], /missing required argument/],
    ['an extra argument', [original, original, original], /too many arguments/],
    ['an unknown option', [original, original, '--xml'], /unknown option/],
  ])('exits 2 on %s', async (_, args, message) => {
    const expected = { code: 2, stdout: '', stderr: expect.stringMatching(message) };
    expect(await matrix(['diff', ...args])).toEqual(expected);
  });

  test('exits 2 when --impact finds no database', async () => {
    const env = { DATABASE_URL: `sqlite:${path.join(folder, 'missing.sqlite')}` };
    const result = await matrix(['diff', original, changed, '--impact'], { env });
    expect(result).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('no database'),
    });
  });
});
