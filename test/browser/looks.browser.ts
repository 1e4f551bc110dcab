import path from 'node:path';
import axe from 'axe-core';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { settled, useSite } from './support/site';

const site = useSite();

const WIDE = { viewport: { width: 1280, height: 860 } };
const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
const SCREENS: Record<string, BrowserContextOptions> = {
  wide: WIDE,
  dark: { viewport: { width: 1024, height: 768 }, colorScheme: 'dark' },
  phone: PHONE,
  'wide-zh': { ...WIDE, locale: 'zh-CN' },
  'phone-zh': { ...PHONE, locale: 'zh-CN' },
};

// Found by their place, since their words depend on the language.
const headingButtons = (page: Page) => page.locator('main > .heading button');

describe.each(Object.entries(SCREENS))('on a %s screen', (screen, options) => {
  /** What axe finds, and whether the page is too wide. With SCREENSHOT_DIR, it saves a picture. */
  async function expectFlawless(page: Page, name: string): Promise<void> {
    await settled(page);
    const folder = process.env.SCREENSHOT_DIR;
    if (folder) await page.screenshot({ path: path.join(folder, `${screen}-${name}.png`) });
    if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ preload: false })');
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect([
      ...violations.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0]?.html}`),
      ...(width > options.viewport!.width ? [`${name}: ${width} pixels wide`] : []),
    ]).toEqual([]);
  }

  async function visit(page: Page, name: string): Promise<void> {
    await page.goto(`/${name}`);
    await expectFlawless(page, name.replace(/#.*/, ''));
  }

  async function inDialog(page: Page, opener, name: string): Promise<void> {
    await opener.click({ force: true });
    await expectFlawless(page, name);
    await page.keyboard.press('Escape');
  }

  test('the pages before signing in are accessible and fit', async () => {
    const page = await site.open('/', options);
    await expectFlawless(page, 'sign-in');
    for (const name of ['forgot-password', 'reset-password#token=used']) await visit(page, name);
    const admin = await site.server().apiAs('global-admin');
    await admin.get(`mutation { inviteUser(email: "${screen}@example.com") { id } }`);
    await page.goto(await site.server().mailedLink(`${screen}@example.com`, 'accept-invitation'));
    await expectFlawless(page, 'accept-invitation');
  });

  test('the pages and dialogs of an admin are accessible and fit', async () => {
    const page = await site.openAs('global-admin', '/', options);
    await expectFlawless(page, 'matrix');
    await page.locator('.matrix button').nth(38).click();
    await expectFlawless(page, 'matrix-cell');
    if (options.isMobile) {
      await page.locator('[aria-controls=menu]').click();
      await expectFlawless(page, 'menu');
    }

    await page.goto('/');
    await headingButtons(page).click();
    for (const cell of [78, 28]) await page.locator('.matrix button').nth(cell).click();
    await expectFlawless(page, 'matrix-edit');
    await page.goto('/matrix/history');
    await expectFlawless(page, 'matrix-history');

    for (const name of ['access', 'tenant', 'review', 'audit']) await visit(page, name);
    await inDialog(page, page.locator('.rows button').first(), 'raw-event');
    await visit(page, 'workspaces');
    await inDialog(page, headingButtons(page), 'create-workspace');
    await inDialog(page, page.locator('.rows .denied').first(), 'denied');
    await page.goto('/workspaces/Y2K');
    await expectFlawless(page, 'workspace');

    await visit(page, 'people');
    await page.getByRole('link', { name: 'Sample Owner' }).click();
    await page.locator('.explainer select').selectOption('PIPELINE_CREATE');
    await page.locator('.picker select').selectOption({ label: 'Sample Workspace (Y2K)' });
    await expectFlawless(page, 'person');
    await inDialog(page, headingButtons(page).last(), 'disable');
  });

  test('requests, limited tokens and roles that end are accessible and fit', async () => {
    const asker = await site.openAs('no-role', '/workspaces/OPS', options);
    await expectFlawless(asker, 'offer');
    await asker.locator('.callout a').click();
    await asker.locator('[name=reason]').fill('Sample reason: to look into last night’s failures');
    await asker.locator('[name=ends]').selectOption('date');
    await expectFlawless(asker, 'ask');
    await asker.locator('[name=ends]').selectOption('7');
    await asker.locator('dialog .primary').click();
    await asker.locator('dialog').waitFor({ state: 'detached' });
    await expectFlawless(asker, 'own-requests');

    const lead = await site.openAs('workspace-admin', '/requests', options);
    await expectFlawless(lead, 'requests');
    await inDialog(lead, lead.locator('.rows button').first(), 'approve');
    await lead.goto('/workspaces/OPS');
    await expectFlawless(lead, 'temporary-role');
    await inDialog(lead, lead.locator('.rows button').first(), 'lengthen');

    await lead.goto('/access');
    await lead.locator('section > .heading button').click();
    await lead.locator('[name=name]').fill('Sample runner');
    await lead.locator('[name=rights]').selectOption('runner');
    await lead.locator('[name=workspaceIds]').selectOption({ label: 'Sample Workspace (Y2K)' });
    await expectFlawless(lead, 'create-token');
    await lead.locator('dialog .primary').click();
    await lead.getByText('Sample runner').last().scrollIntoViewIfNeeded();
    await expectFlawless(lead, 'tokens');
  });

  test('a certification is accessible and fits', async () => {
    const page = await site.openAs('global-admin', '/certifications', options);
    const confirm = async () => {
      await page.locator('dialog .primary').click();
      await page.locator('dialog').waitFor({ state: 'detached' });
    };
    await headingButtons(page).click();
    await expectFlawless(page, 'start-certification');
    await confirm();
    await page.locator('.facts').first().waitFor();
    await expectFlawless(page, 'certification');

    const lead = await site.openAs('workspace-admin', page.url(), options);
    await inDialog(lead, lead.locator('.rows .danger').first(), 'revoke-item');
    await lead.locator('.rows button').first().click();
    await lead.locator('dialog .primary').click();
    await lead.locator('.rows .badge.good').waitFor();
    await expectFlawless(lead, 'certification-of-reviewer');

    await headingButtons(page).click();
    await expectFlawless(page, 'close-certification');
    await page.getByRole('checkbox').check();
    await confirm();
    await expectFlawless(page, 'closed-certification');
    await visit(page, 'certifications');
  });

  test('the pages and dialogs of an owner are accessible and fit', async () => {
    const page = await site.openAs('owner', '/', options);
    for (const name of ['cases', 'pipelines', 'plans', 'gates', 'receivers', 'runs']) {
      await visit(page, name);
      if (name !== 'runs') await inDialog(page, headingButtons(page), `${name}-create`);
      await page.locator('.rows tbody tr').last().locator('a').first().click();
      await page.locator('.facts').first().waitFor();
      await expectFlawless(page, `${name}-one`);
      if (name === 'pipelines') await inDialog(page, headingButtons(page).nth(1), `${name}-edit`);
    }
  });
});

test('a phone shows ten rows of the matrix on its first screen', async () => {
  const page = await site.openAs('global-admin', '/', PHONE);
  const { y, height } = await page.locator('.matrix th[scope=row]').nth(9).boundingBox();
  expect(y + height).toBeLessThanOrEqual(PHONE.viewport.height);
});
