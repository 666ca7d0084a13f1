import puppeteer from 'puppeteer-core';
import type { Browser, Launch } from './browser.js';
import { findFirefox } from './programs.js';

const prefs = {
  // Firefox talks to nothing but the fixture, which has no name to look up.
  'network.dns.disabled': true,
  'app.update.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
  // Back loads the page again and restores its controls, which is the harder case.
  'browser.sessionhistory.max_total_viewers': 0,
  'intl.locale.requested': 'en-US'
};

export const launchFirefox: Launch = async ({ js }) => {
  const firefox = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: { ...prefs, 'javascript.enabled': js },
    defaultViewport: { width: 1000, height: 800 },
    timeout: 90_000
  });
  const page = await firefox.newPage();

  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    back: () => page.evaluate('history.back()'),
    evaluate: (expression) => page.evaluate(expression),
    async click(selector) {
      // Puppeteer's own click waits for an observer, which never reports without JavaScript.
      const { x, y } = await page.evaluate((selector) => {
        const element = document.querySelector(selector);
        element.scrollIntoView({ block: 'nearest' });
        const { left, top, width, height } = element.getBoundingClientRect();
        return { x: left + width / 2, y: top + height / 2 };
      }, selector);
      await page.mouse.click(x, y);
    },
    async keys(strokes) {
      for (const { type, key } of strokes) await page.keyboard[type](key);
    },
    async upload(selector, path) {
      const control = await page.evaluateHandle((selector) => document.querySelector(selector), selector);
      await control.uploadFile(path);
    },
    close: () => firefox.close()
  } satisfies Browser;
};
