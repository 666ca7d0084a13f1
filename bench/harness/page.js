import { chromium } from '@playwright/test';
import assert from 'node:assert/strict';
import { launchOptions } from '../../scripts/browser.js';
import { serveApp } from './app.js';

let browser;
const sites = new Map();

async function launchBrowser() {
  return (browser ??= await chromium.launch(await launchOptions()));
}

export const browserVersion = async () => (await launchBrowser()).version();

export async function closeBrowser() {
  await browser?.close();
}

/**
 * Runs in the page. SvelteKit reads the scroll position as it starts, which lays out thousands of controls.
 * That takes longer than most contenders' scripts, and would pull every ratio towards 1.
 */
function hideForm() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('form { display: none }');
  document.adoptedStyleSheets = [sheet];
}

/** Opens a contender's page for an order in a new context, and waits until it has hydrated. */
export async function openPage(id, order, options = {}) {
  const { javaScriptEnabled = true, visible = false, roundTrip = 0, prepare } = options;
  if (!sites.has(id)) sites.set(id, await serveApp(id));
  const { origin, posts, network } = sites.get(id);
  posts.length = 0;
  network.roundTrip = roundTrip;

  const page = await (await launchBrowser()).newPage({ javaScriptEnabled });
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => {
    throw new Error(`The page of ${id} threw.`, { cause: error });
  });
  if (!visible) await page.addInitScript(hideForm);
  await prepare?.(page);
  const response = await page.goto(`${origin}/${order}`);
  assert.equal(response.status(), 200, `${id} serves its page`);
  if (javaScriptEnabled) await page.waitForFunction(() => window.bench, null, { polling: 50 });
  return { page, posts };
}

/** The selector of the quantity in the middle row of an order, where all typing happens. */
export const middleQuantity = (order) =>
  `form p:nth-of-type(${middleRow(order) + 1}) input[type=number]:not([type=number] ~ *)`;

export const middleRow = (order) => Math.floor(parseInt(order) / 2);

/** Clicks from within the page, since Playwright would wait for the form to be visible. */
export const click = (page, selector) => page.$eval(selector, (button) => button.click());

export async function waitUntil(condition, description) {
  const deadline = Date.now() + 60_000;
  while (!condition()) {
    assert.ok(Date.now() < deadline, `Waited a minute for ${description}.`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
