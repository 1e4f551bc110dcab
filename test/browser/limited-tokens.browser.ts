import type { Page } from 'playwright-core';
import { clientOf } from '../support/client';
import { act, row, useSite } from './support/site';

const site = useSite();

const CREATE_CASE = 'mutation { createCase(input: { name: "From a script" }) { id } }';

async function createToken(page: Page, values: Record<string, string>) {
  await act(page, 'Create token', values);
  return clientOf(site.server().url, await page.getByLabel('Your new token').inputValue());
}

async function limitsShown(page: Page, name: string): Promise<string[]> {
  await row(page, name).waitFor();
  return (await row(page, name).getByRole('cell').allTextContents()).slice(1, 3);
}

test('a runner’s token claims runs in its one workspace, and makes nothing', async () => {
  const page = await site.openAs('workspace-admin', '/access');
  const runner = await createToken(page, {
    Name: 'Build machine',
    Rights: 'Runner for one workspace',
    Workspace: 'Y2K',
  });
  expect(await limitsShown(page, 'Build machine')).toEqual(['Runner', 'Sample Workspace']);
  const { nodes } = await runner.get('{ workspaces { nodes { id key } } }');
  expect(nodes).toMatchObject([{ key: 'Y2K' }]);
  expect(
    await runner.get(`mutation { claimExecution(workspaceId: "${nodes[0].id}") { status } }`),
  ).toEqual({ status: 'RUNNING' });
  await expect(runner.get(CREATE_CASE)).rejects.toThrow('FORBIDDEN');

  const admin = await site.openAs('global-admin', '/audit?search=createApiToken');
  expect(await admin.locator('.rows p.muted').allTextContents()).toEqual([
    'Rights: Runner',
    'Only in 1 workspace',
  ]);
});

test('a read-only token sees what its user sees, and changes nothing', async () => {
  const page = await site.openAs('global-admin', '/access');
  const reader = await createToken(page, { Name: 'Dashboard', Rights: 'Read only' });
  expect(await limitsShown(page, 'Dashboard')).toEqual(['Read only', 'All']);
  expect((await reader.get('{ auditEvents { totalCount } }')).totalCount).toBeGreaterThan(0);
  await expect(reader.get(CREATE_CASE)).rejects.toThrow('FORBIDDEN');
});

test('the list shows a token without limits, and limits that were set through the API', async () => {
  const api = await site.server().apiAs('member');
  await api.get(
    'mutation { createApiToken(name: "Importer", permissions: [CASE_LIST, CASE_CREATE]) { token } }',
  );
  const page = await site.openAs('member', '/access');
  const script = await createToken(page, { Name: 'Everything' });
  expect(await script.get(CREATE_CASE)).toHaveProperty('id');
  expect(await limitsShown(page, 'Everything')).toEqual(['All of your rights', 'All']);
  expect(await limitsShown(page, 'Importer')).toEqual(['Case: List and Case: Create', 'All']);
});
