import type { Page } from 'playwright-core';
import { daysUntil } from './support/days';
import { act, button, buttonsOf, fill, follow, row, settled, useSite } from './support/site';

const site = useSite();

const offerIn = (page: Page) => page.locator('.callout.info:has(a) span').allTextContents();

async function openByKey(page: Page, key: string): Promise<void> {
  await page.getByLabel('Open by key').fill(key);
  await page.keyboard.press('Enter');
  await page.getByRole('alert').waitFor();
  await settled(page);
}

/** Follows the offer, and gives the key and the role that the dialog starts with. */
async function takeOffer(page: Page): Promise<string[]> {
  await follow(page, 'Ask for access');
  return Promise.all(
    ['Workspace key', 'Role'].map((label) => page.getByLabel(label, { exact: true }).inputValue()),
  );
}

async function offerBehind(page: Page, label: string): Promise<string[]> {
  await button(page, label).first().click({ force: true });
  await settled(page);
  return offerIn(page);
}

async function toldInLog(search: string): Promise<string[]> {
  const admin = await site.openAs('global-admin', `/audit?search=${search}`);
  return (await admin.locator('.rows p').allTextContents()).map((line) => line.trim());
}

test('a key that finds nothing leads to a request, which is approved', async () => {
  await site.server().addPerson('seeker');
  const owner = await site.server().apiAs('owner');
  const { nodes } = await owner.get('{ plans(first: 1) { nodes { key name } } }');
  const seeker = await site.openAs('seeker');
  await openByKey(seeker, nodes[0].key.toLowerCase());
  expect(await offerIn(seeker)).toEqual([
    'If it exists, the role “Member” in Y2K would let you see it.',
  ]);
  expect(await takeOffer(seeker)).toEqual(['Y2K', 'MEMBER']);
  await fill(seeker, { Reason: '<b>On call</b> this week', 'Role ends': 'In 30 days' });
  await button(seeker, 'Send the request').press('Enter');
  expect(await row(seeker, 'Y2K').textContent()).toContain('Waiting');
  expect(await buttonsOf(row(seeker, 'Y2K'))).toEqual(['Withdraw']);
  expect(seeker.url()).toMatch(/\/requests$/);

  const lead = await site.openAs('workspace-admin', '/requests');
  await act(lead, 'Approve', { 'Role ends': 'In 7 days' }, row(lead, '<b>On call</b>'));
  expect(await lead.getByRole('status').textContent()).toMatch(
    /^The request is approved. The role ends on/,
  );

  await seeker.reload();
  expect(await row(seeker, 'On call').textContent()).toMatch(/Approved.*by Sample Workspace Admin/);
  await follow(seeker, 'My access');
  await seeker.getByRole('heading', { name: 'Workspace roles' }).waitFor();
  expect(daysUntil(await row(seeker, 'Y2K').locator('time').getAttribute('datetime'))).toBe(7);
  await seeker.goto(`/plans/${nodes[0].key}`);
  await seeker.getByRole('heading', { name: nodes[0].name }).waitFor();
  expect(await toldInLog('seeker')).toEqual(
    expect.arrayContaining([
      'seeker asked for a role in Y2K.',
      'Sample Workspace Admin approved the request of seeker for a role in Y2K.',
      expect.stringMatching(/^Gained: member of Y2K until /),
    ]),
  );
});

test('a disabled action leads to a request for the role that it takes, which is declined', async () => {
  const member = await site.openAs('member', '/pipelines');
  await follow(member, 'Sample pipeline');
  expect(await offerBehind(member, 'Edit')).toEqual(['The role “Admin” in Y2K would allow this.']);
  expect(await takeOffer(member)).toEqual(['Y2K', 'ADMIN']);
  await fill(member, { Reason: 'To mend the pipeline' });
  await button(member, 'Send the request').click();
  await row(member, 'To mend').waitFor();

  const fellow = await site.openAs('owner', '/requests');
  expect(await row(fellow, 'To mend').count()).toBe(0);
  const asker = await site.server().apiAs('member');
  const { nodes } = await asker.get('{ accessRequests(own: true) { nodes { id } } }');
  await asker.error(`mutation { approveAccessRequest(id: "${nodes[0].id}") { id } }`);
  expect(await toldInLog('approveAccessRequest')).toContain(
    'Denied Sample Member tried to approve a request for a role in Y2K.',
  );
  const lead = await site.openAs('workspace-admin', '/requests');
  await act(lead, 'Decline', { 'Reason (optional)': 'Ask its owner' }, row(lead, 'To mend'));
  await row(lead, 'To mend').waitFor({ state: 'detached' });
  await fill(lead, { State: 'Declined' });
  await row(lead, 'To mend').waitFor();

  await member.reload();
  expect(await row(member, 'To mend').textContent()).toMatch(/Declined.*Reason: Ask its owner/);
  expect(await toldInLog('declineAccessRequest')).toEqual([
    'Sample Workspace Admin declined the request of Sample Member for a role in Y2K.',
    'Reason: Ask its owner',
  ]);
});

