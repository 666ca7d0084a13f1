import { createClient } from '@libsql/client';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { siteEnv } from './settings.js';

export { expect };

interface Fixtures {
  /** Opens a page, and waits for its scripts if it is to have any. */
  visit: (path: string) => Promise<void>;
  /** Runs a statement on the site's database and gives the rows. */
  sql: (statement: string, ...args: (string | number)[]) => Promise<Record<string, unknown>[]>;
}

export const test = base.extend<Fixtures>({
  page: async ({ page }, use) => {
    const crashes = [];
    page.on('pageerror', (error) => crashes.push(error.message));
    await use(page);
    expect(crashes).toEqual([]);
  },

  visit: async ({ page, javaScriptEnabled }, use) => {
    await use(async (path) => {
      // Without scripts, only `load` waits for the styles.
      await page.goto(path, { waitUntil: javaScriptEnabled ? 'domcontentloaded' : 'load' });
      if (javaScriptEnabled) await hydrated(page);
    });
  },

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  sql: async ({}, use) => {
    const client = createClient({ url: siteEnv.DATABASE_URL, timeout: 5000 });
    await use(async (sql, ...args) => (await client.execute({ sql, args })).rows.map((row) => ({ ...row })));
    client.close();
  }
});

export const hydrated = (page: Page) => page.locator('html.hydrated').waitFor({ state: 'attached' });

export const control = (page: Page, path: string) => page.locator(`[name="${path}"]:not([type="hidden"])`);

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });

export const invalid = (page: Page) => page.locator('[aria-invalid="true"]');

/** A word that no other test uses, since all of them share one database. */
export const unique = () => `t${crypto.randomUUID().slice(0, 8)}`;

export async function fill(page: Page, values: Record<string, string>) {
  for (const [path, value] of Object.entries(values)) await control(page, path).fill(value);
}

/** The error must be tied to its control, as a screen reader needs. It comes after any hint. */
export async function expectError(page: Page, path: string, message: string) {
  await expect(control(page, path)).toHaveAccessibleDescription(new RegExp(`${message}$`));
  await expect(control(page, path)).toHaveAttribute('aria-invalid', 'true');
}

/** Holds back the page's posts until the function that it gives is called. */
export async function holdPosts(page: Page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*', async (route) => {
    if (route.request().method() === 'POST') await released;
    await route.continue();
  });
  return release;
}
