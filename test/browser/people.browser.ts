import { PASSWORD } from './support/demo-server';
import {
  act,
  button,
  buttonsOf,
  fill,
  follow,
  row,
  settled,
  signIn,
  useSite,
} from './support/site';

const site = useSite();

test('someone is invited, accepts, is granted access, is suspended and is shut out', async () => {
  const email = 'newcomer@example.com';
  const admin = await site.openAs('global-admin', '/people');
  await act(admin, 'Invite', { Email: email });
  expect(await row(admin, email).textContent()).toContain('Invited');

  const newcomer = await site.open(await site.server().mailedLink(email, 'accept-invitation'));
  await fill(newcomer, { 'Your name': 'Sample Invitee', 'New password': PASSWORD });
  await button(newcomer, 'Join').click();
  await newcomer.getByText('No role in any workspace.').waitFor();
  expect(newcomer.url()).not.toContain('token');

  const workspaceAdmin = await site.openAs('workspace-admin', '/workspaces');
  await act(workspaceAdmin, 'Grant access', { Person: email }, row(workspaceAdmin, 'Y2K'));
  await newcomer.reload();
  expect(await row(newcomer, 'Y2K').textContent()).toContain('Member');

  await admin.reload();
  await follow(admin, 'Sample Invitee');
  await act(admin, 'Suspend', { 'Reason (optional)': 'On leave' });

  await newcomer.getByRole('link', { name: 'People' }).click();
  await newcomer.getByText('Your sign-in has ended.').waitFor();
  await signIn(newcomer, email);
  expect(await newcomer.getByRole('alert').textContent()).toMatch(/suspended/i);

  await act(admin, 'Resume');
  await signIn(newcomer, email);
  await newcomer.getByRole('heading', { name: 'People' }).waitFor();

  await follow(admin, 'what was done to them');
  expect(await row(admin, 'On leave').locator('p').allTextContents()).toEqual([
    ' Sample Global Admin suspended Sample Invitee.',
    'State: Active → Suspended',
    'Reason: On leave',
  ]);
  await button(row(admin, 'On leave'), 'Raw event').click();
  expect(JSON.parse(await admin.locator('dialog pre').textContent())).toMatchObject({
    action: 'suspendUser',
    after: { status: 'SUSPENDED' },
  });
});

test('disabling says what will be lost and hands it to the successor', async () => {
  const id = await site.server().addPerson('leaver', 'Sample Leaver');
  await site.server().addPerson('successor', 'Sample Successor');
  const admin = await site.openAs('global-admin', '/workspaces');
  await act(admin, 'Create workspace', { Name: 'Handed on', Key: 'HND', Owner: 'leaver@' });

  await admin.goto(`/people/${id}`);
  await button(admin, 'Disable').click();
  const effects = async (awaited) => {
    await admin.getByRole('dialog').getByText(awaited).waitFor();
    return admin.getByRole('dialog').getByRole('listitem').allTextContents();
  };
  expect(await effects('left without an owner')).toEqual([
    expect.stringMatching(/^1 role is taken away/),
    '1 object is left without an owner (HND)',
    expect.stringMatching(/^1 credential ends/),
  ]);
  await fill(admin, { Successor: 'successor@' });
  expect(await effects('gets another owner')).toContain('1 object gets another owner (HND)');
  await button(admin, 'Cancel').click();
  await act(admin, 'Disable', { Successor: 'successor@' });
  expect(await buttonsOf(admin)).toEqual(['Rename', 'Restore']);

  await act(admin, 'Restore', { Reason: 'Disabled by mistake' });
  expect(await buttonsOf(admin)).toContain('Invite again');
  await follow(admin, 'Workspaces');
  expect(await row(admin, 'HND').textContent()).toContain('Sample Successor');
});

