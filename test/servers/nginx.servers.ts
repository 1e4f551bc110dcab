import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import https from 'node:https';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { packageFile } from '../../src/platform';
import { issueUrl, trigger, until } from '../runs/support';
import { startApp } from '../support/app';
import { createAuthority } from '../support/certificates';
import { buildWorld } from '../support/world';
import { freePort } from './mysqld';

let app, world, nginx, port, ca, accessLog;

/** The docs' configuration, with its addresses and files changed for the test's own. */
beforeAll(async () => {
  app = await startApp({ env: { TRUST_PROXY: '1' } });
  world = await buildWorld(app);
  port = await freePort();
  const { folder } = app.database;
  const authority = createAuthority(folder);
  const { certFile, keyFile } = authority.issue('site', 'IP:127.0.0.1');
  const [, documented] = /```nginx\n(.*?)```/s.exec(
    readFileSync(packageFile('docs/operations.md'), 'utf8'),
  );
  const site = documented
    .replace('127.0.0.1:4000', new URL(app.url).host)
    .replace('listen 443', `listen 127.0.0.1:${port}`)
    .replace(/(ssl_certificate) .*/, `$1 ${certFile};`)
    .replace(/(ssl_certificate_key) .*/, `$1 ${keyFile};`);
  ca = readFileSync(authority.file);
  accessLog = path.join(folder, 'access.log');
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${folder};`,
  );
  const file = path.join(folder, 'nginx.conf');
  writeFileSync(
    file,
    `daemon off; master_process off; pid ${folder}/nginx.pid; events {}
    http { access_log ${accessLog}; ${temporary.join(' ')} ${site} }`,
  );
  nginx = spawn('nginx', ['-e', 'stderr', '-c', file], { stdio: 'inherit' });
  await until(() => send('/readyz').catch(() => null));
});
afterAll(async () => {
  nginx.kill();
  await once(nginx, 'close');
  await app.close();
});

async function send(route, { body = undefined, ...options } = {}) {
  const request = https
    .request(`https://127.0.0.1:${port}${route}`, { ca, agent: false, ...options })
    .end(body);
  const [response] = await once(request, 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const post = (query, headers = {}) =>
  send('/graphql', {
    method: 'POST',
    body: JSON.stringify({ query }),
    headers: {
      'content-type': 'application/json',
      authorization: `Bearer ${world.member.token}`,
      ...headers,
    },
  });

test('a request passes, and a client cannot choose its address', async () => {
  const { body, headers } = await post('{ me { id } }', { 'x-forwarded-for': '192.0.2.1' });
  expect(JSON.parse(body)).toEqual({ data: { me: { id: world.member.id } } });
  const line = await until(() => app.logs.find((each) => each.includes(headers['x-request-id'])));
  expect(JSON.parse(line).ip).toBe('127.0.0.1');
});

test("a body that is too large gets the server's own refusal", async () => {
  expect((await post(' '.repeat(2 ** 20))).body).toContain('MAX_BODY_BYTES');
});

test("a gatekeeper's URL works, and stays out of the access log", async () => {
  const { pathname } = new URL(await issueUrl(world.owner, world.gatekeeper));
  expect((await send(pathname, { method: 'POST' })).status).toBe(202);
  await send('/healthz');
  const log = await until(() => /[^]*healthz/.exec(readFileSync(accessLog, 'utf8'))?.[0]);
  expect(log).not.toContain(pathname);
});

test.each(['text/event-stream', 'multipart/mixed;subscriptionSpec=1.0'])(
  'an event of a stream in %s is not held back',
  async (accept) => {
    const headers = {
      accept,
      'content-type': 'application/json',
      authorization: `Bearer ${world.member.token}`,
    };
    const request = https
      .request(`https://127.0.0.1:${port}/graphql`, { ca, agent: false, method: 'POST', headers })
      .end(JSON.stringify({ query: 'subscription { executionChanged { id } }' }));
    const [response] = await once(request, 'response');
    const { id } = await trigger(world.owner, world.pipeline);
    let heard = '';
    for await (const chunk of response) if ((heard += chunk).includes(id)) break;
    expect(heard).toContain(`{"executionChanged":{"id":"${id}"}}`);
  },
);
