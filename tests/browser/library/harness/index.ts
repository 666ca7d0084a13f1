import { expect as baseExpect, test as base } from '@playwright/test';
import { FormPage } from './form-page.js';
import { Network } from './network.js';
import { Server } from './server.js';

export { records } from '../../../fixture/src/lib/records.js';

/** Generous, since it only decides how long a failure takes, and a busy machine must not cause one. */
export const expect = baseExpect.configure({ timeout: 15_000 });

export const test = base.extend({
  server: [async ({ context, baseURL }, use) => use(await Server.start(context, baseURL)), { auto: true }],
  form: ({ page, javaScriptEnabled }, use) => use(new FormPage(page, javaScriptEnabled)),
  network: ({ page }, use) => use(new Network(page)),

  /** Limits uploads to so many bytes a second, or with -1 to none. A limit would outlast its test. */
  throttle: async ({ context, page }, use) => {
    const devtools = await context.newCDPSession(page);
    const conditions = { offline: false, latency: 0, downloadThroughput: -1 };
    const throttle = (uploadThroughput) =>
      devtools.send('Network.emulateNetworkConditions', { ...conditions, uploadThroughput });
    await devtools.send('Network.enable');
    await use(throttle);
    await throttle(-1);
    await devtools.detach();
  },

  quietConsole: [
    async ({ context }, use, testInfo) => {
      testInfo.setTimeout(90_000);
      const complaints = [];
      context.on('weberror', (event) => complaints.push(event.error().stack));
      context.on('console', (message) => {
        // The browser itself notes every answer with an error status.
        const isOurs = !message.text().startsWith('Failed to load resource');
        if (isOurs && /error|warning/.test(message.type())) complaints.push(message.text());
      });
      await use();
      expect(complaints, 'errors and warnings in the console').toEqual([]);
    },
    { auto: true }
  ]
});

/** Describes the same tests for each way to write a page. All but the first are left to `npm run test:markups`. */
export function describeMarkups(markups, define) {
  markups.forEach((markup, index) => {
    // A markup may end in a tag, such as @js.
    test.describe(markup, { tag: index ? '@repeat' : [] }, () => define(markup.split(' @')[0]));
  });
}
