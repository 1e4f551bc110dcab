import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import type { Page } from 'playwright-core';
import { inDays } from './support/days';
import { act, button, buttonsOf, fill, follow, row, settled, useSite } from './support/site';

const site = useSite();

const peopleIn = (page: Page) => page.locator('.rows td:first-child a').allTextContents();

test('a certification is started, decided by a workspace admin, closed and downloaded', async () => {
  const admin = await site.openAs('global-admin');
  await follow(admin, 'Certifications');
  await act(admin, 'Start a certification', { 'Due (optional)': inDays(14).slice(0, 10) });
  await admin.getByText('0 of 6 decided').waitFor();
  await settled(admin);
  expect(await buttonsOf(row(admin, 'Sample Global Admin'))).toEqual([]);
  expect(await row(admin, 'sample-invitee@example.com').textContent()).toContain('until');

  const member = await site.openAs('member', admin.url());
  await member.getByText('has nothing for you to decide').waitFor();
  expect(await member.getByRole('link', { name: 'Certifications' }).count()).toBe(0);

  const lead = await site.openAs('workspace-admin');
  await follow(lead, 'Certifications');
  expect(await buttonsOf(lead)).toEqual([]);
  await lead.locator('.rows a').click();
  await row(lead, 'Sample Owner').waitFor();
  expect((await peopleIn(lead)).sort()).toEqual([
    'Sample Member',
    'Sample Owner',
    'sample-invitee@example.com',
  ]);
  expect(await buttonsOf(lead.locator('main > .heading'))).toEqual([]);
  await act(lead, 'Keep', { 'Reason (optional)': 'Still on the team' }, row(lead, 'Sample Owner'));

  await button(row(lead, 'Sample Member'), 'Revoke').click();
  await lead.keyboard.press('Enter');
  expect(await lead.locator('dialog input:invalid').count()).toBe(1);
  await lead.keyboard.press('Escape');
  await act(lead, 'Revoke', { 'Reason (optional)': 'Moved on' }, row(lead, 'Sample Member'));
  await row(lead, 'Sample Member').getByText('Revoked').waitFor();
  await fill(lead, { Decision: 'Undecided' });
  await row(lead, 'Sample Member').waitFor({ state: 'detached' });
  expect(await peopleIn(lead)).toEqual(['sample-invitee@example.com']);
  await follow(member, 'My access');
  await member.getByText('No role in any workspace.').waitFor();

  await button(admin, 'Close and sign off').click();
  await admin.getByText('4 roles have no decision, and stay as they are:').waitFor();
  expect(await admin.getByRole('dialog').getByRole('listitem').allTextContents()).toContain(
    'sample-invitee@example.com, member of OPS',
  );
  await button(admin, 'Cancel').click();
  await act(admin, 'Close and sign off');
  await row(admin, 'Nobody could decide').filter({ hasText: 'Sample Global Admin' }).waitFor();
  expect(await buttonsOf(admin)).toEqual(['Download CSV']);
  const download = admin.waitForEvent('download');
  await button(admin, 'Download CSV').click();
  const file = readFileSync(await (await download).path(), 'utf8');
  expect(parse(file, { bom: true, columns: true })).toContainEqual(
    expect.objectContaining({ email: 'member@example.com', reason: 'Moved on' }),
  );

  await admin.goto('/audit?search=certification');
  await settled(admin);
  expect((await admin.locator('.rows p').allTextContents()).map((line) => line.trim())).toEqual([
    'Sample Global Admin closed a certification.',
    'In a certification, Sample Workspace Admin revoked the role of Sample Member in Y2K.',
    'Reason: Moved on',
    'In a certification, Sample Workspace Admin kept the role of Sample Owner in Y2K.',
    'Reason: Still on the team',
    'Sample Global Admin started a certification.',
  ]);
  await follow(admin, 'a certification');
  await admin.getByText('2 of 6 decided').waitFor();

  const inChinese = await site.openAs('global-admin', '/audit', { locale: 'zh-CN' });
  await inChinese.getByText('撤销了 Sample Member 在 Y2K 的角色。').waitFor();
});

