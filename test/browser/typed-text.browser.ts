import type { Page, Route } from 'playwright-core';
import { clientOf } from '../support/client';
import { button, fact, fill, follow, intercept, picture, signIn, useSite } from './support/site';

const site = useSite();
let api;
beforeAll(async () => {
  api = await site.server().apiAs('owner');
});

const DESCRIPTION = 'Description (optional)';
const dialogOf = (page: Page) => page.getByRole('dialog');
const submit = (page: Page) => dialogOf(page).locator('button.primary').click();
const closed = (page: Page) => page.locator('dialog').waitFor({ state: 'detached' });
const typedIn = (page: Page, label: string) =>
  dialogOf(page).getByLabel(label, { exact: true }).inputValue();

async function editNewCase(name: string, values: Record<string, string>) {
  const { id, key } = await api.get(
    `mutation { createCase(input: { name: "${name}" }) { id key } }`,
  );
  const page = await site.showAs('owner', `/cases/${key}`);
  await button(page, 'Edit').click();
  await fill(dialogOf(page), values);
  return {
    page,
    saveElsewhere: (input: string) =>
      api.get(`mutation { updateCase(id: "${id}", input: { ${input} }) { id } }`),
    stored: () => api.get(`{ case(id: "${id}") { name description executor } }`),
  };
}

/** Does something at which the browser asks, and gives the question. */
async function answering(page: Page, agrees: boolean, step: () => Promise<unknown>) {
  const asked = page.waitForEvent('dialog').then(async (question) => {
    await (agrees ? question.accept() : question.dismiss());
    return question.message();
  });
  await step();
  return asked;
}

test('changes to different fields merge', async () => {
  const { page, saveElsewhere, stored } = await editNewCase('Merged', { Name: 'Mine' });
  await saveElsewhere('description: "Theirs"');
  await submit(page);
  await closed(page);
  expect(await stored()).toEqual({ name: 'Mine', description: 'Theirs', executor: null });
});

test('changes to the same fields stand side by side, and either is kept', async () => {
  const mine = { Name: 'My name', [DESCRIPTION]: 'My text' };
  const { page, saveElsewhere, stored } = await editNewCase('Clashing', mine);
  await saveElsewhere('name: "Their name", description: "Their text", executor: "theirs"');
  await submit(page);
  const clash = (name: string) => page.getByRole('group', { name });
  await clash('Name').getByLabel('Keep theirs').check();
  await clash(DESCRIPTION).getByLabel('Keep mine').check();
  expect(await clash(DESCRIPTION).locator('pre').allTextContents()).toEqual([
    'My text',
    'Their text',
  ]);
  await picture(page, 'clash');
  await submit(page);
  await closed(page);
  expect(await stored()).toEqual({
    name: 'Their name',
    description: 'My text',
    executor: 'theirs',
  });
});

test('Escape and Back ask before they discard changes', async () => {
  const page = await site.showAs('owner', '/runs');
  await follow(page, 'Cases');
  await button(page, 'Create case').click();
  await page.keyboard.press('Escape');
  await closed(page);

  await button(page, 'Create case').click();
  await fill(dialogOf(page), { Name: 'Half typed' });
  const escape = () => page.keyboard.press('Escape');
  const back = () => page.evaluate(() => history.back());
  for (const step of [escape, escape, back])
    expect(await answering(page, false, step)).toBe('Discard your changes?');
  expect(await typedIn(page, 'Name')).toBe('Half typed');
  await page.waitForURL('**/cases');

  await answering(page, true, back);
  await page.getByRole('heading', { name: 'Runs' }).waitFor();
  await closed(page);
});

