import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import type { Page } from 'playwright-core';
import { sampleMatrix } from './support/demo-server';
import { act, button, fill, follow, row, settled, useSite } from './support/site';

const site = useSite();

async function downloaded(page: Page): Promise<string> {
  const download = page.waitForEvent('download');
  await button(page, 'Download CSV').click();
  return readFileSync(await (await download).path(), 'utf8');
}
const rowsOf = (text: string) => parse(text, { bom: true, columns: true });

test('the review’s findings lead to what mends them', async () => {
  const page = await site.openAs('global-admin', '/review');
  await follow(page, '1 case');
  await follow(page, 'Sample case: print a receipt');
  await act(page, 'Change owner', { 'New owner': 'owner@' });

  await follow(page, 'Access review');
  expect(await page.getByText('no owner').count()).toBe(0);
  await fill(page, { Finding: 'Expired invitation' });
  await settled(page);
  await follow(page, 'Invite them again, or disable them');
  await act(page, 'Invite again');
  await page.goBack();
  await page.getByText('There is nobody to show.').waitFor();
});

test('the log is searched by a name on the screen, and downloads as it is filtered', async () => {
  const member = await site.server().apiAs('member');
  const { nodes } = await member.get('{ plans(first: 1) { nodes { id key } } }');
  await member.error(`mutation { deletePlan(id: "${nodes[0].id}") }`);
  await member.error('mutation { createWorkspace(input: { key: "NEW", name: "Mine" }) { id } }');

  const page = await site.openAs('global-admin', '/audit');
  await fill(page, { Outcome: 'Denied', 'Search events': 'sample member' });
  await page.waitForURL(/search=/);
  await settled(page);
  expect(await page.locator('.rows p').allTextContents()).toEqual([
    'Denied Sample Member tried to create a workspace.',
    'It needs “Workspace: Create”.',
    `Denied Sample Member tried to delete the plan ${nodes[0].key}.`,
    'It needs “Plan: Delete”.',
  ]);
  expect(rowsOf(await downloaded(page))).toMatchObject([
    { action: 'deletePlan' },
    { action: 'createWorkspace' },
  ]);

  await page.goto('/audit?search=former');
  expect(await row(page, 'disabled').textContent()).not.toContain('global admin');
});

test('the log is filtered by workspace and action, and says where a request came from', async () => {
  const lead = await site.server().apiAs('workspace-admin');
  const { nodes } = await lead.get('{ workspaces { nodes { id } } }');
  for (const { id } of nodes)
    await lead.get(
      `mutation { updateWorkspace(id: "${id}", input: { description: "New" }) { id } }`,
    );

  const page = await site.openAs('global-admin', '/audit');
  await fill(page, { Workspace: 'OPS', Action: 'changed a workspace' });
  await page.waitForURL(/workspace=.*action=/);
  await page.locator('.rows tbody tr').nth(1).waitFor({ state: 'detached' });
  expect(await row(page, 'changed the workspace').textContent()).toContain('from 127.0.0.1');
  expect(rowsOf(await downloaded(page))).toMatchObject([
    { action: 'updateWorkspace', targetKey: 'OPS', clientAddress: '127.0.0.1' },
  ]);
});

test('the review and the matrix download', async () => {
  const page = await site.openAs('global-admin');
  expect(await downloaded(page)).toBe(sampleMatrix());
  await follow(page, 'Access review');
  expect(rowsOf(await downloaded(page))).toContainEqual(
    expect.objectContaining({ email: 'member@example.com', roles: 'Y2K:MEMBER' }),
  );
});

test('for stopped plans the review names who can act, and the finding goes once they have', async () => {
  const page = await site.openAs('global-admin', '/people');
  await follow(page, 'Sample Owner');
  await act(page, 'Suspend');
  await page.goto('/review?finding=STOPPED_PLANS');
  await button(page, 'Who can act?').click();
  await page.getByText('2 plans in Y2K: Sample Workspace Admin').waitFor();
  await button(page, 'Tell them by mail').click();
  await page.getByText('1 person gets a mail.').waitFor();
  expect(rowsOf(await downloaded(page))).toMatchObject([{ email: 'owner@example.com' }]);

  const lead = await site.server().apiAs('workspace-admin');
  const me = await lead.get('{ me { id } }');
  for (const { id } of (await lead.get('{ plans { nodes { id } } }')).nodes)
    await lead.get(`mutation { updatePlan(id: "${id}", input: { ownerId: "${me.id}" }) { id } }`);
  await page.reload();
  await page.getByText('There is nobody to show.').waitFor();
});

test('the tenant is renamed', async () => {
  const page = await site.openAs('global-admin');
  await follow(page, 'Sample Tenant');
  await act(page, 'Rename', { Name: 'Sample Tenant, renamed' });
  expect(await page.locator('.viewer a').textContent()).toBe('Sample Tenant, renamed');
});
