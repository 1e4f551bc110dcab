import { act, buttonsOf, fill, follow, row, useSite } from './support/site';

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
  await owner.getByText('There is no workspace that you may see.').waitFor();
});

test('a waiting receiver is activated and deactivated', async () => {
  const member = await site.server().apiAs('member');
  await member.get(
    'mutation { createNotificationReceiver(input: { name: "Night shift", kind: EMAIL, address: "night@example.com" }) { id } }',
  );
  const bystander = await site.openAs('workspace-admin', '/receivers');
  expect(await row(bystander, 'Night shift').textContent()).toContain('Hidden from you');

  const admin = await site.openAs('global-admin', '/receivers');
  const receiver = row(admin, 'night@example.com');
  await act(admin, 'Activate', {}, receiver);
  expect(await receiver.count()).toBe(0);
  await fill(admin, { State: 'Active' });
  await act(admin, 'Deactivate', {}, receiver);
  expect(await receiver.count()).toBe(0);
});