test('Enter alone disables nobody: it takes a successor or none, and a tick', async () => {
  const id = await site.server().addPerson('hasty');
  const admin = await site.openAs('global-admin', `/people/${id}`);
  const invalid = () => admin.locator('dialog :is(select, input):invalid').count();
  await button(admin, 'Disable').press('Enter');
  await settled(admin);
  for (const key of ['Tab', 'Enter']) await admin.keyboard.press(key);
  expect(await invalid()).toBe(2);
  await fill(admin, { Successor: 'Nobody' });
  await admin.getByLabel('Reason').press('Enter');
  expect(await invalid()).toBe(1);
  const api = await site.server().apiAs('global-admin');
  expect(await api.get(`{ user(id: "${id}") { status } }`)).toEqual({ status: 'ACTIVE' });

  await admin.getByRole('checkbox').check();
  await admin.keyboard.press('Enter');
  await admin.getByText('hasty is disabled.').waitFor();
});

test('the role of global admin is given and taken', async () => {
  const id = await site.server().addPerson('deputy');
  const admin = await site.openAs('global-admin', `/people/${id}`);
  await act(admin, 'Make global admin');
  const deputy = await site.openAs('deputy', '/review');
  expect(await row(deputy, 'deputy').textContent()).toContain('global admin');

  await act(admin, 'Remove global admin');
  await deputy.reload();
  expect(await deputy.getByRole('alert').textContent()).toContain('User.list_all_status');
});

test('a name made of markup shows as text', async () => {
  const markup = '<img src=x onerror=alert(1)><b>bold</b>';
  const id = await site.server().addPerson('markup', markup);
  const admin = await site.openAs('global-admin');
  await admin.goto(site.server().sampleWorkspacePath);
  await act(admin, 'Add admin', { Person: markup });

  for (const address of [
    site.server().sampleWorkspacePath,
    '/people',
    `/people/${id}`,
    '/audit',
    '/review',
  ]) {
    await admin.goto(address);
    await admin.getByText(markup).first().waitFor();
    expect(await admin.locator('main img, main b').count()).toBe(0);
  }
});

test('a long list is paged, searched and filtered', async () => {
  const api = await site.server().apiAs('global-admin');
  for (let number = 1; number <= 55; number++) {
    await api.get(`mutation { inviteUser(email: "batch-${number}@example.com") { id } }`);
  }
  const admin = await site.openAs('global-admin', '/people');
  await fill(admin, { Sort: 'Oldest first', 'Search people': 'batch-' });
  await admin.getByText('1–25 of 55').waitFor();
  await button(admin, 'Next').click();
  await row(admin, 'batch-26@').waitFor();
  expect(await admin.getByText('26–50 of 55').count()).toBe(1);
  await follow(admin, 'batch-30@example.com');
  await admin.goBack();
  await admin.getByText('26–50 of 55').waitFor();
  expect(await admin.getByLabel('Search people').inputValue()).toBe('batch-');
  await button(admin, 'Next').click();
  await row(admin, 'batch-55@').waitFor();
  await button(admin, 'Previous').click();
  await row(admin, 'batch-26@').waitFor();
  await button(admin, 'Previous').click();
  await row(admin, 'batch-1@').waitFor();
  await fill(admin, { State: 'Suspended' });
  await admin.getByText('No people match “batch-”.').waitFor();

  await admin.goto(site.server().sampleWorkspacePath);
  await act(admin, 'Add admin', { 'Search for the person': 'batch-55', Person: 'batch-55@' });
  await settled(admin);
  expect(await row(admin, 'batch-55@').textContent()).toMatch(/Invited.*Admin/);
});

test('a bad value is explained at its field', async () => {
  const page = await site.openAs('member', '/people');
  await button(page, 'Invite').click();
  await fill(page, { Email: 'not an address' });
  await page.keyboard.press('Enter');
  expect(await page.locator('.field').getByRole('alert').textContent()).toMatch(/email/i);
  expect(await page.getByLabel('Email').getAttribute('aria-invalid')).toBe('true');
});
