import { expect, test } from './harness/index.js';

test("bits-ui's Select, Checkbox and Switch work with the spread and set() @js", async ({
  form,
  page,
  server
}) => {
  await form.open('/widgets');
  const [agreed, alerts] = [page.getByRole('checkbox', { name: 'Agreed' }), page.getByRole('switch')];
  async function choose(label, ...options) {
    await page.getByLabel(label).click();
    for (const name of options) await page.getByRole('option', { name }).click();
    await page.keyboard.press('Escape');
  }
  await form.save();
  await expect(page.locator('[data-error]')).toHaveText(['must be present', 'must be accepted']);
  await form.expectState({ formErrors: [], dirty: false });

  await choose('Fruit', 'pear');
  await agreed.click();
  await alerts.click();
  await expect(page.locator('[data-error]')).toHaveText(['', '']);
  await form.press('Reset');
  await expect(agreed).not.toBeChecked();
  await expect(alerts).toBeChecked();
  await expect(page.getByLabel('Fruit')).toHaveText('');

  await choose('Fruit', 'apple');
  await choose('Toppings', 'cream', 'nuts');
  await agreed.press('Space');
  await alerts.press('Space');
  await form.save();
  expect(await server.lastSaved()).toEqual({
    fruit: 'apple',
    toppings: ['cream', 'nuts'],
    agreed: true,
    alerts: false
  });
  await form.expectState({ changed: false });
  await expect(agreed).toBeChecked();
});
