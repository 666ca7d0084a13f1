import { expect, test } from '@playwright/test';
import { basePort } from '../site/settings.js';
import { useDevServer } from './harness/dev-server.js';
import { FormPage } from './harness/form-page.js';

// A production build has neither our warnings nor most of Svelte's, so these pages come from `vite dev`.

// One worker, since the tests share a server.
test.describe.configure({ mode: 'default' });
useDevServer('tests/fixture', basePort + 6);

test('in development only a bare textarea draws a warning, which names its path and the cure @js @repeat', async ({
  page
}) => {
  test.setTimeout(240_000);
  await expect(() => page.request.get('/elsewhere', { failOnStatusCode: true, timeout: 0 })).toPass();
  const form = new FormPage(page, true);
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.stack));
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));

  await form.open('/controls', { markup: 'bare textarea' });
  expect(complaints.splice(0)).toEqual([expect.stringMatching(/textarea for "note".*value=\{f\.value\}/)]);

  await form.open('/controls', { markup: 'Field' });
  await form.type('title', 'x');
  await form.save();
  await form.press('Reset');

  await form.open('/team/1', { markup: 'unkeyed', summary: '', draft: '' });
  for (const button of ['Remove 2', 'Down 0', 'Append']) await form.press(button);
  await form.save();
  await form.type('members.2.email', 'new@example.com');
  await form.save();
  await form.expectState({ result: 'saved 1' });

  await form.open('/nested');
  for (const button of ['Add to tree.0', 'Up order 1', 'Remove order 0', 'Remove tree.0'])
    await form.press(button);
  await form.save();
  await form.expectState({ result: 'saved 2' });
  expect(complaints).toEqual([]);
});

test('in development a field spread on a switch draws a warning that says what to write @js @repeat', async ({
  page
}) => {
  test.setTimeout(240_000);
  await expect(() => page.request.get('/elsewhere', { failOnStatusCode: true, timeout: 0 })).toPass();
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));

  await new FormPage(page, true).open('/widgets/spread');
  await page.getByRole('switch').click();
  await expect.poll(() => warnings).toContainEqual(expect.stringMatching(/alerts[^]*\.(current|widget)/));
});

test('in development a refusal whose errors cannot be seen draws a warning, unless the page lists them @js @repeat', async ({
  page
}) => {
  test.setTimeout(240_000);
  await expect(() => page.request.get('/elsewhere', { failOnStatusCode: true, timeout: 0 })).toPass();
  const form = new FormPage(page, true);
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));

  for (const query of [{}, { tab: '', summary: '' }, { tab: '', badge: '' }, { tab: '' }]) {
    expect(warnings).toEqual([]);
    await form.open('/mail', query);
    await page.evaluate(() => window.live.field('sender').set('nope'));
    await form.save();
    await page.waitForTimeout(800);
  }
  await expect
    .poll(() => warnings)
    .toEqual([expect.stringMatching(/none of its errors can be seen.*"sender"/)]);
});
