import { expect, holdPosts, invalid, test } from '../fixtures.js';
import { forms, submitAndFail } from '../forms.js';

const positions = (page) =>
  page.locator('.card :is(label, input, select, textarea, button):visible').evaluateAll((elements) =>
    elements.map((element) => {
      const { x, y } = element.getBoundingClientRect();
      return [Math.round(x + scrollX), Math.round(y + scrollY)];
    })
  );

test.use({ viewport: { width: 360, height: 740 } });

for (const { path, prepare, submit } of forms) {
  test(`at 360 px, ${path} fits and its errors move nothing @js`, async ({ page, visit }) => {
    await visit(path);
    // The steps of checkout need their checks answered.
    const release = path === '/checkout' ? () => {} : await holdPosts(page);
    await prepare(page);
    await expect(invalid(page)).toHaveCount(0);
    const before = await positions(page);

    release();
    await submitAndFail(page, submit);
    expect(await positions(page)).toEqual(before);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
}
