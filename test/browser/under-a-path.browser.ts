import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { act, button, follow, row, signIn, useSite } from './support/site';

const PATH = '/tools/access';
const settings: Record<string, string> = {};
const strays: string[] = [];

// It strips the path, and serves nothing outside it.
const proxy = createServer((incoming, answer) => {
  const { url, method, headers } = incoming;
  if (!url.startsWith(PATH)) return void answer.writeHead(404).end(void strays.push(url));
  const passed = request(
    site.server().url + (url.slice(PATH.length) || '/'),
    { method, headers },
    (response) => response.pipe(answer.writeHead(response.statusCode, response.headers)),
  );
  answer.on('close', () => passed.destroy());
  incoming.pipe(passed.on('error', () => answer.destroy()));
});

beforeAll(async () => {
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  settings.PUBLIC_URL = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}${PATH}`;
});
afterAll(() => void proxy.close());
afterEach(() => expect(strays).toEqual([]));
const site = useSite(settings);

test('the console, its live runs, its downloads and GraphiQL stay under the path', async () => {
  const root = settings.PUBLIC_URL;
  const page = await site.open(root, { baseURL: root });
  await signIn(page, 'member@example.com');
  const download = page.waitForEvent('download');
  await button(page, 'Download CSV').click();
  expect((await download).suggestedFilename()).toBe('matrix.csv');

  await follow(page, 'Pipelines');
  await follow(page, 'Sample payment checks');
  expect(page.url()).toMatch(new RegExp(`^${root}/pipelines/Y2K-`));
  await page.reload();
  await act(page, 'Start run');
  const owner = await site.server().apiAs('owner');
  const { nodes } = await owner.get('{ executions(first: 1) { nodes { id } } }');
  await owner.get(`mutation { cancelExecution(id: "${nodes[0].id}") { id } }`);
  await row(page, 'Cancelled').waitFor();

  await page.getByRole('link', { name: 'GraphiQL' }).click();
  await page.locator('.monaco-editor').getByText('WhoAmI').first().waitFor();
  await page
    .getByRole('button', { name: /^(Run|Execute)/ })
    .first()
    .click();
  await page.locator('.monaco-editor').getByText('Sample Member').waitFor();
  await follow(page, 'Permatrix console');
  expect(page.url()).toBe(`${root}/`);
});

test('a mailed link opens under the path', async () => {
  const admin = await site.server().apiAs('global-admin');
  await admin.get('mutation { inviteUser(email: "far@example.com") { id } }');
  const link = await site.server().mailedLink('far@example.com', 'accept-invitation');
  expect(link).toContain(`${settings.PUBLIC_URL}/accept-invitation#`);
  const page = await site.open(link, { baseURL: settings.PUBLIC_URL });
  await button(page, 'Join').waitFor();
});
