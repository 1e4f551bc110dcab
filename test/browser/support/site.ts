import { existsSync } from 'node:fs';
import path from 'node:path';
import {
  chromium,
  type Browser,
  type BrowserContextOptions,
  type Page,
  type Route,
} from 'playwright-core';
import { CLOCK_ENV } from '../../support/clock';
import { PASSWORD, startDemoServer, type DemoServer } from './demo-server';

export function findChromium(): string {
  const candidates = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)),
    );
  const found = process.env.CHROMIUM_PATH ?? candidates.find((file) => existsSync(file));
  if (!found) throw new Error('Install chromium, or name a browser in CHROMIUM_PATH.');
  return found;
}

/**
 * A demo server and a browser for one test file. Any test fails in which a page throws, breaks its
 * Content Security Policy, misses a file or turns to another host.
 */
export function useSite(settings?: Record<string, string>) {
  let server: DemoServer;
  let browser: Browser;
  const faults: string[] = [];
  const sharedPages = new Map<string, Page>();

  beforeAll(async () => {
    server = await startDemoServer(settings);
    browser = await chromium.launch({ executablePath: findChromium() });
  });
  afterEach(async () => {
    const shared = [...sharedPages.values()].map((page) => page.context());
    const own = browser.contexts().filter((context) => !shared.includes(context));
    await Promise.all(own.map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.stop();
  });

  /** Opens an address in a browser profile of its own. */
  async function open(address: string, options: BrowserContextOptions = {}): Promise<Page> {
    const context = await browser.newContext({ baseURL: server.url, ...options });
    context.setDefaultTimeout(20_000);
    // The page works out ends such as "in 7 days", so it needs the server's clock.
    await context.addInitScript((shift) => {
      const realNow = Date.now;
      Date.now = () => realNow() + shift;
    }, Number(CLOCK_ENV.TEST_CLOCK_SHIFT));
    context.on('weberror', (fault) => faults.push(fault.error().message));
    context.on('console', (message) => {
      if (/Content Security Policy|Trusted/.test(message.text())) faults.push(message.text());
    });
    context.on('request', (request) => {
      if (
        ![server.url, options.baseURL].some(
          (own) => own && request.url().replace('blob:', '').startsWith(own),
        )
      )
        faults.push(`Asked for ${request.url()}`);
    });
    context.on('response', (response) => {
      const isMeant = response.url().includes('mistyped');
      if (response.status() === 404 && !isMeant) faults.push(`Did not find ${response.url()}`);
    });
    const page = await context.newPage();
    await page.goto(address);
    return page;
  }

  async function openAs(who: string, address = '/', options?: BrowserContextOptions) {
    const page = await open(address, options);
    await signIn(page, `${who}@example.com`);
    await page.locator('.shell').waitFor();
    await settled(page);
    return page;
  }

  /** Shows an address in a signed-in page that the file's tests share. */
  async function showAs(who: string, address: string): Promise<Page> {
    const page = sharedPages.get(who) ?? (await openAs(who, address));
    if (sharedPages.has(who)) await page.goto(address);
    sharedPages.set(who, page);
    await page.locator('.shell').waitFor();
    await settled(page);
    return page;
  }

  return { open, openAs, showAs, server: () => server };
}

export function button(within: Pick<Page, 'getByRole'>, name: string) {
  return within.getByRole('button', { name, exact: true });
}

export function row(page: Page, text: string) {
  return page.getByRole('row').filter({ hasText: text });
}

/** Waits until no part of the page is loading. */
export async function settled(page: Page): Promise<void> {
  await page.getByRole('heading', { level: 1 }).waitFor();
  await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
}

export async function follow(page: Page, name: string): Promise<void> {
  await page.getByRole('link', { name, exact: true }).first().click();
  await settled(page);
}

/** Fills fields by their labels. A choice is made by a part of its text. */
export async function fill(within: Pick<Page, 'getByLabel'>, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) {
    const field = within.getByLabel(label, { exact: true });
    if (await field.evaluate((element) => element.tagName === 'SELECT')) {
      const option = field.locator('option', { hasText: value }).first();
      await field.selectOption(await option.getAttribute('value'));
    } else {
      await field.fill(value);
    }
  }
}

export async function signIn(page: Page, email: string, password = PASSWORD): Promise<void> {
  for (const [name, value] of Object.entries({ tenant: 'demo', email, password }))
    await page.locator(`[name=${name}]`).fill(value);
  await page.keyboard.press('Enter');
}

/** Opens an action's dialog, fills it in, confirms it, and waits until it has worked. */
export async function act(
  page: Page,
  label: string,
  values: Record<string, string> = {},
  within: Pick<Page, 'getByRole'> = page,
): Promise<void> {
  await button(within, label).click();
  const dialog = page.getByRole('dialog');
  await fill(dialog, values);
  for (const box of await dialog.getByRole('checkbox').all()) await box.check();
  await dialog.locator('button.primary').click();
  await page.locator('dialog').waitFor({ state: 'detached' });
  await settled(page);
}

/** The actions of a page or row that can be taken, or else those that are shown disabled. */
export function buttonsOf(
  within: Pick<Page, 'locator'>,
  { denied = false } = {},
): Promise<string[]> {
  const which = denied ? '.denied' : ':not(.denied)';
  return within.locator(`.actions button${which}:not(.viewer *)`).allTextContents();
}

/** Presses a disabled action, and gives the reason that it shows. */
export async function whyNot(
  page: Page,
  label: string,
  within: Pick<Page, 'getByRole'> = page,
): Promise<string> {
  await button(within, label).click({ force: true });
  const reason = await page.locator('dialog p[aria-busy=false]').textContent();
  await page.keyboard.press('Escape');
  return reason;
}

export function fact(page: Page, label: string) {
  return page
    .locator('.facts > div')
    .filter({ has: page.getByText(label, { exact: true }) })
    .locator('dd');
}

/** With `SCREENSHOT_DIR`, saves a picture of what the page shows. */
export async function picture(page: Page, name: string): Promise<void> {
  const folder = process.env.SCREENSHOT_DIR;
  if (folder) await page.screenshot({ path: path.join(folder, `${name}.png`) });
}

/** Has `handle` answer the next call of this GraphQL operation. */
export async function intercept(page: Page, operation: string, handle: (route: Route) => unknown) {
  let isUsed = false;
  await page.route('**/graphql', async (route) => {
    if (isUsed || route.request().postDataJSON().operationName !== operation)
      return route.fallback();
    isUsed = true;
    await handle(route);
  });
}
