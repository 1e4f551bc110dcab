import { createCase, createGatekeeper, createPipeline } from '../support/world';
import { inDays } from './support/days';
import { act, button, fact, fill, picture, row, settled, useSite } from './support/site';

const site = useSite();
let lead, workspaceId: string;
const cases = [];
beforeAll(async () => {
  lead = await site.server().apiAs('workspace-admin');
  ({ id: workspaceId } = await lead.get('{ workspaceByKey(key: "Y2K") { id } }'));
  for (let number = 10; number < 60; number++)
    cases.push(await createCase(lead, { name: `Step ${number}` }));
});
const show = (address: string) => site.showAs('workspace-admin', address);

test('a role that ends on a date lasts that whole day, and its workspace shows its id', async () => {
  const page = await show('/workspaces/Y2K');
  expect(await page.locator('pre').textContent()).toContain(`WORKSPACE_ID=${workspaceId}`);
  const day = inDays(3).slice(0, 10);
  await act(page, 'Grant access', {
    Person: 'no-role@',
    'Role ends': 'On a date',
    'Last day': day,
  });
  const end = await row(page, 'no-role@').locator('time').getAttribute('datetime');
  expect(Date.parse(end)).toBe(await page.evaluate((on) => Date.parse(`${on}T24:00`) - 1, day));
});

test('a gatekeeper and a plan each show their own runs', async () => {
  const pipeline = await createPipeline(lead, {
    workspaceId,
    name: 'Gated',
    caseIds: [cases[0].id],
  });
  const { id, key } = await createGatekeeper(lead, { workspaceId, pipelineIds: [pipeline.id] });
  await fetch(await lead.get(`mutation { issueGatekeeperUrl(id: "${id}") }`), { method: 'POST' });
  const page = await show(`/gates/${key}`);
  expect(await page.locator('.rows tbody tr').allTextContents()).toEqual([
    expect.stringContaining('Gated'),
  ]);
  await picture(page, 'gatekeeper-runs');
  await show(`/plans/${(await lead.get('{ plans { nodes { key } } }')).nodes[0].key}`);
  await page.getByRole('region', { name: 'Runs' }).getByText('There are no such runs').waitFor();
});

test('cases are found by their labels and descriptions, and “Next” goes to the top', async () => {
  await createCase(lead, { name: 'Pay', description: 'With a voucher', labels: ['nightly'] });
  const page = await show('/cases');
  await button(page, 'Next').click();
  await page.getByText('26–50').waitFor();
  expect((await page.locator('.list').boundingBox()).y).toBeGreaterThan(-1);
  await fill(page, { 'Search cases': 'nightly voucher pay' });
  await page.locator('.pager').waitFor({ state: 'detached' });
  expect(await page.locator('.rows tbody td:first-child').allTextContents()).toEqual(['Pay']);
});

test('a case moves to any place by keyboard, and only members are offered as its pipeline’s owner', async () => {
  const caseIds = cases.slice(0, 5).map(({ id }) => id);
  const { key } = await createPipeline(lead, { workspaceId, caseIds });
  const page = await show(`/pipelines/${key}`);
  await button(page, 'Edit').click();
  await page.getByLabel('Position of Step 14').focus();
  await page.keyboard.type('2');
  await page.keyboard.press('Enter');
  expect(await page.locator(':focus').inputValue()).toBe('2');
  await picture(page, 'positions');
  await button(page, 'Save').click();
  await page.locator('dialog').waitFor({ state: 'detached' });
  await settled(page);
  expect(await fact(page, 'Cases').getByRole('link').allTextContents()).toEqual(
    [10, 14, 11, 12, 13].map((number) => `Step ${number}`),
  );

  await button(page, 'Change owner').click();
  await settled(page);
  const offered = await page.getByLabel('New owner').textContent();
  expect(offered).toContain('member@');
  expect(offered).not.toContain('global-admin@');
});
