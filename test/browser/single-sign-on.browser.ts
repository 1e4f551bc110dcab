import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { CLIENT_ID, CLIENT_SECRET, startProvider } from '../identity/provider';
import { newBrowser } from '../identity/support';
import { clientOf } from '../support/client';
import { createDatabase } from '../support/database';
import { permatrix, serve } from '../support/processes';
import { button, findChromium, follow, picture, signIn } from './support/site';

// Not `useSite`, which fails a test whose page turns to another host. The console is on another
// site than the provider, as it is in real life, and under a path.
const PATH = '/tools/access';
const PASSWORD = 'a sample password';

let database, server, provider, root: string, browser: Browser;
const faults: string[] = [];

const proxy = createServer((incoming, answer) => {
  const { url, method, headers } = incoming;
  if (!url.startsWith(PATH)) return void answer.writeHead(404).end(void faults.push(url));
  const passed = request(server.url + url.slice(PATH.length), { method, headers }, (response) =>
    response.pipe(answer.writeHead(response.statusCode, response.headers)),
  );
  answer.on('close', () => passed.destroy());
  incoming.pipe(passed.on('error', () => answer.destroy()));
});

beforeAll(async () => {
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  root = `http://localhost:${(proxy.address() as AddressInfo).port}${PATH}`;
  [database, provider] = [await createDatabase(), await startProvider()];
  const secrets = { DEMO_PASSWORD: PASSWORD, SSO_CLIENT_SECRET: CLIENT_SECRET };
  const options = { env: { ...database.env, ...secrets, PUBLIC_URL: root }, cwd: database.folder };
  server = await serve(options, ['--demo']);
  await provider.register(root);
  const accounts = ['member', 'global-admin', 'stranger'].map((who) => [
    who,
    { email: `${who}@example.com`, email_verified: true },
  ]);
  await provider.tell({ accounts: Object.fromEntries(accounts) });
  const terms = ['--issuer', provider.issuer, '--client-id', CLIENT_ID, '--require'];
  expect((await permatrix(['sso', 'set', '--tenant', 'demo', ...terms], options)).code).toBe(0);
  browser = await chromium.launch({ executablePath: findChromium() });
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(async () => {
  await Promise.all([browser?.close(), server?.stop(), provider?.stop()]);
  proxy.close();
  await database.drop();
});

async function open(address: string, options: BrowserContextOptions = {}): Promise<Page> {
  const page = await browser.newPage(options);
  page.on('pageerror', ({ message }) => faults.push(message));
  await page.goto(root + address);
  return page;
}

async function atProvider(page: Page, subject: string): Promise<void> {
  await page.locator('[name=subject]').fill(subject);
  await page.keyboard.press('Enter');
}

test('the sign-in page leads through the provider, and back to the page that was asked for', async () => {
  const page = await open('/access');
  await signIn(page, 'member@example.com', PASSWORD);
  await page.getByText('This tenant requires single sign-on').waitFor();
  await button(page, 'Use single sign-on').click();
  await page.getByLabel('Tenant').fill('mistyped');
  await page.keyboard.press('Enter');
  await page.getByText('There is no tenant of this name with single sign-on.').waitFor();
  await page.getByLabel('Tenant').fill('demo');
  await button(page, 'Continue with single sign-on').click();
  await atProvider(page, 'member');
  await page.getByText('You are signed in as Sample Member.').waitFor();
  expect(page.url()).toBe(`${root}/access`);
});

test('the mailed address signs in too, and the audit log tells how', async () => {
  const page = await open('/sso/start?tenant=demo');
  await atProvider(page, 'global-admin');
  await follow(page, 'Audit log');
  await page.locator('.rows').getByText('signed in with single sign-on').first().waitFor();
  expect(await page.locator('.rows').getByText('The operator set up single sign-on.').count()).toBe(
    1,
  );
});

test('a refusal is told in Chinese', async () => {
  const page = await open('/sso/start?tenant=demo', { locale: 'zh-CN' });
  await atProvider(page, 'stranger');
  expect(await page.getByRole('alert').textContent()).toContain('没有账号');
});

test('after the wrong account, the provider is asked for another', async () => {
  const page = await open('/sso/start?tenant=demo');
  await atProvider(page, 'stranger');
  await page.getByText('You have no account in this tenant.').waitFor();
  await page.getByLabel('Tenant').fill('demo');
  await picture(page, 'another-account');
  const asked = page.waitForRequest(/[?&]prompt=login/);
  await button(page, 'Use another account').click();
  await asked;
  await atProvider(page, 'member');
  await page.locator('.viewer').getByText('Sample Member').waitFor();
});

test('a sign-in that ends while one types is renewed in another tab', async () => {
  const page = await (await browser.newContext()).newPage();
  await page.goto(`${root}/sso/start?tenant=demo&returnTo=${root}/cases`);
  await atProvider(page, 'member');
  await button(page, 'Create case').click();
  await page.getByLabel('Name', { exact: true }).fill('Kept');
  const token = await page.evaluate((key) => localStorage[key], `permatrix.token:${PATH}/`);
  await clientOf(server.url, token).get('mutation { logout }');
  await page.context().clearCookies();
  const opened = page.context().waitForEvent('page');
  await button(page, 'Continue with single sign-on').click();
  await atProvider(await opened, 'member');
  await button(page.getByRole('dialog'), 'Create case').click();
  await page.getByRole('heading', { name: 'Kept' }).waitFor();
});

test("a link with someone else's code signs nobody in", async () => {
  const other = newBrowser();
  const { location } = await other.visit(`${root}/sso/start?tenant=demo`);
  const { code } = await other.land(await other.atProvider(location, 'member'));
  expect(code).toMatch(/^pmx_/);
  const page = await open(`/#code=${code}`);
  expect(await page.getByRole('alert').textContent()).toContain('another browser');
});
