import { PASSWORD } from './support/demo-server';
import { act, button, buttonsOf, fill, follow, row, useSite } from './support/site';

const site = useSite();

test('a workspace is created, staffed, edited, handed on and left', async () => {
  const admin = await site.openAs('global-admin', '/workspaces');
  await act(admin, 'Create workspace', { Name: 'Billing', Key: 'bil', Owner: 'no-role@' });

  const owner = await site.openAs('no-role', '/workspaces');
  await follow(owner, 'Billing');
  await act(owner, 'Grant access', { Person: 'member@' });
  const member = row(owner, 'member@');
  await act(owner, 'Make admin', {}, member);
  await act(owner, 'Make member', {}, member);
  expect(await buttonsOf(member)).toEqual(['Make admin', 'Revoke']);
  await act(owner, 'Revoke', {}, member);
  expect(await member.count()).toBe(0);

  await act(owner, 'Edit', { 'Description (optional)': 'Invoices and refunds' });
  await owner.getByText('Invoices and refunds').waitFor();

  expect(await buttonsOf(row(owner, 'no-role@'))).toEqual([]);
  await act(owner, 'Change owner', { 'New owner': 'member@' });
  await act(owner, 'Leave');
  await owner.getByText('There are no such workspaces that you may see.').waitFor();
});

test('a waiting receiver is activated and deactivated', async () => {
  const member = await site.server().apiAs('member');
  await member.get(
    'mutation { createNotificationReceiver(input: { name: "Night shift", kind: EMAIL, address: "night@example.com" }) { id } }',
  );
  const bystander = await site.openAs('workspace-admin', '/receivers');
  expect(await row(bystander, 'Night shift').textContent()).toContain('Hidden from you');

  const admin = await site.openAs('global-admin', '/receivers?state=INACTIVE');
  const receiver = row(admin, 'night@example.com');
  await act(admin, 'Activate', {}, receiver);
  expect(await receiver.count()).toBe(0);
  await fill(admin, { State: 'Active' });
  await act(admin, 'Deactivate', {}, receiver);
  expect(await receiver.count()).toBe(0);
});

test('a workspace admin invites someone straight into the workspace', async () => {
  const email = 'straight-in@example.com';
  const lead = await site.openAs('workspace-admin', '/workspaces/y2k');
  await act(lead, 'Invite to this workspace', { Email: email });
  expect(await lead.getByRole('status').textContent()).toBe(
    'The invitation is saved as a file on the server.',
  );
  expect(await row(lead, email).getByRole('link').textContent()).toBe(email);

  const link = await site.server().mailedLink(email, 'accept-invitation');
  const newcomer = await site.open(link);
  await newcomer
    .getByText('Sample Workspace Admin has invited you to join Sample Tenant.')
    .waitFor();
  await fill(newcomer, { 'Your name': 'Sample Invitee', 'New password': PASSWORD });
  await button(newcomer, 'Join').click();
  expect(await row(newcomer, 'Y2K').textContent()).toContain('Member');

  const again = await site.open(link);
  expect(await again.getByRole('alert').textContent()).toContain('has been used');
  await follow(again, 'Sign in');
  await button(again, 'Sign in').waitFor();
});

test('a dialog starts at its first field, even while its choices load', async () => {
  const lead = await site.openAs('workspace-admin', '/workspaces/Y2K');
  for (const label of ['Grant access', 'Add admin']) {
    await button(lead, label).click();
    await lead.getByRole('option', { name: 'Sample Newcomer' }).waitFor({ state: 'attached' });
    expect(await lead.locator(':focus').getAttribute('name')).toBe('userId');
    await lead.keyboard.press('Escape');
  }
});
