import axe from 'axe-core';
import { chapters } from '../chapters.js';
import { expect, test, unique } from '../fixtures.js';
import { forms, submitAndFail } from '../forms.js';

/** Runs every rule in the light scheme, and the ones about colour again in the dark. */
async function expectNoViolations(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const colourRules = { runOnly: ['color-contrast', 'link-in-text-block'] };

  for (const [colorScheme, rules] of Object.entries({ light: {}, dark: colourRules })) {
    await page.emulateMedia({ colorScheme });
    // The frame with the source is a page of its own, and is tested as one.
    const options = { ...rules, iframes: false, resultTypes: ['violations'] };
    const violations = await page.evaluate(async (options) => {
      const { violations } = await window.axe.run(options);
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    }, options);
    expect(violations, colorScheme).toEqual([]);
  }
}

for (const { path, prepare, submit } of forms) {
  test(`axe finds nothing on ${path}, before or after errors @js`, async ({ page, visit }) => {
    await visit(path);
    await expectNoViolations(page);
    await prepare(page);
    await submitAndFail(page, submit);
    await expectNoViolations(page);
  });
}

test('axe finds nothing on a checkout whose scripts never came @js', async ({ page }) => {
  await page.route('**/*.js', (route) => route.abort());
  page.removeAllListeners('pageerror');
  await page.goto('/checkout');
  await submitAndFail(page, 'Place order');
  await expect(page.getByLabel('Card number')).toBeVisible();
  await expectNoViolations(page);
});

test('axe finds nothing on the inventory, or in its dialog with an error @js', async ({ page, visit }) => {
  await visit('/inventory?q=lamp&page=2');
  await expectNoViolations(page);
  await page
    .getByRole('link', { name: /^Edit / })
    .first()
    .click();
  await page.getByLabel('Stock').fill('-1');
  await submitAndFail(page, 'Save');
  await expectNoViolations(page);
});

test('axe finds nothing on the pages around the forms @js', async ({ page, visit, sql }) => {
  await sql(
    "insert into contacts (first_name, last_name, email, phone, service) values ('Ann', ?, 'a@example.com', '2025550100', 'design')",
    unique()
  );
  for (const path of ['/', '/contacts', '/order?debug', '/missing', '/newsletter', '/inventory/1']) {
    await visit(path);
    await expectNoViolations(page);
  }
  await page.goto('/source/order');
  await expectNoViolations(page);
});

for (const { url } of chapters) {
  test(`axe finds nothing on ${url} @js`, async ({ page, visit }) => {
    await visit(url);
    await expectNoViolations(page);
  });
}

test('axe finds nothing in the results of a search, on a phone with the menu open @js', async ({
  page,
  visit
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await visit('/docs?q=form');
  await page.locator('summary').click();
  await expectNoViolations(page);
});
