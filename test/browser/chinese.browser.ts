import type { Page } from 'playwright-core';
import { CONSOLE_PATHS } from '../../src/server/pages';
import { scimClient } from '../identity/support';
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

describe('no English is left', () => {
  const CHINESE = { locale: 'zh-CN' };
  // Users' own text, addresses, ids, keys and hashes, and names that are the same in Chinese.
  const NOT_ENGLISH =
    /Sample[ -~]*|sample\w*|\S+@\S+|https?:\S+|\b[a-z]{3}_[\w-]{10,}|\b[\da-f]{12,}\b|Permatrix|GraphiQL|Webhook|English|Asia\/Shanghai|\b(cron|commit|demo|playwright|pytest|smoke|search|payments|load)\b/g;

  /** What the page shows or reads aloud, apart from code. */
  async function englishOn(page: Page): Promise<string[]> {
    await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
    const texts = await page.evaluate(() => {
      const found = [document.title];
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      while (walker.nextNode())
        if (!walker.currentNode.parentElement.closest('code, noscript, pre'))
          found.push(walker.currentNode.textContent);
      for (const name of ['title', 'aria-label', 'placeholder'])
        for (const element of document.querySelectorAll(`[${name}]`))
          found.push(element.getAttribute(name));
      return found;
    });
    return texts.filter((text) => /[a-z]{3}/.test(text.replace(NOT_ENGLISH, '')));
  }

  test('on any page, or in the dialogs that it opens', async () => {
    const { url, apiAs, addPerson, scimToken } = site.server();
    const [admin, lead] = [await apiAs('global-admin'), await apiAs('workspace-admin')];
    const userId = await addPerson('sample-visitor', 'Sample Visitor');
    const group = await scimClient(url, await scimToken()).createGroup('Sample group', {
      id: userId,
    });
    await admin.get(
      `mutation { mapDirectoryGroup(groupId: "${group.id}", to: {globalAdmin: true}) { id } }`,
    );
    await admin.get(
      `mutation { createRole(input: {key: "sample_role", name: "Sample role", scope: TENANT}, reason: "Sample") { id } }`,
    );
    await admin.get('mutation { startCertification { id } }');
    const {
      nodes: [plan],
    } = await lead.get('{ plans { nodes { id } } }');
    await lead.get(`mutation { updatePlan(id: "${plan.id}", input: {pipelineIds: []}) { id } }`);

    const [english, visited, opened] = [new Set(), new Set<string>(), new Set()];
    const kindOf = (path: string) =>
      CONSOLE_PATHS.includes(path) ? path : path.replace(/[^/]+$/, ':id');
    for (const who of ['owner', 'global-admin']) {
      const page = await site.openAs(who, '/', CHINESE);
      const paths = new Map([['/', '/']]);
      if (who === 'global-admin') paths.set('/matrix/history', '/matrix/history');
      for (const [kind, path] of paths) {
        await page.goto(path);
        await settled(page);
        visited.add(kind);
        for (const text of await englishOn(page)) english.add(`${kind}: ${text}`);
        const links = await page
          .locator('a[href]')
          .evaluateAll((all) => all.map((a: HTMLAnchorElement) => a.pathname));
        for (const link of links)
          if (CONSOLE_PATHS.includes(kindOf(link)) && !paths.has(kindOf(link)))
            paths.set(kindOf(link), link);
        for (const opener of await page
          .locator('main [aria-haspopup=dialog]:not(.denied):visible')
          .all()) {
          const label = await opener.textContent();
          if (opened.has(label)) continue;
          opened.add(label);
          await opener.click();
          await page.locator('dialog[open]').waitFor();
          for (const text of await englishOn(page)) english.add(`${kind} ${label}: ${text}`);
          await page.keyboard.press('Escape');
        }
      }
    }
    for (const path of ['/accept-invitation', '/reset-password', '/forgot-password']) {
      const page = await site.open(`${path}#token=used`, CHINESE);
      await settled(page);
      visited.add(path);
      for (const text of await englishOn(page)) english.add(`${path}: ${text}`);
    }
    expect([[...english], CONSOLE_PATHS.filter((path) => !visited.has(path))]).toEqual([[], []]);
    expect(opened.size).toBeGreaterThan(20);
  }, 300_000);

  test('in a preview, a denial, an effect or a conflict', async () => {
    const page = await site.openAs('global-admin', '/', CHINESE);
    await button(page, '编辑').click();
    await page.getByRole('button', { name: /流水线.编辑.*工作区用户/ }).click();
    await page.getByText('把该流水线转交给自己').first().waitFor();
    expect(await englishOn(page)).toEqual([]);
    await button(page, '取消').click();

    await follow(page, '工作区');
    await page.locator('.rows .denied').first().click({ force: true });
    await page.getByRole('dialog').getByText('你是全局管理员').waitFor();
    expect(await englishOn(page)).toEqual([]);
    await page.keyboard.press('Escape');

    await page.goto('/people');
    await follow(page, 'Sample Owner');
    await button(page, '暂停').click();
    await page.getByText(/个计划停止运行/).waitFor();
    expect(await englishOn(page)).toEqual([]);
    await page.keyboard.press('Escape');

    await follow(page, '工作区');
    await button(page, '创建工作区').click();
    await page.locator('dialog [name=key]').fill('Y2K');
    await page.locator('dialog [name=name]').fill('Sample twin');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('alert').textContent()).toBe('编号 Y2K 已被占用，请换一个。');
  });
});
