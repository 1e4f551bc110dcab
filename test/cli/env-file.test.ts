import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseEnvFile } from '../../src/cli/env-file';
import { permatrix } from '../support/processes';

const read = (content) => Object.fromEntries(parseEnvFile(Buffer.from(content)));
const TEXT = 'PORT=1\r\n  \t\r\nMATRIX_FILE=é.csv\r\n';

test.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a mark', `\uFEFF${TEXT}`],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['old Mac lines', TEXT.replaceAll('\n', '')],
  [
    'a comment in Windows-1252',
    Buffer.concat([Buffer.from('# café\n', 'latin1'), Buffer.from(TEXT)]),
  ],
])('a blank line with spaces drops nothing, in %s', (_form, content) => {
  expect(read(content)).toEqual({ PORT: '1', MATRIX_FILE: 'é.csv' });
});

test.each([
  ['ADMIN_PASSWORD=correct-horse#battery', 'correct-horse#battery'],
  ['ADMIN_PASSWORD=123456#789012', '123456#789012'],
  ['ADMIN_PASSWORD=two words # Sample', 'two words'],
  ['ADMIN_PASSWORD = " a #1 " # Sample', ' a #1 '],
  ["ADMIN_PASSWORD='a\"b=$c'", 'a"b=$c'],
  ['MATRIX_FILE="C:\\new\\matrix.csv"', 'C:\\new\\matrix.csv'],
  ['  export PORT=4000#Sample', '4000'],
  ['MAIL_DIR= # Sample', ''],
  ['OTHER_KEY="one\ntwo"', 'one\ntwo'],
])('%j gives %j', (line, value) => expect(Object.values(read(line))).toEqual([value]));

test.each([
  'MATRIX_FILE sample-secret.csv',
  'MATRIX_FILE: sample-secret.csv',
  'set MATRIX_FILE=sample-secret.csv',
  'matrix_file=sample-secret.csv',
  'ADMIN_PASSWORD=sample-secret #1',
  'ADMIN_PASSWORD="sample-secret"s"',
  'ADMIN_PASSWORD=“sample-secret”',
  'ADMIN_PASSWORD="sample-secret\nPORT="1"',
  'OTHER="sample-secret\nMATRIX_FILE="a.csv"',
  Buffer.from('ADMIN_PASSWORD=sample-secret-é', 'latin1'),
  Buffer.from('MATRIX_FILE=sample-secret', 'utf16le'),
])('line %# is refused by its number, without its value', (line) => {
  const parse = () => read(Buffer.concat([Buffer.from('PORT=1\n\n'), Buffer.from(line)]));
  expect(parse).toThrow(/^\.env, line 3: (?!.*sample-secret)/);
});

test('a command stops at such a line, and `matrix diff` does not say that the files differ', async () => {
  const cwd = mkdtempSync(path.join(tmpdir(), 'permatrix-'));
  writeFileSync(path.join(cwd, '.env'), 'oops\n');
  const { code, stderr } = await permatrix(['matrix', 'diff', 'a', 'b'], { cwd });
  rmSync(cwd, { recursive: true });
  expect([code, stderr]).toEqual([2, expect.stringContaining('.env, line 1')]);
});
