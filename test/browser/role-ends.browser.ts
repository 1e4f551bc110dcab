import type { Locator, Page } from 'playwright-core';
import { daysUntil, inDays } from './support/days';
import { act, button, buttonsOf, follow, row, useSite } from './support/site';

const site = useSite();

const noticeOf = (page: Page) => page.getByRole('status').textContent();
const endIn = (place: Locator) => place.locator('.muted time').getAttribute('datetime');

test('a role is granted for a week, is lengthened, and is never shortened', async () => {
  const id = await site.server().addPerson('visitor');
  const lead = await site.openAs('workspace-admin', '/workspaces/Y2K', {
    timezoneId: 'Asia/Shanghai',
  });
  const visitor = row(lead, 'visitor@');
  await act(lead, 'Grant access', { Person: 'visitor@', 'Role ends': 'In 7 days' });
  expect(await noticeOf(lead)).toMatch(/is granted\. The role ends on [^:]+:\d\d\s[AP]M GMT\+8\.$/);
  expect(daysUntil(await endIn(visitor))).toBe(7);

  await button(visitor, 'Lengthen').click();
  expect(await lead.getByLabel('Role ends').inputValue()).toBe('30');
  expect(await lead.getByRole('option', { name: 'In a day' }).count()).toBe(0);
  await lead.keyboard.press('Escape');
  const day = inDays(40).slice(0, 10);
  await act(lead, 'Lengthen', { 'Role ends': 'On a date', 'Last day': day }, visitor);
  await visitor.locator(`time[datetime="${day}T15:59:59.999Z"]`).waitFor();

  await act(lead, 'Grant access', { Person: 'visitor@', 'Role ends': 'In a day' });
  expect(await noticeOf(lead)).toContain('They already had the role until');

  const admin = await site.openAs('global-admin', '/review');
  expect(await row(admin, 'visitor').textContent()).toContain('member of Y2K until');
  await admin.goto(`/people/${id}`);
  expect(await endIn(row(admin, 'Y2K'))).toBe(`${day}T15:59:59.999Z`);
  await follow(admin, 'what was done to them');
  await admin.getByText(/^Gained: member of Y2K until /).waitFor();
  await admin.getByText(/^End as member of Y2K: .+ → .+/).waitFor();

  await act(lead, 'Lengthen', { 'Role ends': 'Never' }, visitor);
  await visitor.locator('time').waitFor({ state: 'detached' });
  expect(await buttonsOf(visitor)).toEqual(['Make admin', 'Revoke']);
});

test('a temporary admin stays a member, and is told that what they give ends with their role', async () => {
  const lead = await site.openAs('workspace-admin', '/workspaces/Y2K');
  await act(lead, 'Make admin', { 'Role ends': 'In 7 days' }, row(lead, 'member@'));
  await row(lead, 'member@').getByText('then a member').waitFor();

  const deputy = await site.openAs('member', '/workspaces/Y2K');
  await act(deputy, 'Add admin', { Person: 'no-role@', 'Role ends': 'In 90 days' });
  expect(await noticeOf(deputy)).toContain('sooner than asked');
  expect(await endIn(row(deputy, 'no-role@'))).toBe(await endIn(row(deputy, 'member@')));
});

test('an invitation to a workspace carries an end', async () => {
  const lead = await site.openAs('workspace-admin', '/workspaces/Y2K');
  await act(lead, 'Invite to this workspace', {
    Email: 'intern@example.com',
    'Role ends': 'In 30 days',
  });
  expect(daysUntil(await endIn(row(lead, 'intern@')))).toBe(30);
});

test('a global admin is made for a day, and lengthened', async () => {
  const id = await site.server().addPerson('stand-in');
  const admin = await site.openAs('global-admin', `/people/${id}`);
  await act(admin, 'Make global admin', { 'Role ends': 'In a day' });
  expect(daysUntil(await endIn(admin.locator('.facts')))).toBe(1);
  await act(admin, 'Lengthen', { 'Role ends': 'In 30 days' });
  await follow(admin, 'People');
  expect(daysUntil(await endIn(row(admin, 'stand-in@')))).toBe(30);
});

test('the audit log tells of a role that came to its end', async () => {
  const userId = await site.server().addPerson('brief');
  const api = await site.server().apiAs('global-admin');
  const soon = new Date(Date.now() + 3000).toISOString();
  await api.get(`mutation { assignGlobalAdmin(userId: "${userId}", expiresAt: "${soon}") { id } }`);
  const admin = await site.openAs('global-admin', `/audit?target=${userId}`);
  const ended = row(admin, 'came to its end');
  for (let attempt = 0; attempt < 80 && (await ended.count()) === 0; attempt++) {
    await admin.waitForTimeout(500);
    await follow(admin, 'People');
    await admin.goBack();
    await admin.locator('.rows').waitFor();
  }
  expect(await ended.locator('p').allTextContents()).toEqual([
    ' A role of brief came to its end.',
    expect.stringMatching(/^Lost: global admin until /),
  ]);
});
