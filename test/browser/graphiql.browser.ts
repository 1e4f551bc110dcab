import { readdirSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { packageFile } from '../../src/platform';
import { useSite } from './support/site';

const site = useSite();

async function start(page: Page, tab: string) {
  await page.locator('.graphiql-tab').getByText(tab).click();
  await page.locator('.monaco-editor').getByText(tab).first().waitFor();
  const answer = page.waitForResponse(
    (response) => response.request().postDataJSON()?.operationName === tab,
  );
  await page
    .getByRole('button', { name: /^(Run|Execute)/ })
    .first()
    .click();
  return answer;
}

const run = async (page: Page, tab: string) => (await start(page, tab)).json();

test('its examples run as the person who signed in to the console', async () => {
  const page = await site.openAs('member');
  await page.getByRole('link', { name: 'GraphiQL' }).click();
  expect((await run(page, 'WhoAmI')).data.me.email).toBe('member@example.com');
  await page.locator('.monaco-editor').getByText('Sample Member').waitFor();
  if (process.env.SCREENSHOT_DIR)
    await page.screenshot({ path: `${process.env.SCREENSHOT_DIR}/graphiql.png` });

  expect((await run(page, 'Pipelines')).data.pipelines.totalCount).toBe(3);
  expect((await run(page, 'DeniedField')).errors[0].extensions.permission).toBe('WORKSPACE_READ');
  expect((await run(page, 'Explain')).data.explain.allowed).toBe(false);
  expect((await run(page, 'SignIn')).errors[0].extensions.code).toBe('UNAUTHENTICATED');
  expect(await page.locator('.graphiql-tab').count()).toBe(
    readdirSync(packageFile('console/graphiql/examples')).length,
  );
});

test('it completes from the schema, even after the console’s sign-in has ended', async () => {
  const page = await site.open('/');
  await page.evaluate(() => localStorage.setItem('permatrix.token', 'ended'));
  await page.goto('/graphiql');
  await page.locator('.monaco-editor').getByText('WhoAmI').click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('{ permissionM', { delay: 100 });
  await page.locator('.squiggly-error').first().waitFor();
  await page.keyboard.press('Control+Space');
  expect(await page.locator('.suggest-widget .monaco-list-row').first().textContent()).toContain(
    'permissionMatrix',
  );
});

test('it runs a subscription, and shows each event', async () => {
  const page = await site.openAs('member');
  await page.goto('/graphiql');
  await start(page, 'LiveRuns');
  const owner = await site.server().apiAs('owner');
  const { nodes } = await owner.get('{ pipelines { nodes { id } } }');
  const { id } = await owner.get(`mutation { triggerPipeline(id: "${nodes[0].id}") { id } }`);
  const result = page.getByLabel('Result Window');
  await result.getByText('QUEUED').waitFor();
  await owner.get(`mutation { cancelExecution(id: "${id}") { id } }`);
  await result.getByText('CANCEL').waitFor();
  expect(await result.textContent()).toMatch(/Sample\spipeline/);
});
