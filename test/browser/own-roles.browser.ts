import axe from 'axe-core';
import type { Page } from 'playwright-core';
import {
  act,
  button,
  buttonsOf,
  fill,
  follow,
  picture,
  row,
  settled,
  useSite,
  whyNot,
} from './support/site';

const site = useSite();

const ownRoles = (page: Page) => page.getByRole('region', { name: 'Own roles' });

async function expectFlawless(page: Page, name: string): Promise<void> {
  await settled(page);
  await picture(page, name);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ preload: false })');
  expect(violations.map(({ id, nodes }) => `${id} at ${nodes[0]?.html}`)).toEqual([]);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width).toBeLessThanOrEqual(page.viewportSize().width);
}

test('an admin adds roles, changes a cell of one, and brings it back', async () => {
  const page = await site.showAs('global-admin', '/');
  for (const start of ['Auditor', 'Release manager'])
    await act(page, 'Add a role', { 'Starting point': start, Reason: `Add ${start}` });
  await button(page, 'Pipeline.read, Auditor: allowed').waitFor();

  await button(page, 'Edit').click();
  await button(page, 'Case.list, Release manager: not applicable').click();
  await button(page, 'Plan.delete, Release manager: denied').click();
  await page.getByText('1 cell to change').waitFor();
  await expectFlawless(page, 'own-roles-edit');
  await page.getByLabel('Reason').fill('Sample');
  await button(page, 'Apply').click();
  await button(page, 'Edit').waitFor();
  await follow(page, 'History');
  expect(await row(page, 'Allowed Plan: Delete Release manager').count()).toBe(1);
  await picture(page, 'own-roles-history');
  await button(row(page, 'Add Release manager'), 'Bring back').click();
  await button(page, 'Apply').click();
  await button(page, 'Edit').waitFor();
  await follow(page, 'Release manager');
  expect(await page.locator('.allowed').textContent()).toContain(
    'Planssee in lists, create, see in detail and editGatekeepers',
  );
});

test('someone asks for a role, and as an auditor reads all and is offered no certification', async () => {
  const auditor = await site.showAs('no-role', '/roles/auditor');
  expect(await buttonsOf(auditor)).toEqual([]);
  await auditor.getByRole('link', { name: 'Ask for this role' }).click();
  await fill(auditor.getByRole('dialog'), { Reason: 'The yearly audit' });
  await button(auditor, 'Send the request').click();
  await row(auditor, 'The yearly audit').waitFor();

  const admin = await site.showAs('global-admin', '/requests');
  await picture(admin, 'own-roles-requests');
  await act(admin, 'Approve', {}, row(admin, 'The yearly audit'));

  await site.showAs('no-role', '/access');
  expect(await ownRoles(auditor).textContent()).toContain('AuditorIn the whole tenant');
  await fill(auditor, { Permission: 'User: List all status' });
  await auditor.getByText('The role Auditor allows it.').waitFor();
  await follow(auditor, 'Access review');
  expect(await row(auditor, 'Auditor').count()).toBe(1);
  await follow(auditor, 'Certifications');
  expect(await buttonsOf(auditor)).toEqual([]);
  await follow(auditor, 'Pipelines');
  expect(await auditor.locator('.rows tbody tr').count()).toBeGreaterThan(0);
  await follow(auditor, 'People');
  expect(await whyNot(auditor, 'Invite')).toMatch(/^User.add is allowed for/);
});

test('a workspace admin gives a role, lengthens it and takes it, as the log tells', async () => {
  const page = await site.showAs('workspace-admin', '/workspaces/Y2K');
  await act(page, 'Give a role', { Person: 'Sample Member', 'Role ends': 'In 7 days' });
  await act(page, 'Lengthen', {}, ownRoles(page));
  await ownRoles(page).scrollIntoViewIfNeeded();
  await expectFlawless(page, 'own-roles-workspace');
  await act(page, 'Take away');
  await page.getByText('Nobody holds one of the tenant’s own roles here.').waitFor();

  const auditor = await site.showAs('no-role', '/audit');
  await picture(auditor, 'own-roles-log');
  expect(await auditor.locator('.rows').textContent()).toMatch(
    /Lost: release_manager in Y2K.*End as release_manager in Y2K.*Gained: release_manager in Y2K/,
  );
});

test('a certification covers own roles, and a role that nobody holds can be deleted', async () => {
  const page = await site.showAs('global-admin', '/roles/release_manager');
  await act(page, 'Give a role', { Person: 'Sample Member', Workspace: 'Y2K' });
  await act(page, 'Rename', { Name: '<b>Releases</b>' });
  await expectFlawless(page, 'own-roles-role');
  const holder = await site.openAs('member', '/access');
  await button(ownRoles(holder), 'Leave').waitFor();
  expect(await buttonsOf(ownRoles(holder))).toEqual(['Leave']);
  await follow(page, 'Certifications');
  await act(page, 'Start a certification');
  await row(page, 'Auditor').waitFor();

  const auditor = await site.showAs('no-role', page.url());
  await row(auditor, 'Auditor').waitFor();
  for (const name of ['Close and sign off', 'Keep all that match'])
    expect(await button(auditor, name).count()).toBe(0);

  await button(page, 'Close and sign off').click();
  await page.getByRole('dialog').getByText('<b>Releases</b> in Y2K').waitFor();
  await button(page, 'Cancel').click();
  await act(page, 'Revoke', {}, row(page, 'Auditor'));
  await act(page, 'Keep all that match', {}, ownRoles(page));
  expect(await row(page, '<b>Releases</b>').textContent()).toContain('Kept');
  await row(page, 'Auditor').scrollIntoViewIfNeeded();
  await picture(page, 'own-roles-certification');

  await follow(page, 'Auditor');
  await act(page, 'Delete', { Reason: 'The audit is over' });
  await button(page, 'Pipeline.read, Auditor: allowed').waitFor({ state: 'detached' });
  expect(await page.locator('.matrix thead a').allTextContents()).toEqual(['<b>Releases</b>']);
});

test.each([
  ['wide', { viewport: { width: 1280, height: 860 } }],
  ['phone', { viewport: { width: 360, height: 740 }, isMobile: true }],
])(
  'twenty roles fit a %s screen in Chinese, and the keyboard reaches the last',
  async (screen, options) => {
    const api = await site.server().apiAs('global-admin');
    const { totalCount } = await api.get('{ roles { totalCount } }');
    for (let number = totalCount; number < 20; number++)
      await api.get(
        `mutation { createRole(input: { key: "team_${number}", name: "Sample team ${number}", scope: TENANT }, reason: "Sample") { id } }`,
      );
    const page = await site.openAs('global-admin', '/', { ...options, locale: 'zh-CN' });
    await page.locator('.matrix button').nth(25).focus();
    await page.keyboard.press('ArrowLeft');
    expect(await page.locator(':focus').getAttribute('aria-label')).toMatch(
      /^(Case.list|“用例：列表”), Sample team 19/,
    );
    await expectFlawless(page, `own-roles-twenty-${screen}`);
    await button(page, '关闭').click();
    await button(page, '添加角色').click();
    await page.locator('[name=start]').selectOption('auditor');
    await expectFlawless(page, `own-roles-add-${screen}`);
    await page.locator('[name=reason]').fill('Sample');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('alert').textContent()).toContain('最多可有 20 个自定义角色');
  },
);
