import { expect as baseExpect } from '@playwright/test';

export const expect = baseExpect.configure({ timeout: 20_000 });

export const press = (page, name) => page.getByRole('button', { name }).click();

/**
 * Opens a path that is relative to the app's base. It tries again, because a first visit can stall when
 * `vite dev` finds a dependency late and bundles anew.
 */
export function open(page, path, js) {
  return expect(async () => {
    await page.goto(path);
    // The server marks a form, and hydration takes the mark away.
    const marked = page.locator('form[data-live-form]');
    await (js ? expect(marked).toHaveCount(0) : expect(marked.first()).toBeAttached());
  }).toPass({ timeout: 120_000 });
}
