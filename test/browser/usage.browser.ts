import { until } from '../runs/support';
import { clientOf } from '../support/client';
import { act, button, fill, picture, row, settled, useSite } from './support/site';

const site = useSite();

const CASES = '{ cases { nodes { id name } } }';

beforeAll(async () => {
  const member = await site.server().apiAs('member');
  const { token } = await member.get('mutation { createApiToken(name: "Lister") { token } }');
  await clientOf(site.server().url, token).get(CASES);
  await until(async () => {
    const { nodes } = await member.get('{ apiTokens { nodes { usedPermissions } } }');
    return nodes.some(({ usedPermissions }) => usedPermissions.length > 0);
  });
});

test('a token is replaced by one that may do only what it has done', async () => {
  const page = await site.openAs('member', '/access');
  await act(page, 'Replace', { Name: 'Narrower' }, row(page, 'Lister'));
  const narrower = clientOf(
    site.server().url,
    await page.getByLabel('Your new token').inputValue(),
  );
  expect(await row(page, 'Narrower').textContent()).toContain('Case: List');
  expect((await narrower.get(CASES)).nodes.length).toBeGreaterThan(0);
  expect((await narrower.error('mutation { createCase(input: { name: "x" }) { id } }')).code).toBe(
    'FORBIDDEN',
  );
});

test('the review tells who could delete a case that is gone', async () => {
  const admin = await site.server().apiAs('global-admin');
  const { id } = await admin.get('mutation { createCase(input: { name: "Doomed" }) { id } }');
  const at = Math.ceil(Date.now() / 1000) * 1000;
  await until(async () => Date.now() > at);
  await admin.get(`mutation { deleteCase(id: "${id}") }`);

  const page = await site.openAs('global-admin', '/review', { timezoneId: 'UTC' });
  const card = page.locator('.explainer');
  await fill(card, { Permission: 'Case: Delete', 'Or its id': id });
  await card.getByText('was not found').waitFor();
  await card
    .getByLabel('At this time')
    .fill(new Date(at).toISOString().slice(0, 19).replace(/:00$/, ''));
  await card.getByRole('link', { name: 'Sample Global Admin' }).waitFor();
  await card.scrollIntoViewIfNeeded();
  await picture(page, 'who-could');
});

test('the matrix shows use, and Tighten proposes the unused cells that lock nobody out', async () => {
  const page = await site.openAs('global-admin');
  await page.getByLabel('Show use').check();
  await page.getByText('That is 0 days, so silence is little evidence yet.').waitFor();
  const cell = (name: string) => page.getByRole('button', { name });
  expect(await cell('Case.list, Workspace member').getAttribute('title')).toMatch(
    /^Used by 1, last/,
  );
  expect(await cell('Case.list, No workspace role').textContent()).toBe('0');
  await picture(page, 'usage');

  await button(page, 'Tighten').click();
  await button(page, 'Case.list, No workspace role: denied').waitFor();
  await settled(page);
  await picture(page, 'tighten');
  for (const kept of [
    'Case.list, Workspace member',
    'Tenant.access, No workspace role',
    'User.disable, Global admin',
  ])
    await button(page, `${kept}: allowed`).waitFor();
  expect(await page.locator('.preview').textContent()).not.toMatch(/Lock-out/);

  await button(page, 'Case.list, Workspace member: allowed').click();
  // The admin's own uses may have been stored by now, and show on other rows.
  await page
    .locator('.impact', { hasText: 'Case: List' })
    .getByText('Needed in the last 90 days by 1')
    .waitFor();
  await button(page, 'Case.list, Workspace member: denied').click();
  await button(page, 'Apply').click();
  await page.getByText('The matrix is changed.').waitFor();
  expect((await (await site.server().apiAs('member')).get(CASES)).nodes.length).toBeGreaterThan(0);
});
