// What a visitor does with the app's form in a browser.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expect as baseExpect } from '@playwright/test';
import { poster, posterFacts } from './poster.js';

const expect = baseExpect.configure({ timeout: 20_000 });
const press = (page, name) => page.getByRole('button', { name }).click();

export function testPages(browser, getOrigin) {
  async function open(context, { javaScriptEnabled }) {
    const page = await browser.newPage({ javaScriptEnabled });
    context.after(() => page.close());
    await page.goto(getOrigin());
    // The server marks the form, and hydration takes the mark away.
    await expect(page.locator('form[data-live-form]')).toHaveCount(javaScriptEnabled ? 0 : 1);
    return page;
  }

  test('checks as the visitor types', async (context) => {
    const page = await open(context, { javaScriptEnabled: true });
    await page.getByLabel('Host').pressSequentially('Nobody');
    await expect(page.getByText('is unknown')).toBeVisible();
  });

  for (const javaScriptEnabled of [true, false]) {
    const mode = javaScriptEnabled ? 'with JavaScript' : 'without JavaScript';

    test(`changes rows, refuses a submit, and saves one with a file, ${mode}`, async (context) => {
      const page = await open(context, { javaScriptEnabled });
      await page.getByLabel('Price').fill('1,234.5');
      await press(page, 'Remove 1');
      await expect(page.getByLabel('Guest 1')).toHaveValue('bob@example.com');
      await press(page, 'Add');
      await page.getByLabel('Guest 2').fill('cy@example.com');
      await press(page, 'Save');
      await expect(page.getByText('must be present')).toBeVisible();

      await page.getByLabel('Host').fill('Zoë 山田');
      await page.getByLabel('Poster').setInputFiles(poster);
      await press(page, 'Save');
      assert.deepEqual(JSON.parse(await page.locator('pre').textContent()), {
        host: 'Zoë 山田',
        price: 1234.5,
        poster: posterFacts,
        guests: [{ id: 2, email: 'bob@example.com' }, { email: 'cy@example.com' }]
      });
    });

    test(`says that an upload is too large, ${mode}`, async (context) => {
      const page = await open(context, { javaScriptEnabled });
      await page.getByLabel('Host').fill('Ada');
      await page.getByLabel('Poster').setInputFiles({ ...poster, buffer: Buffer.alloc(5_000_000) });
      await press(page, 'Save');
      await expect(page.getByText('fileBytes')).toBeVisible();
    });
  }
}
