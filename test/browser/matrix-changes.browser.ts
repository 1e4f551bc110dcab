import type { Page } from 'playwright-core';
import { changeCells } from '../support/matrices';
import { button, follow, intercept, row, settled, useSite, whyNot } from './support/site';

const site = useSite();

const editor = (page: Page) => page.getByRole('region', { name: 'Your changes' });

async function startEditing(...cells: string[]): Promise<Page> {
  const page = await site.openAs('global-admin');
  await button(page, 'Edit').click();
  for (const cell of cells) await button(page, cell).click();
  await settled(page);
  return page;
}

async function apply(page: Page, reason?: string): Promise<void> {
  if (reason !== undefined) await page.getByLabel('Reason').fill(reason);
  await button(page, 'Apply').click();
  await editor(page).waitFor({ state: 'detached' });
}

async function columnsWith(permission: string): Promise<string[]> {
  const api = await site.server().apiAs('member');
  const { rows } = await api.get('{ permissionMatrix { rows { permission allowed } } }');
  return rows.find((one) => one.permission === permission).allowed;
}

test('someone who may not edit is told why, and has no way to the history', async () => {
  const page = await site.openAs('member');
  expect(await whyNot(page, 'Edit')).toMatch(/^Tenant.edit_matrix is allowed for .*global admin/);
  expect(await page.getByRole('link', { name: 'History' }).count()).toBe(0);
});

test('a click shows who gains and what opens; the change is applied, and brought back', async () => {
  const page = await startEditing('Pipeline.edit, Workspace member: denied');
  await button(page, 'Pipeline.run, Workspace member: allowed through another row').waitFor();
  await page.locator('.impact').first().waitFor();
  expect(await page.locator('.impact').allTextContents()).toEqual([
    expect.stringMatching(/^Pipeline: EditGained by \d+ .*Sample Member/),
    expect.stringMatching(/^Pipeline: RunGained by \d+ .*Sample Member/),
  ]);
  expect(await page.locator('.finding').allTextContents()).toContainEqual(
    expect.stringMatching(/A workspace member is denied Pipeline.delete.*Hand the pipeline/),
  );
  expect(await columnsWith('PIPELINE_EDIT')).not.toContain('WORKSPACE_MEMBER');

  await apply(page, '<b>Members</b> maintain pipelines');
  await button(page, 'Pipeline.edit, Workspace member: allowed').waitFor();
  expect(await columnsWith('PIPELINE_EDIT')).toContain('WORKSPACE_MEMBER');

  await follow(page, 'Audit log');
  expect(await row(page, 'changed the matrix').textContent()).toMatch(
    /Changed: “Pipeline: Edit”Matrix version 2, digest [\da-f]{12}Reason: <b>Members/,
  );

  await follow(page, 'Matrix');
  await follow(page, 'History');
  expect(await row(page, '<b>Members</b>').textContent()).toMatch(
    /Sample Global Admin.*Allowed Pipeline: Edit Workspace member/,
  );
  await button(row(page, 'The operator'), 'Bring back').click();
  await editor(page)
    .getByText(/^Lost by/)
    .first()
    .waitFor();
  expect(await page.getByLabel('Reason').inputValue()).toBe('Bring back version 1');
  await apply(page);
  expect(await columnsWith('PIPELINE_EDIT')).not.toContain('WORKSPACE_MEMBER');
  await page.reload();
  await button(page, 'Edit').waitFor();
});

test('the keyboard changes a cell and changes it back, and Cancel stores nothing', async () => {
  const page = await startEditing();
  const changed = () => page.locator('.matrix [aria-pressed=true]').count();
  for (const key of ['ArrowDown', 'Space']) await page.keyboard.press(key);
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe(
    'Case.create, Owner: denied',
  );
  for (const key of ['ArrowRight', 'Enter']) await page.keyboard.press(key);
  expect(await changed()).toBe(2);
  await page.keyboard.press('Space');
  expect(await changed()).toBe(1);
  await button(page, 'Cancel').click();
  await button(page, 'Case.create, Owner: allowed').waitFor();
  expect(await columnsWith('CASE_CREATE')).toHaveLength(5);
});

test('the operator’s rows stay as they are, and a lock-out is refused', async () => {
  const page = await startEditing('Tenant.delete, Owner: denied');
  await page.getByText('Only the operator can change this row.').waitFor();
  await editor(page).getByText('0 cells to change').waitFor();

  await button(page, 'Tenant.access, Owner: allowed').click();
  await button(page, 'Tenant.access, Global admin: allowed').click();
  await page.locator('.preview').getByText('you could not change the matrix back').waitFor();
  await page.getByLabel('Reason').fill('Sample');
  await button(page, 'Apply').click();
  expect(await page.getByRole('alert').textContent()).toContain('could not change the matrix back');
  expect(await columnsWith('TENANT_ACCESS')).toHaveLength(5);
});

test('when someone else was quicker, the edits are kept and can be applied on top', async () => {
  const page = await startEditing('Plan.edit, Workspace member: denied');
  const other = await site.server().apiAs('global-admin');
  await intercept(page, 'ChangeMatrix', async (route) => {
    await changeCells(other, { PLAN_DELETE: { OWNER: false } });
    await route.continue();
  });
  await page.getByLabel('Reason').fill('Sample');
  await button(page, 'Apply').click();

  await page.getByText('your edits are kept').waitFor();
  await button(page, 'Plan.delete, Owner: denied').waitFor();
  expect(await columnsWith('PLAN_EDIT')).not.toContain('WORKSPACE_MEMBER');
  await apply(page);
  expect(await columnsWith('PLAN_EDIT')).toContain('WORKSPACE_MEMBER');
  expect(await columnsWith('PLAN_DELETE')).not.toContain('OWNER');
});

test('an editor who has given up the right to a preview can still take it back', async () => {
  const cell = 'User.list_all_status, Global admin';
  const page = await startEditing(`${cell}: allowed`);
  await apply(page, 'Sample');
  await button(page, 'Edit').click();
  await button(page, `${cell}: denied`).click();
  expect(await page.getByRole('alert').textContent()).toContain('User.list_all_status');
  await apply(page, 'Sample');
  expect(await columnsWith('USER_LIST_ALL_STATUS')).toEqual(['GLOBAL_ADMIN']);
});
