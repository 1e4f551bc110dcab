import path from 'node:path';
import { codeAt } from '../credentials/factors';
import { PASSWORD } from './support/demo-server';
import { act, button, fill, follow, row, settled, signIn, useSite } from './support/site';

const site = useSite();

async function picture(page, name) {
  const folder = process.env.SCREENSHOT_DIR;
  if (folder) await page.screenshot({ path: path.join(folder, `${name}.png`), fullPage: true });
}

/** Gives the recovery codes. */
async function setUp(page, name) {
  await fill(page, { Password: PASSWORD });
  await button(page, 'Continue').click();
  await page.getByRole('img', { name: 'QR code' }).waitFor();
  await picture(page, `${name}-scan`);
  const secret = (await page.locator('.factor-setup code').textContent()).replaceAll(' ', '');
  await fill(page, { Code: codeAt(secret, await page.evaluate(() => Date.now())) });
  await button(page, 'Turn on').click();
  const list = page.getByRole('list', { name: 'Recovery codes' });
  await list.waitFor();
  await picture(page, `${name}-codes`);
  const codes = await list.getByRole('listitem').allTextContents();
  await button(page, 'I have saved them').click();
  return codes;
}

test('a factor is set up and signs in, a sign-in is ended, and the tenant requires one', async () => {
  const page = await site.openAs('global-admin', '/access');
  await button(page, 'Set up a second factor').click();
  const [recoveryCode] = await setUp(page, 'factor');
  await button(page, 'Remove second factor').waitFor();

  const laptop = await site.open('/');
  await signIn(laptop, 'global-admin@example.com');
  await fill(laptop, { Code: 'wrong' });
  await laptop.keyboard.press('Enter');
  await laptop.getByText('The code is wrong').waitFor();
  await picture(laptop, 'factor-sign-in');
  await fill(laptop, { Code: recoveryCode });
  await laptop.keyboard.press('Enter');
  await laptop.locator('.shell').waitFor();

  await page.reload();
  await row(page, 'This browser').waitFor();
  await settled(page);
  await picture(page, 'credentials');
  await act(page, 'End it', {}, row(page, 'With a password').first());
  await laptop.reload();
  await laptop.getByText('Your sign-in has ended').waitFor();

  await follow(page, 'Sample Tenant');
  await act(page, 'Change sign-in rules', { 'Second factor': 'everyone' });
  await picture(page, 'sign-in-rules');
  await signIn(laptop, 'member@example.com');
  await laptop.getByRole('heading', { name: 'Set up a second factor' }).waitFor();
  expect(await setUp(laptop, 'required-factor')).toHaveLength(10);
  await laptop.locator('.shell').waitFor();
});
