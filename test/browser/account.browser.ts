import { clientOf } from '../support/client';
import { PASSWORD } from './support/demo-server';
import { act, button, fill, follow, row, signIn, useSite } from './support/site';

const site = useSite();
const NEW_PASSWORD = 'another password for tests';

test('a forgotten password is reset from the mailed link, which works once', async () => {
  const email = 'forgetful@example.com';
  await site.server().addPerson('forgetful');
  const page = await site.open('/');
  await follow(page, 'Forgot your password?');
  await fill(page, { Tenant: 'demo', Email: email });
  await button(page, 'Send the link').click();

  const link = await site.server().mailedLink(email, 'reset-password');
  await page.getByText('This server sends no mail.').waitFor();
  await page.goto(link);
  await fill(page, { 'New password': NEW_PASSWORD });
  await button(page, 'Set password').click();
  await page.getByRole('heading', { name: 'Sign in' }).waitFor();
  await signIn(page, email, NEW_PASSWORD);
  await button(page, 'Sign out').waitFor();
  await page.goto(link);
  expect(await page.getByRole('alert').textContent()).toContain('has been used');
  expect(await page.locator('form').count()).toBe(0);
});

test('a link without its token says so', async () => {
  const page = await site.open('/accept-invitation');
  expect(await page.getByRole('alert').textContent()).toContain('incomplete');
});

test('a password is changed, and a wrong one does not end the sign-in', async () => {
  await site.server().addPerson('careful');
  const page = await site.openAs('careful', '/access');
  await button(page, 'Change password').click();
  await fill(page, { 'Current password': 'not the password', 'New password': NEW_PASSWORD });
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByRole('alert').waitFor();
  await button(page, 'Cancel').click();
  await act(page, 'Change password', {
    'Current password': PASSWORD,
    'New password': NEW_PASSWORD,
  });

  await button(page, 'Sign out').click();
  await signIn(page, 'careful@example.com', NEW_PASSWORD);
  expect(await page.locator('.viewer strong').textContent()).toBe('careful');
});

test('signing out ends the token on the server', async () => {
  const page = await site.openAs('member');
  const token = await page.evaluate(() => localStorage.getItem('permatrix.token'));
  await button(page, 'Sign out').click();
  await button(page, 'Sign in').waitFor();
  expect(await page.getByText('has ended').count()).toBe(0);
  await expect(clientOf(site.server().url, token).get('{ me { id } }')).rejects.toThrow(
    'UNAUTHENTICATED',
  );
});

test('a sign-in that ended while the page was closed is told, and signing in goes on there', async () => {
  const page = await site.open('/');
  await page.evaluate(() => localStorage.setItem('permatrix.token', 'ended'));
  await page.goto('/cases?search=refund');
  await page.getByText('Your sign-in has ended.').waitFor();
  await signIn(page, 'member@example.com');
  expect(await page.getByLabel('Search cases').inputValue()).toBe('refund');
});

test('an API token works until it is revoked', async () => {
  const page = await site.openAs('member', '/access');
  await act(page, 'Create token', { Name: 'Nightly script' });
  const token = await page.getByLabel('Your new token').inputValue();
  const whoAmI = () => clientOf(site.server().url, token).get('{ me { email } }');
  expect(await whoAmI()).toEqual({ email: 'member@example.com' });

  await act(page, 'Revoke', {}, row(page, 'Nightly script'));
  await expect(whoAmI()).rejects.toThrow('UNAUTHENTICATED');
});

test('every permission can be asked about, and gets a verdict with its reason', async () => {
  const page = await site.openAs('owner', '/access');
  const permission = page.getByLabel('Permission');
  const labels = await permission.locator('optgroup option').allTextContents();
  expect(labels).toHaveLength(53);
  const api = await site.server().apiAs('owner');
  const { rows } = await api.get('{ permissionMatrix { rows { permission resource action } } }');
  for (const { permission: value, resource, action } of rows) {
    await permission.selectOption(value);
    await page.locator('.explainer [aria-busy=true]').first().waitFor({ state: 'detached' });
    for (const picker of await page.locator('.picker select').all()) {
      await picker.selectOption({ index: 1 });
    }
    await page.locator('.answer > :not([aria-busy])').first().waitFor();
    expect(await page.locator('.answer').textContent()).toMatch(
      new RegExp(`^(Allowed|Denied) ${resource}.${action} is allowed for`),
    );
  }
});

test('a server out of reach shows an error, and trying again recovers', async () => {
  const page = await site.openAs('member');
  await page.context().setOffline(true);
  await follow(page, 'People');
  expect(await page.getByRole('alert').textContent()).toContain('could not be reached');
  await page.context().setOffline(false);
  await button(page, 'Try again').click();
  await row(page, 'member@').waitFor();
});