test('what was typed waits for the same person to sign in again, and for nobody else', async () => {
  const page = await site.openAs('member', '/cases');
  async function typeUntilSignInEnds(name: string) {
    await button(page, 'Create case').click();
    await fill(dialogOf(page), { Name: name });
    const token = await page.evaluate(() => localStorage.getItem('permatrix.token'));
    await clientOf(site.server().url, token).get('mutation { logout }');
    await page.getByText('What you typed is kept').waitFor();
  }

  await typeUntilSignInEnds('Typed before the end');
  await picture(page, 'sign-in-again');
  await signIn(page, 'member@example.com');
  await submit(page);
  await page.getByRole('heading', { name: 'Typed before the end' }).waitFor();

  await follow(page, 'Cases');
  await typeUntilSignInEnds('Private');
  await signIn(page, 'no-role@example.com');
  await page.locator('.viewer').getByText('Sample Newcomer').waitFor();
  await closed(page);
});

test('a save that fails after its dialog was closed is told, even on another page', async () => {
  const { page, stored } = await editNewCase('Closed early', { [DESCRIPTION]: 'Long text' });
  const held = new Promise<Route>((resolve) => void intercept(page, 'UpdateCase', resolve));
  await page.getByText('It changes no role').waitFor();
  await submit(page);
  await page.keyboard.press('Escape');
  await follow(page, 'Runs');
  await (await held).abort();
  await page.getByText('Not saved: Edit Closed early').waitFor();
  await picture(page, 'not-saved');
  await button(page, 'Return to it').click();
  await submit(page);
  await closed(page);
  expect((await stored()).description).toBe('Long text');
});

test('a create whose answer was lost makes one object', async () => {
  const page = await site.showAs('owner', '/cases');
  await intercept(page, 'CreateCase', async (route) => {
    await route.fetch();
    await route.abort();
  });
  await button(page, 'Create case').click();
  await fill(dialogOf(page), { Name: 'Only once' });
  await submit(page);
  await page.getByText('could not be reached').waitFor();
  await submit(page);
  await page.getByRole('heading', { name: 'Only once' }).waitFor();
  expect(await api.get('{ cases(search: "Only once") { totalCount } }')).toEqual({ totalCount: 1 });
});

test('a new plan’s workspace comes before its pipelines', async () => {
  const { id } = await api.get('{ me { id } }');
  const admin = await site.server().apiAs('global-admin');
  await admin.get(
    `mutation { createWorkspace(input: { key: "TWO", name: "Second", ownerId: "${id}" }) { id } }`,
  );
  const page = await site.showAs('owner', '/plans');
  await button(page, 'Create plan').click();
  const dialog = dialogOf(page);
  await dialog.getByText('Choose the workspace first').waitFor();
  expect(await dialog.getByLabel('Pipelines', { exact: true }).count()).toBe(0);
  await fill(dialog, { Name: 'Placed', Schedule: '0 3 1 1 *', Workspace: 'Y2K' });
  await fill(dialog, { Pipelines: 'Sample pipeline' });
  await submit(page);
  await fact(page, 'Pipelines').getByText('Sample pipeline').waitFor();
});

test('an invitation whose grant is refused says so, and offers the grant alone', async () => {
  const page = await site.showAs('workspace-admin', '/workspaces/Y2K');
  await intercept(page, 'GrantWorkspaceAccess', (route) => {
    const sent = route.request().postDataJSON();
    sent.variables.expiresAt = '2001-01-01';
    return route.continue({ postData: sent });
  });
  await button(page, 'Invite to this workspace').click();
  await fill(dialogOf(page), { Email: 'half@example.com' });
  await submit(page);
  await page.getByText('half@example.com is invited, but got no role').waitFor();
  await page.getByText('must be in the future').waitFor();
  await picture(page, 'half-done');
  await button(dialogOf(page), 'Grant access').click();
  await page.getByRole('row', { name: /half@example.com/ }).waitFor();
  const admin = await site.server().apiAs('global-admin');
  const { nodes } = await admin.get(
    '{ auditEvents(search: "inviteUser") { nodes { targetUser { email } } } }',
  );
  expect(nodes.filter(({ targetUser }) => targetUser?.email === 'half@example.com')).toHaveLength(
    1,
  );
});
