import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { dumpDatabase, loadDump } from '../compat/dumps';
import { outcomeOf } from '../credentials/support';
import { startProxy } from '../faults/proxy';
import { CREATE_CASE } from '../faults/support';
import { suspend, until, using } from '../runs/support';
import { startApp } from '../support/app';
import { createAuthority } from '../support/certificates';
import { permatrix } from '../support/processes';
import { startMysqld } from './mysqld';

const folder = mkdtempSync(path.join(tmpdir(), 'permatrix-'));
const authority = createAuthority(folder);
const stranger = createAuthority(folder, 'stranger');
const serving = ({ certFile, keyFile }) => [`--ssl-cert=${certFile}`, `--ssl-key=${keyFile}`];

// The first one's certificate names its IP address. The second one's names localhost alone.
let first, second;
beforeAll(async () => {
  first = await startMysqld(folder, 'first', serving(authority.issue('first', 'IP:127.0.0.1')));
  second = await startMysqld(folder, 'second', serving(authority.issue('second', 'DNS:localhost')));
});
afterAll(async () => {
  await Promise.all([first.close(), second.close()]);
  rmSync(folder, { recursive: true });
});

const placeAt = (DATABASE_URL) => ({ folder, env: { DATABASE_URL, PORT: '0', MAIL_DIR: folder } });

describe('with servers that insist on TLS or their socket', () => {
  const insist = (state) =>
    Promise.all(
      [first, second].map(({ run }) => run(`SET GLOBAL require_secure_transport = ${state}`)),
    );
  beforeAll(() => insist('ON'));
  afterAll(() => insist('OFF'));

  test.each([
    ['no TLS', () => first.url, undefined, /insecure transport/],
    ['a private CA that is not named', () => `${first.url}?ssl=true`, undefined, /certificate/],
    ['its CA and its address', () => `${first.url}?ssl=true`, authority.file, /^$/],
    ['its CA alone', () => first.url, authority.file, /^$/],
    ['another CA', () => `${first.url}?ssl-mode=REQUIRED`, stranger.file, /certificate/],
    [
      'a certificate for localhost, at an IP address',
      () => `${second.url}?ssl=true`,
      authority.file,
      /altnames/,
    ],
    [
      'the same by name',
      () => `${second.url.replace('127.0.0.1', 'localhost')}?ssl-mode=VERIFY_IDENTITY`,
      authority.file,
      /^$/,
    ],
    [
      'the same without a check of the host',
      () => `${second.url}?ssl-mode=VERIFY_CA`,
      authority.file,
      /^$/,
    ],
    ['no check at all', () => `${first.url}?ssl-mode=REQUIRED`, undefined, /^$/],
    [
      'a CA file that is missing',
      () => first.url,
      path.join(folder, 'none'),
      /DATABASE_CA_FILE cannot be read/,
    ],
    ['the socket', () => `mysql://root@localhost/test?socket=${first.socket}`, undefined, /^$/],
  ])('%s', async (_name, urlOf, DATABASE_CA_FILE, complaint) => {
    const { stderr } = await permatrix(['migrate'], {
      env: { DATABASE_URL: urlOf(), DATABASE_CA_FILE },
    });
    expect(stderr).toMatch(complaint);
  });
});

test('a database that will prepare no statement serves all the same', async () => {
  await second.run('SET GLOBAL max_prepared_stmt_count = 0');
  await using(startApp({ database: placeAt(second.url) }), async (app) => {
    const { admin } = await app.addTenant();
    expect(await outcomeOf(admin, CREATE_CASE, { name: 'A' })).toBe('OK');
    expect(await admin.get('{ cases { nodes { name } } }')).toEqual({ nodes: [{ name: 'A' }] });
  }).finally(() => second.run('SET GLOBAL max_prepared_stmt_count = DEFAULT'));
});

test.each([
  ['busy', (ask) => ask()],
  ['quiet', () => sleep(1200)],
])('after a failover, a %s server leaves the read-only database', async (name, meanwhile) => {
  const [oldUrl, newUrl] = [first, second].map(({ url }) => url.replace(/test$/, name));
  for (const { run } of [first, second])
    await run(`SET GLOBAL super_read_only = OFF, read_only = OFF; CREATE DATABASE ${name}`);
  const proxy = await startProxy(oldUrl);
  await using(startApp({ database: placeAt(proxy.url) }), async (app) => {
    const { admin, addUser } = await app.addTenant();
    const leaver = await addUser();
    const readiness = async () => (await fetch(`${app.url}/readyz`)).status;
    await loadDump(newUrl, await dumpDatabase(oldUrl));
    await using(startApp({ database: placeAt(newUrl) }), (other) =>
      suspend(other.as(admin.token), leaver),
    );
    const ask = () => outcomeOf(leaver, '{ me { id } }');
    expect(await ask()).toBe('OK');

    await first.run('SET GLOBAL super_read_only = ON');
    await until(async () => (await Promise.all([meanwhile(ask), readiness()]))[1] === 503);
    expect(await ask()).toBe('INTERNAL_SERVER_ERROR');
    expect((await permatrix(['tenant', 'list'], placeAt(oldUrl))).code).toBe(0);

    proxy.moveTo(newUrl);
    const outcomes = [
      await readiness(),
      await ask(),
      await outcomeOf(admin, CREATE_CASE, { name: 'A' }),
    ];
    expect(outcomes).toEqual([200, 'UNAUTHENTICATED', 'OK']);
  });
  await proxy.close();
});
