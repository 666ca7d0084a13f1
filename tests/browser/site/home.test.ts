import { readFileSync } from 'node:fs';
import { examples } from '../../../src/site/examples.js';
import { expect, fill, test } from './fixtures.js';

test('the home page links every example', async ({ page, visit }) => {
  await visit('/');
  for (const [name, { title }] of Object.entries(examples)) {
    await expect(page.getByRole('main').getByRole('link', { name: title, exact: true })).toHaveAttribute(
      'href',
      `/${name}`
    );
  }
});

test('the source shown for each example is its real source @no-js', async ({ page }) => {
  for (const [name, { files }] of Object.entries(examples)) {
    await page.goto(`/source/${name}`);
    const real = files.map((file) => readFileSync(`src/routes/${name}/${file}`, 'utf8').trimEnd());
    expect(await page.locator('pre').allTextContents()).toEqual(real);
  }
});

test('an example has its source beside it, a file at a time, and a debug view', async ({
  page,
  visit,
  javaScriptEnabled
}) => {
  await visit('/signup');
  const source = page.frameLocator('iframe');
  await expect(source.locator('pre:visible')).toContainText('defineForm(');
  await source.locator('label', { hasText: '+page.svelte' }).click();
  await expect(source.locator('pre:visible')).toContainText('useLiveForm(');

  const debug = page.locator('.live-debug');
  await expect(debug).toHaveCount(0);
  if (javaScriptEnabled) await fill(page, { 'owner.password': 'top secret' });
  await page.getByText('Debug view', { exact: true }).click();
  if (!javaScriptEnabled) await page.getByRole('link', { name: 'debug view' }).click();
  await expect(debug).toContainText('company_name');
  await expect(debug).not.toContainText('top secret');
});