test('findings stand beside a role, and a global admin’s revoke demotes an admin', async () => {
  const api = await site.server().apiAs('global-admin');
  const { id: userId } = await api.get(
    'mutation { inviteUser(email: "sample-absent@example.com") { id } }',
  );
  const admin = await site.openAs('global-admin', '/workspaces/Y2K');
  await act(admin, 'Add admin', { Person: 'sample-invitee@' });
  await api.get(`mutation { assignGlobalAdmin(userId: "${userId}") { id } }`);
  await follow(admin, 'Certifications');
  await act(admin, 'Start a certification');
  await fill(admin, { Reviewer: 'Me' });
  await row(admin, 'Sample Global Admin').waitFor({ state: 'detached' });

  const invitee = row(admin, 'sample-invitee@').filter({ hasText: 'Y2K' });
  expect(await invitee.locator('.finding').textContent()).toBe('The invitation no longer works.');
  await act(admin, 'Revoke', {}, invitee);
  expect(await admin.getByRole('status').textContent()).toBe(
    'sample-invitee@example.com is a plain member.',
  );
  await act(admin, 'Revoke', {}, row(admin, 'sample-absent@'));
  await follow(admin, 'Certifications');
  expect(await buttonsOf(admin)).toEqual([]);
  await follow(admin, 'Audit log');
  await admin.getByText('revoked the role of sample-absent@example.com as global admin.').waitFor();
});

test('a promotion since the start needs a new look, and the rest are found and kept at once', async () => {
  const [admin, lead] = [
    await site.server().apiAs('global-admin'),
    await site.server().apiAs('workspace-admin'),
  ];
  const past = await admin.get('{ certifications { nodes { id } } }');
  await admin.get(`mutation { closeCertification(id: "${past.nodes[0].id}") { id } }`);
  const ops = await lead.get('{ workspaceByKey(key: "OPS") { id } }');
  const seats = [];
  for (let n = 0; n < 30; n++) {
    const user = await lead.get(
      `mutation { inviteUser(email: "sample-${n}@many.example", name: "Namesake") { id } }`,
    );
    seats.push(`(workspaceId: "${ops.id}", userId: "${user.id}") { role }`);
    await lead.get(`mutation { grantWorkspaceAccess${seats[n]} }`);
  }
  const { id } = await admin.get('mutation { startCertification { id } }');
  const page = await site.openAs('workspace-admin', `/certifications/${id}?search=many.example`);
  const promoted = row(page, 'sample-0@many.example');
  await button(promoted, 'Revoke').click();
  await lead.get(`mutation { assignWorkspaceAdmin${seats[0]} }`);
  await page.getByRole('dialog').getByRole('checkbox').check();
  await page.locator('dialog button.primary').click();
  await page.getByRole('dialog').getByText('role has changed to ADMIN').first().waitFor();
  await page.reload();
  await promoted.getByText('Now: Admin').waitFor();

  await act(page, 'Keep all that match');
  await page.getByText('Kept: 29. Left for a new look: 1.').waitFor();
  await act(page, 'Revoke', {}, promoted);
  await promoted.getByText('Revoked').waitFor();

  const auditor = await site.openAs('global-admin', `/certifications/${past.nodes[0].id}`);
  await auditor.getByText('Head of the audit log').waitFor();
});

test('an own role shows in the review, counts as undecided, and is revoked', async () => {
  const admin = await site.server().apiAs('global-admin');
  const run = (field) => admin.get(`mutation { ${field} }`);
  const { nodes } = await admin.get('{ certifications(first: 1) { nodes { id } } }');
  await run(`closeCertification(id: "${nodes[0].id}") { id }`);
  const role = await run(
    'createRole(input: { key: "sample_auditor", name: "Sample Auditor", scope: TENANT }, reason: "Sample") { id }',
  );
  const people = await admin.get('{ users(search: "no-role@") { nodes { id } } }');
  await run(`assignRole(roleId: "${role.id}", userId: "${people.nodes[0].id}") { __typename }`);
  const { id } = await run('startCertification { id }');

  const page = await site.openAs('global-admin', '/review?search=no-role');
  await row(page, 'Sample Auditor').waitFor();
  await page.goto(`/certifications/${id}`);
  await button(page, 'Close and sign off').click();
  await page.getByRole('dialog').getByText('Sample Newcomer, Sample Auditor').waitFor();
  await button(page, 'Cancel').click();
  await act(page, 'Revoke', {}, row(page, 'Sample Auditor'));
  await row(page, 'Sample Auditor').getByText('Revoked').waitFor();
});

test('the review’s finding that one is overdue leads to the certifications', async () => {
  const admin = await site.openAs('global-admin', '/', { locale: 'zh-CN' });
  // The demo's tenant is too young for the server to find this.
  await admin.route('**/graphql', async (route) => {
    const json = await (await route.fetch()).json();
    json.data.accessReview?.findings.push({
      kind: 'CERTIFICATION_OVERDUE',
      message: 'No certification has been closed in 90 days.',
      sentence: { code: 'CERTIFICATION_OVERDUE', parameters: { days: 90 } },
    });
    await route.fulfill({ json });
  });
  await follow(admin, '权限审查');
  await admin
    .locator('.callout', { hasText: '已有 90 天没有完成权限复核。' })
    .getByRole('link')
    .click();
  await admin.getByRole('heading', { name: '权限复核' }).waitFor();
  await settled(admin);
});
