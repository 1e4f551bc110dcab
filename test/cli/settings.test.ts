import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseEnv } from 'node:util';
import { packageFile, readSettings, SETTING_NAMES } from '../../src/platform';

const read = (file) => readFileSync(packageFile(file), 'utf8');
const ALL_NAMES = [...SETTING_NAMES, 'ADMIN_PASSWORD', 'DEMO_PASSWORD', 'SSO_CLIENT_SECRET'].sort();
const PATHS = ['MATRIX_FILE', 'MAIL_DIR', 'DATABASE_CA_FILE'];

test.each([
  ...SETTING_NAMES.filter((name) => !PATHS.includes(name)).map((name) => [name, 'not valid']),
  ['PORT', '65536'],
  ['PORT', '80.5'],
  ['HOST', 'localhost:4000'],
  ['MAX_DEPTH', '0'],
  ['MAX_BODY_BYTES', '1mb'],
  ['DATABASE_URL', 'sqlite::memory:'],
  ['DATABASE_URL', 'mysql://db.example.com'],
  ['DATABASE_URL', 'mysql://db.example.com/name?sslmode=sometimes'],
  ['DATABASE_URL', 'mysql://db.example.com/name?ssl=true&sslmode=disable'],
  ['CORS_ORIGINS', '*'],
  ['CORS_ORIGINS', 'https://*.example.com'],
  ['PUBLIC_URL', 'permatrix.example.com'],
  ['SMTP_URL', 'https://mail.example.com'],
])('%s=%s is refused in one line that says what would do', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must be .+\\.$`));
});

test('an empty variable is unset, and spaces around a value do not count', () => {
  expect(readSettings({ PORT: '', MAX_DEPTH: ' 7 ' })).toMatchObject({ PORT: 4000, MAX_DEPTH: 7 });
});

test('a secret is read from a file as editors save it, and never quietly left out', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'permatrix-'));
  const SECRET_KEY_FILE = path.join(folder, 'key');
  const key = Buffer.alloc(32, 251);
  const text = key.toString('base64');
  const from = (content, more = {}) => {
    writeFileSync(SECRET_KEY_FILE, content);
    return readSettings({ SECRET_KEY_FILE, ...more }).SECRET_KEY;
  };
  try {
    for (const content of [text, `\uFEFF${text}\r\n`, Buffer.from(`\uFEFF${text}\n`, 'utf16le')])
      expect(from(content)).toEqual(key);
    expect(() => from('\n')).toThrow('SECRET_KEY_FILE names a file that is empty.');
    expect(() => from(text.slice(4))).toThrow('SECRET_KEY must be 32 random bytes');
    expect(() => from(text, { SECRET_KEY: text })).toThrow('not both');
    expect(() => readSettings({ DATABASE_URL_FILE: path.join(folder, 'none') })).toThrow('ENOENT');
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('a MySQL address is read with its escapes', () => {
  expect(
    readSettings({ DATABASE_URL: 'mysql://a:p%40ss%2F@[::1]/b?ssl=true' }).DATABASE_URL,
  ).toEqual({
    dialect: 'mysql',
    host: '::1',
    port: 3306,
    username: 'a',
    password: 'p@ss/',
    database: 'b',
    tls: 'verified',
  });
});

test.each([
  ['', 'unstated'],
  ['?ssl=false', 'off'],
  ['?ssl-mode=DISABLED', 'off'],
  ['?ssl-mode=REQUIRED', 'encrypted'],
  ['?sslmode=require', 'encrypted'],
  ['?ssl_mode=VERIFY_CA', 'trusted'],
  ['?sslMode=VERIFY_IDENTITY', 'verified'],
  ['?sslmode=verify-full', 'verified'],
  ['?sslaccept=strict', 'verified'],
  ['?ssl={"rejectUnauthorized":true}', 'verified'],
])('a MySQL address that ends in "%s" has TLS %s', (options, tls) => {
  expect(readSettings({ DATABASE_URL: `mysql://a@b/c${options}` }).DATABASE_URL.tls).toBe(tls);
});

test('docs/settings.md has a row for each setting, with its real default', () => {
  const rows = [...read('docs/settings.md').matchAll(/^\| `([A-Z_]+)` +\| (?:`(.+?)`)?/gm)];
  expect(rows.map(([, name]) => name).sort()).toEqual(ALL_NAMES);
  const defaults = readSettings({});
  const documented = Object.fromEntries(rows.map(([, name, value]) => [name, value]));
  expect(readSettings(documented)).toEqual(defaults);
});

test('.env.example ships, sets nothing, and has a valid line for each setting', () => {
  const example = read('.env.example');
  const uncommented = parseEnv(example.replace(/^# (?=[A-Z_]+=)/gm, ''));
  expect(JSON.parse(read('package.json')).files).toContain('.env.example');
  expect(Object.keys(parseEnv(example))).toEqual([]);
  expect(Object.keys(uncommented).sort()).toEqual(ALL_NAMES);
  expect(readSettings(uncommented)).toEqual(readSettings({}));
});
