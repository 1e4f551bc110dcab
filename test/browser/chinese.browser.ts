import { button, follow, settled, signIn, useSite, whyNot } from './support/site';

const site = useSite();

test('the language follows the browser, and the switch is remembered', async () => {
  const page = await site.open('/', { locale: 'zh-CN' });
  await page.getByRole('heading', { name: '登录' }).waitFor();
  expect(await page.locator('html').getAttribute('lang')).toBe('zh-CN');
  await button(page, 'English').click();
  await page.getByRole('heading', { name: 'Sign in' }).waitFor();
  await page.goto('/forgot-password');
  await page.getByRole('heading', { name: 'Forgot your password?' }).waitFor();
});

test('denials and refusals are in Chinese', async () => {
  const page = await site.openAs('member', '/pipelines', { locale: 'zh-CN' });
  await follow(page, 'Sample pipeline');
  expect(await whyNot(page, '编辑')).toBe(
    '“流水线：编辑”权限只授予：所有者和工作区管理员。你是工作区 Y2K 的成员。',
  );
  await page.goto('/audit');
  expect(await page.getByRole('alert').textContent()).toBe(
    '“用户：列出所有状态”权限只授予：全局管理员。你是某个工作区的成员。',
  );

  await follow(page, '用例');
  await button(page, '创建用例').click();
  await page.keyboard.type(' ');
  await page.keyboard.press('Enter');
  expect(await page.getByRole('alert').textContent()).toBe('名称不能为空。');
});

test('the switch stores the language of someone who is signed in, for their next browser', async () => {
  const page = await site.openAs('no-role');
  await button(page, '简体中文').click();
  await button(page, 'English').waitFor();
  const next = await site.open('/');
  await signIn(next, 'no-role@example.com');
  await button(next, 'English').waitFor();
});

test('an admin’s pages hold no English but the sample data', async () => {
  const page = await site.openAs('global-admin', '/', { locale: 'zh-CN' });
  for (const address of [
    '/',
    '/access',
    '/people',
    '/workspaces/Y2K',
    '/audit',
    '/review',
    '/matrix/history',
    '/requests',
    '/certifications',
  ]) {
    await page.goto(address);
    await settled(page);
    // A command is the same in any language.
    await page.locator('pre').evaluateAll((all) => all.forEach((command) => command.remove()));
    const text = await page.locator('main').innerText();
    const words = text.replace(/Sample[ -~]*|\S+@\S+|\b[\da-f]{12}\b/g, '').match(/[a-z]{3,}/g);
    expect([address, words]).toEqual([address, null]);
  }
});
