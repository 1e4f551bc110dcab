import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import fastify from 'fastify';
import { packageFile } from '../../src/platform';
import * as packageFiles from '../../src/platform/package-files';
import { registerPages } from '../../src/server/pages';

let root: string;
beforeEach(() => {
  root = mkdtempSync(path.join(tmpdir(), 'permatrix-pages-'));
  jest
    .spyOn(packageFiles, 'packageFile')
    .mockImplementation((...segments) => path.join(root, ...segments));
});
afterEach(() => rmSync(root, { recursive: true }));

async function get(url: string) {
  const app = fastify();
  await registerPages(app);
  const response = await app.inject(url);
  await app.close();
  return response;
}

test.each(['/', '/graphiql'])('%s says how to build a console that is not built', async (url) => {
  const response = await get(url);
  expect(response.statusCode).toBe(503);
  expect(response.body).toContain('npm run build');
});

describe('a built console', () => {
  beforeEach(() => {
    mkdirSync(packageFile('dist/console/assets'), { recursive: true });
    for (const file of ['index.html', 'graphiql.html', 'assets/index-1a2b.js']) {
      writeFileSync(packageFile('dist/console', file), file);
    }
  });

  test.each(['/', '/accept-invitation', '/reset-password', '/people/someone', '/audit?actor=x'])(
    'is served at %s, never stale, and allows nothing inline',
    async (url) => {
      const { body, headers } = await get(url);
      expect(body).toBe('index.html');
      expect(headers['content-type']).toBe('text/html; charset=utf-8');
      expect(headers['cache-control']).toBe('no-cache');
      expect(headers['content-security-policy']).toContain("default-src 'none'");
      expect(headers['content-security-policy']).not.toMatch(/unsafe|data:|http|\*/);
    },
  );

  test('GraphiQL may run only scripts from this server', async () => {
    const { body, headers } = await get('/graphiql');
    expect(body).toBe('graphiql.html');
    expect(headers['content-security-policy']).toContain("script-src 'self';");
    expect(headers['content-security-policy']).not.toMatch(/eval|http|\*/);
  });

  test('its assets are cached for good', async () => {
    const { body, headers } = await get('/assets/index-1a2b.js');
    expect(body).toBe('assets/index-1a2b.js');
    expect(headers['cache-control']).toBe('public, max-age=31536000, immutable');
  });

  test.each(['/nothing', '/people/someone/more', '/assets/missing.js', '/index.html'])(
    '%s is not found',
    async (url) => {
      expect((await get(url)).statusCode).toBe(404);
    },
  );
});
