import { after, before, describe } from 'node:test';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../scripts/browser.js';
import { testPages } from './pages.js';
import { testPosts } from './posts.js';
import { servers } from './servers.js';

const browser = await chromium.launch(await launchOptions());
after(() => browser.close());

for (const [runtime, serve] of Object.entries(servers)) {
  describe(runtime, { timeout: 300_000 }, () => {
    let server;
    before(async () => (server = await serve()));
    after(() => server?.stop());

    testPages(browser, () => server.origin);
    testPosts(() => server.origin);
  });
}
