import { expect, test } from './harness/index.js';

async function choose(page, label, ...options) {
  await page.getByLabel(label, { exact: true }).click();
  for (const name of options) await page.getByRole('option', { name }).click();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('listbox')).toHaveCount(0);
}

test.describe("bits-ui's controls, bound to current @js", () => {
  for (const names of ['unnamed', 'named']) {
    test(`and ${names}, show, reset and save their fields`, async ({ form, network, page, server }) => {
      await form.open('/widgets/bound', { [names]: '' });
      const [alerts, volume] = [page.getByRole('switch'), page.getByRole('slider')];
      await form.expectState({ dirty: false, changed: false });
      await page.getByText('alerts', { exact: true }).click();
      await expect(alerts).not.toBeChecked();
      await volume.press('ArrowLeft');
      await choose(page, 'toppings', 'nuts');
      await form.expectErrors({ toppings: 'must have at least 1 item' });

      await form.press('Reset');
      await expect(alerts).toBeChecked();
      await expect(volume).toHaveAttribute('aria-valuenow', '3');
      await expect(page.getByLabel('toppings')).toHaveText('nuts');
      await form.expectState({ dirty: false });

      await alerts.press('Space');
      await choose(page, 'fruit', 'pear');
      await choose(page, 'toppings', 'cream');
      await volume.press('ArrowRight');
      expect(network.submits).toEqual([]);
      await form.save();
      expect(await server.lastSaved()).toEqual({
        alerts: false,
        fruit: 'pear',
        toppings: ['nuts', 'cream'],
        volume: 4
      });
      await form.expectState({ changed: false });
    });
  }

  test('take the focus after a failed submit, and point to their errors', async ({ form, page }) => {
    await form.open('/widgets/bound');
    await form.save();
    const fruit = page.getByLabel('fruit');
    await expect(fruit).toBeFocused();
    await expect(fruit).toHaveAttribute('aria-invalid', 'true');
    await expect(fruit).toHaveAccessibleDescription('must be present');
    await form.expectState({ formErrors: [] });

    await choose(page, 'fruit', 'apple');
    await page.getByRole('slider').press('End');
    await form.save();
    await expect(page.getByRole('slider')).toBeFocused();
  });

  test("are found by the summary's links", async ({ form, page }) => {
    await form.open('/widgets/bound', { summary: '' });
    await page.getByRole('slider').press('End');
    await form.save();
    await page.getByRole('link', { name: 'Fruit' }).click();
    await expect(page.getByLabel('fruit', { exact: true })).toBeFocused();
    await page.getByRole('link', { name: 'Volume' }).click();
    await expect(page.getByRole('slider')).toBeFocused();
  });
});
