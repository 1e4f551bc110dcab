import type { Page } from 'playwright-core';
import { act, button, fact, fill, follow, row, settled, useSite } from './support/site';

const site = useSite();

const namesIn = (page: Page) => page.locator('.rows tbody td:first-child').allTextContents();
const keyOf = (page: Page) => fact(page, 'Key').textContent();

test('a case is made, found by label and by key, edited, handed on and deleted', async () => {
  const page = await site.openAs('member', '/cases');
  await act(page, 'Create case', {
    Name: 'Ärger at the till',
    'Labels (optional)': 'till, east\nurgent\n',
  });
  const key = await keyOf(page);
  expect(await fact(page, 'Labels').locator('.badge').allTextContents()).toEqual([
    'till, east',
    'urgent',
  ]);

  await follow(page, 'Cases');
  expect((await namesIn(page))[0]).toBe('Ärger at the till');
  await fill(page, { Sort: 'Name, Z to A' });
  await settled(page);
  expect((await namesIn(page)).at(-1)).toBe('Ärger at the till');
  await fill(page, { Label: 'urgent (1)' });
  await page.reload();
  await settled(page);
  expect(await namesIn(page)).toEqual(['Ärger at the till']);

  await page.getByLabel('Open by key').fill(` ${key.toLowerCase()} `);
  await page.keyboard.press('Enter');
  await act(page, 'Edit', { 'Executor (optional)': 'by hand' });
  expect(await fact(page, 'Executor').textContent()).toBe('by hand');
  await act(page, 'Change owner', { 'New owner': 'no-role@' });
  expect(await fact(page, 'Owner').textContent()).toBe('Sample Newcomer');

  const admin = await site.openAs('global-admin', `/cases/${key}`);
  await act(admin, 'Delete');
  await admin.getByRole('heading', { name: 'Cases' }).waitFor();
  await page.reload();
  expect(await page.getByRole('alert').textContent()).toContain('not found');
});

test('a pipeline keeps the order of its cases, and its run is followed live', async () => {
  const page = await site.openAs('member', '/pipelines');
  await button(page, 'Create pipeline').click();
  await fill(page, { Name: 'Live one' });
  const dialog = page.getByRole('dialog');
  for (const name of ['sign in', 'refund']) {
    await fill(dialog, { Cases: name });
    await button(dialog, 'Add').click();
  }
  await dialog.getByRole('button', { name: /^Move .*refund.* up$/ }).click();
  await fill(dialog, { Cases: 'check out' });
  await dialog.locator('button.primary').click();
  await page.getByRole('heading', { name: 'Live one' }).waitFor();
  expect(await fact(page, 'Cases').getByRole('link').allTextContents()).toEqual(
    ['refund an order', 'sign in', 'check out'].map((name) => `Sample case: ${name}`),
  );

  await act(page, 'Start run');
  await row(page, 'Queued').last().getByRole('link').first().click();
  const list = await site.openAs('owner', '/pipelines');
  const runner = await site.server().apiAs('member');
  const { id: workspaceId } = await runner.get('{ workspaceByKey(key: "Y2K") { id } }');
  const { id } = await runner.get(
    `mutation { claimExecution(workspaceId: "${workspaceId}") { id } }`,
  );
  await fact(page, 'State').getByText('Running').waitFor();
  await runner.get(
    `mutation { finishExecution(id: "${id}", status: FAILURE, summary: "<b>2 failed</b>") { id } }`,
  );
  await page.getByText('<b>2 failed</b>').waitFor();
  await row(list, 'Live one').getByText('Failure').waitFor();
});

test('a plan tells a bad schedule at its field, and why it is blocked', async () => {
  const page = await site.openAs('owner', '/plans');
  await button(page, 'Create plan').click();
  await fill(page, { Name: 'Hourly', Schedule: 'every hour' });
  await page.keyboard.press('Enter');
  expect(await page.locator('.field').getByRole('alert').textContent()).toContain(
    'five cron fields',
  );
  await fill(page, { Schedule: '0 * * * *', 'Time zone': 'Asia/Shanghai' });
  await page.keyboard.press('Enter');
  expect(await fact(page, 'State').textContent()).toBe('Blocked It has no pipelines.');
  await act(page, 'Edit', { Pipelines: 'Sample pipeline', Receivers: 'Sample mailbox' });
  expect(await fact(page, 'State').textContent()).toBe('Ready');
  expect(await fact(page, 'Schedule').textContent()).toBe('0 * * * * Asia/Shanghai');
  await act(page, 'Delete');
  expect(await row(page, 'Hourly').count()).toBe(0);
});

test('a gatekeeper’s URL starts a run, which is then cancelled', async () => {
  const page = await site.openAs('owner', '/gates');
  await act(page, 'Create gatekeeper', { Name: 'Merge gate', Pipelines: 'Sample full regression' });
  await act(page, 'Issue URL');
  const url = await page.getByLabel('The new URL').inputValue();
  await follow(page, 'Runs');
  expect((await fetch(url)).status).toBe(404);
  expect((await fetch(url, { method: 'POST' })).status).toBe(202);
  await act(page, 'Cancel run', {}, row(page, 'Merge gate'));
  expect(await row(page, 'Merge gate').textContent()).toContain('Cancelled');
});

test('a webhook receiver is made, and its secret is replaced', async () => {
  const page = await site.openAs('member', '/receivers');
  await act(page, 'Create notification receiver', {
    Name: 'Chat',
    Kind: 'Webhook',
    Address: 'https://example.com/hook',
  });
  const secret = await page.locator('details code').textContent();
  await act(page, 'Replace secret');
  expect(await page.locator('details code').textContent()).toMatch(/^whsec_/);
  expect(await page.locator('details code').textContent()).not.toBe(secret);
  await act(page, 'Edit', { Name: 'Team chat' });
  await page.getByRole('heading', { name: 'Team chat' }).waitFor();
});
