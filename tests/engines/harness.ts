import { expect as baseExpect, test as base } from '@playwright/test';
import { Server } from '../browser/library/harness/server.js';
import { launchFirefox } from './browsers/firefox.js';
import { launchWebKit } from './browsers/webkit.js';
import { Visitor } from './visitor.js';

export { records } from '../fixture/src/lib/records.js';

export const expect = baseExpect.configure({ timeout: 15_000 });

const launchers = { firefox: launchFirefox, webkit: launchWebKit };

export const test = base.extend({
  engine: ['firefox', { option: true, scope: 'worker' }],
  js: [true, { option: true, scope: 'worker' }],

  driven: [
    async ({ engine, js }, use) => {
      const browser = await launchers[engine]({ js });
      await use(browser);
      await browser.close();
    },
    { scope: 'worker', timeout: 120_000 }
  ],

  /** Gives the browser, which the tests share, empty storage and records of this test's own. */
  server: [
    async ({ baseURL, driven, playwright }, use) => {
      const cookie = `store=${crypto.randomUUID()}`;
      await driven.goto(`${baseURL}/answer/page`);
      await driven.evaluate(
        `[document.cookie = '${cookie}; path=/', localStorage.clear(), sessionStorage.clear()]`
      );
      const request = await playwright.request.newContext({ baseURL, extraHTTPHeaders: { cookie } });
      await use(new Server(request));
      await request.dispose();
    },
    { auto: true }
  ],

  form: ({ baseURL, driven, engine, js }, use) => use(new Visitor(driven, { baseURL, engine, js }))
});
