import { expect, test } from '@playwright/test';

test('the home page names the library', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByText('sveltekit-live-form').first()).toBeVisible();
});
