import path from 'node:path';
import type { Page } from 'playwright-core';
import { clientOf } from '../support/client';
import { act, row, settled, useSite } from './support/site';

const site = useSite();

async function picture(page: Page, name: string) {
  const folder = process.env.SCREENSHOT_DIR;
  if (folder) await page.screenshot({ path: path.join(folder, `${name}.png`), fullPage: true });
}

test('a service account gets a token, and its run shows the inputs and the failures first', async () => {
  const page = await site.openAs('workspace-admin', '/workspaces/Y2K');
  await act(page, 'Create service account', { Name: 'Builder', Role: 'Admin' });
  await act(page, 'Create token', { Name: 'Build machine' });
  const runner = clientOf(site.server().url, await page.getByLabel('Your new token').inputValue());
  await row(page, 'Build machine').getByText('Runner').waitFor();
  await picture(page, 'service-accounts');

  await page.goto('/pipelines');
  await act(page, 'Start run', { Inputs: 'commit=4f2a' }, page.getByRole('row').nth(1));
  const { id: workspaceId } = await runner.get('{ workspaceByKey(key: "Y2K") { id } }');
  const claim = () =>
    runner.get(
      `mutation { claimExecution(workspaceId: "${workspaceId}", takesInputs: true) { id inputs { value } cases { caseId } } }`,
    );
  let run = await claim();
  while (run.inputs.length === 0) run = await claim();
  await runner.get(`mutation { reportResults(id: "${run.id}", results: [
    { name: "Adds to the basket", status: PASSED, durationMs: 12 }
    { name: "Pays", status: FAILED, message: "Expected <b>200</b>", caseId: "${run.cases[0].caseId}" }
  ]) { id } }`);
  await page.goto(`/runs/${run.id}`);
  await page.getByText('Expected <b>200</b>').waitFor();
  await page.getByText('commit=4f2a').waitFor();
  await settled(page);
  expect(await page.locator('h2').allTextContents()).toEqual(['Failures', 'All results', 'Cases']);
  await picture(page, 'results');

  await page.goto('/gates');
  await page.getByRole('row').nth(1).getByRole('link').first().click();
  await act(page, 'Edit', { Inputs: 'commit, branch' });
  await act(page, 'Change owner', { 'New owner': 'Builder (service account)' });
  await page.locator('.facts').getByText('Builder').waitFor();
  await page.getByText('commit, branch').waitFor();
  await picture(page, 'gatekeeper-inputs');

  await page.goto('/workspaces/Y2K');
  await act(page, 'Delete', {}, page.getByRole('region', { name: 'Service accounts' }));
  expect((await runner.send('{ me { id } }')).status).toBe(401);
});
