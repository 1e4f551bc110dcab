import path from 'node:path';
import axe from 'axe-core';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { button, fill, row, settled, useSite } from './support/site';

const site = useSite();

const SCREENS: Record<string, BrowserContextOptions> = {
  desktop: { viewport: { width: 1280, height: 860 } },
  dark: { viewport: { width: 1024, height: 768 }, colorScheme: 'dark' },
  phone: { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true },
};

describe.each(Object.entries(SCREENS))('on a %s screen', (screen, options) => {
  /** What axe finds, and whether the page is too wide. With SCREENSHOT_DIR, it saves a picture. */
  async function flawsOf(page: Page, name: string): Promise<string[]> {
    await settled(page);
    const folder = process.env.SCREENSHOT_DIR;
    if (folder) await page.screenshot({ path: path.join(folder, `${screen}-${name}.png`) });
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ preload: false })');
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    return [
      ...violations.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0]?.html}`),
      ...(width > options.viewport!.width ? [`${name}: ${width} pixels wide`] : []),
    ];
  }

  test('the pages before signing in are accessible and fit', async () => {
    const page = await site.open('/', options);
    expect(await flawsOf(page, 'sign-in')).toEqual([]);
    for (const name of ['forgot-password', 'reset-password', 'accept-invitation']) {
      await page.goto(`/${name}#token=sample`);
      expect(await flawsOf(page, name)).toEqual([]);
    }
  });

  test('the pages and dialogs of an admin are accessible and fit', async () => {
    const page = await site.openAs('global-admin', '/', options);
    await button(page, 'Workspace.read, Workspace member: denied').click();
    expect(await flawsOf(page, 'matrix')).toEqual([]);

    for (const name of ['access', 'receivers', 'audit', 'review', 'workspaces']) {
      await page.goto(`/${name}`);
      expect(await flawsOf(page, name)).toEqual([]);
    }
    await button(page, 'Create workspace').click();
    expect(await flawsOf(page, 'create-workspace')).toEqual([]);

    await page.goto(site.server().sampleWorkspacePath);
    expect(await flawsOf(page, 'workspace')).toEqual([]);

    await page.goto('/people');
    expect(await flawsOf(page, 'people')).toEqual([]);
    await row(page, 'owner@').getByRole('link').click();
    await fill(page, { Permission: 'Pipeline.create', Workspace: 'Y2K' });
    expect(await flawsOf(page, 'person')).toEqual([]);
    await button(page, 'Disable').click();
    expect(await flawsOf(page, 'disable')).toEqual([]);
  });
});
