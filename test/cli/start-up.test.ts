import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildSchema } from 'graphql';
import { packageFile } from '../../src/platform';
import { startProxy } from '../faults/proxy';
import { createDatabase, dialect } from '../support/database';
import { permatrix } from '../support/processes';
import { expectOneLine } from './support';

let database;
beforeEach(async () => (database = await createDatabase()));
afterEach(() => database.drop());

const run = (args, env = {}) => permatrix(args, { env: { ...database.env, ...env } });
const inFolder = (name) => path.join(database.folder, name);
const write = (name, content) => writeFileSync(inFolder(name), content);

test('--help names every command, and --version is that of the package', async () => {
  const { code, stdout } = await run(['--help']);
  expect(code).toBe(0);
  const names = 'serve migrate tenant sso scim mail matrix review audit schema'.split(' ');
  expect(stdout.match(/(?<=^ {2})[a-z]+/gm).filter((name) => names.includes(name))).toEqual(names);
  const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
  expect((await run(['--version'])).stdout).toBe(`${version}\n`);
});

test('schema prints valid SDL, beside a folder called .env', async () => {
  mkdirSync(inFolder('.env'));
  const { stdout, stderr } = await permatrix(['schema'], { cwd: database.folder });
  expect(stderr).toBe('');
  expect(buildSchema(stdout).getQueryType().getFields().me.description).toContain('Tenant.access');
});

test('migrate runs once, with a .env as Windows writes it, over which the environment wins', async () => {
  const text = `\uFEFF# Sample\r\nDATABASE_URL="${database.url}"\r\nPORT=none\r\n`;
  const migrate = () => permatrix(['migrate'], { env: { PORT: '0' }, cwd: database.folder });
  write('.env', Buffer.from(text, 'utf16le'));
  expect(await migrate()).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Migrated/) });
  expect(await run(['migrate'])).toMatchObject({
    code: 0,
    stdout: 'The database is up to date.\n',
  });
});

test('bad settings give one line that names each, and repeats no value', async () => {
  const result = await run(['serve'], {
    PORT: 'http',
    DATABASE_URL: 'postgres://a:sample-secret@b/c',
  });
  expectOneLine(result, /DATABASE_URL must be .*PORT must be/);
  expect(result.stderr).not.toContain('sample-secret');
});

test('a missing or broken matrix file gives one line', async () => {
  const shipped = readFileSync(packageFile('schema/matrix.csv'), 'utf8');
  write('broken.csv', shipped.replace('Case,edit,allow', 'Case,edit,maybe'));
  expectOneLine(await run(['serve'], { MATRIX_FILE: inFolder('missing.csv') }), /missing\.csv/);
  expectOneLine(
    await run(['serve'], { MATRIX_FILE: inFolder('broken.csv') }),
    /broken\.csv.*maybe/,
  );
});

if (dialect === 'sqlite') {
  test.each(['.', 'notes.txt', 'notes.txt/below'])('sqlite:%s gives one line', async (file) => {
    write('notes.txt', 'This is sample text, and no database.\n'.repeat(50));
    expectOneLine(
      await run(['serve'], { DATABASE_URL: `sqlite:${inFolder(file)}` }),
      /DATABASE_URL/,
    );
  });
}

if (dialect === 'mysql') {
  test('a database that does not exist gives one line', async () => {
    const result = await run(['serve'], { DATABASE_URL: `${database.url}_missing` });
    expectOneLine(result, /_missing.*DATABASE_URL/);
  });

  test.each([
    ['hangs up', (proxy) => proxy.cut()],
    ['never greets', (proxy) => proxy.stall()],
    ['greets and then is silent', (proxy) => proxy.before('VERSION()', proxy.stall)],
  ])('a server that %s gives one line', async (_name, fail) => {
    const proxy = await startProxy(database.url);
    fail(proxy);
    const result = await run(['serve'], { DATABASE_URL: proxy.url, DATABASE_TIMEOUT_MS: '500' });
    await proxy.close();
    expectOneLine(result, /DATABASE_URL/);
  });
}