test('a bad key is explained at its field, an unknown one is taken, and is withdrawn', async () => {
  const page = await site.openAs('no-role', '/requests');
  await button(page, 'Ask for access').press('Enter');
  await fill(page, { 'Workspace key': '!', Reason: 'A guess' });
  await button(page, 'Send the request').click();
  expect(await page.locator('.field').getByRole('alert').textContent()).toMatch(/three letters/);
  page.once('dialog', (question) => question.accept());
  await page.keyboard.press('Escape');
  await page.locator('dialog').waitFor({ state: 'detached' });
  expect(await page.locator(':focus').textContent()).toBe('Ask for access');

  await act(page, 'Ask for access', { 'Workspace key': 'zzz', Reason: 'A guess' });
  await act(page, 'Withdraw', {}, row(page, 'ZZZ'));
  await row(page, 'ZZZ').getByText('Withdrawn').waitFor();
  expect(await toldInLog('withdrawAccessRequest')).toEqual([
    'Sample Newcomer withdrew their request for a role in ZZZ.',
  ]);
});

test('a page that is refused, wholly or in part, offers the lowest role that would do', async () => {
  const member = await site.openAs('member', '/workspaces/Y2K');
  expect(await offerIn(member)).toEqual(['The role “Admin” in Y2K would allow this.']);
  await member.goto(site.server().sampleWorkspacePath);
  await settled(member);
  expect(await offerIn(member)).toEqual(['The role “Admin” in Y2K would allow this.']);

  const admin = await site.openAs('global-admin', '/workspaces/Y2K');
  await admin.locator('.facts').getByRole('link', { name: 'Pipelines' }).click();
  await admin.getByText('The role “Member” in Y2K would allow this.').waitFor();
  expect(await takeOffer(admin)).toEqual(['Y2K', 'MEMBER']);
});

test('nothing is offered where no role would help', async () => {
  const member = await site.openAs('member', '/workspaces');
  expect(await offerBehind(member, 'Create workspace')).toEqual([]);
  await member.keyboard.press('Escape');
  await openByKey(member, 'Y2K-ZZZZZ');
  expect(await offerIn(member)).toEqual([]);

  const admin = await site.openAs('global-admin');
  await openByKey(admin, 'ZZZ');
  expect(await offerIn(admin)).toEqual([]);
});

test('the offer follows the tenant’s own matrix', async () => {
  const api = await site.server().apiAs('global-admin');
  const { digest } = await api.get('{ permissionMatrix { digest } }');
  await api.get(`mutation {
    changeMatrix(expectedDigest: "${digest}", reason: "For a test", changes: [
      { permission: GATEKEEPER_LIST, column: WORKSPACE_MEMBER, allowed: false }
      { permission: CASE_EDIT, column: WORKSPACE_MEMBER, allowed: true }
    ]) { digest }
  }`);
  const page = await site.openAs('no-role');
  await openByKey(page, 'G-Y2K-ZZZZZ');
  expect(await offerIn(page)).toEqual([
    'If it exists, the role “Admin” in Y2K would let you see it.',
  ]);
  await follow(page, 'Cases');
  await follow(page, 'Sample case: sign in');
  expect(await offerBehind(page, 'Edit')).toEqual([
    'The role “Member” in any workspace would allow this.',
  ]);
  expect(await takeOffer(page)).toEqual(['', 'MEMBER']);
});
