// `npm run pictures`: takes the pictures in docs/pictures from the demo.
import { chromium, type BrowserContextOptions, type Page } from 'playwright-core';
import { packageFile } from '../src/platform';
import { startDemoServer } from '../test/browser/support/demo-server';
import { act, button, findChromium, follow, settled, signIn } from '../test/browser/support/site';

const WIDE = { viewport: { width: 1240, height: 680 } };

interface Picture {
  who: string;
  address: string;
  options?: BrowserContextOptions;
  prepare?: (page: Page) => Promise<unknown>;
}

const PICTURES: Record<string, Picture> = {
  matrix: {
    who: 'global-admin',
    address: '/',
    options: { viewport: { width: 1240, height: 860 } },
    prepare: (page) => button(page, 'Workspace.read, Workspace member: denied').click(),
  },
  'matrix-edit': {
    who: 'global-admin',
    address: '/',
    options: { viewport: { width: 1340, height: 900 } },
    prepare: async (page) => {
      await button(page, 'Edit').click();
      await button(page, 'Pipeline.edit, Workspace member: denied').click();
      await button(page, 'Workspace.grant_access, Workspace member: allowed').click();
      await page.getByLabel('Reason').fill('Members maintain the pipelines');
    },
  },
  pipeline: {
    who: 'member',
    address: '/pipelines',
    prepare: (page) => follow(page, 'Sample pipeline'),
  },
  denied: {
    who: 'global-admin',
    address: '/workspaces/Y2K',
    prepare: (page) => button(page, 'Grant access').click({ force: true }),
  },
  review: { who: 'global-admin', address: '/review' },
  audit: { who: 'global-admin', address: '/audit?search=former' },
  requests: { who: 'workspace-admin', address: '/requests' },
  certification: {
    who: 'global-admin',
    address: '/certifications',
    options: { viewport: { width: 1240, height: 860 } },
    prepare: async (page) => {
      await act(page, 'Start a certification');
      // Without the notice, which would cover the last row.
      await page.reload();
    },
  },
  chinese: { who: 'owner', address: '/cases', options: { locale: 'zh-CN' } },
};

async function main(): Promise<void> {
  const server = await startDemoServer();
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    for (const [name, { who, address, options, prepare }] of Object.entries(PICTURES)) {
      const page = await browser.newPage({ ...WIDE, ...options });
      await page.goto(server.url + address);
      await signIn(page, `${who}@example.com`);
      await page.locator('.shell').waitFor();
      await prepare?.(page);
      await settled(page);
      await page.screenshot({ path: packageFile('docs/pictures', `${name}.png`) });
    }
  } finally {
    await browser.close();
    await server.stop();
  }
}

void main();
