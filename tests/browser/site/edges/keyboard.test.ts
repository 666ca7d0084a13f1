import { expect, test, unique } from '../fixtures.js';

/** A person with a keyboard and no mouse. */
function keyboardOf(page) {
  async function reach(target) {
    await target.waitFor();
    for (let presses = 0; presses < 40; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press('Tab');
    }
    throw new Error(`Tab never reached ${target}`);
  }

  return {
    async type(values) {
      for (const [name, text] of Object.entries(values)) {
        await reach(page.getByRole('textbox', { name, exact: true }).last());
        await page.keyboard.press('ControlOrMeta+A');
        await page.keyboard.insertText(text);
      }
    },
    async press(role, name, ...keys) {
      await reach(page.getByRole(role, { name }).first());
      for (const key of keys) await page.keyboard.press(key);
    }
  };
}

test('signup can be completed by keyboard', async ({ page, visit }) => {
  const keys = keyboardOf(page);
  await visit('/signup');
  await keys.type({ 'Company name': 'ACME', Subdomain: unique() });
  await keys.press('radio', 'Starter', 'ArrowDown');
  await keys.press('checkbox', 'Finance', 'Space');
  await keys.type({ 'Your name': 'Ann', 'Your email': 'ann@example.com', Password: 'long enough' });
  await keys.press('checkbox', 'I accept the terms', 'Space');
  await keys.press('button', 'Create account', 'Enter');
  await expect(page.getByText('Account created')).toBeVisible();
});

test('a budget can be completed by keyboard', async ({ page, visit }) => {
  const keys = keyboardOf(page);
  await visit('/budget');
  await keys.type({ 'Maximum budget': '12', Name: 'Tea', Price: '1' });
  await keys.press('button', 'Add item', 'Enter');
  await expect(page.getByRole('group', { name: 'Item 2' }).getByLabel('Name')).toBeFocused();
  await keys.type({ Name: 'Cake', Price: '2' });
  await keys.press('button', 'Save budget', 'Enter');
  await expect(page.getByText('Saved a budget that spends 3.00.')).toBeVisible();
});

test('the profile can be saved by keyboard', { lock: 'profile' }, async ({ page, visit }) => {
  const keys = keyboardOf(page);
  await visit('/profile');
  await keys.type({ City: 'Leeds' });
  await keys.press('button', 'Save profile', 'Enter');
  await expect(page.getByText('Profile saved.')).toBeVisible();
});

test('an order can be placed by keyboard', { lock: 'stock' }, async ({ page, visit, sql }) => {
  await sql('update products set stock = 5');
  await visit('/order');
  await keyboardOf(page).type({ Quantity: '2' });
  await page.keyboard.press('Enter');
  await expect(page.getByText('Ordered 2')).toBeVisible();
});

test('a contact can be created by keyboard', async ({ page, visit }) => {
  const keys = keyboardOf(page);
  await visit('/contacts');
  await keys.press('link', 'New contact', 'Enter');
  await page.waitForURL('/contacts/new');
  await keys.type({
    'First name': 'Ann',
    'Last name': unique(),
    Email: 'a@example.com',
    Phone: '2025550100'
  });
  await keys.press('combobox', 'Service wanted', 'S');
  await keys.press('button', 'Save', 'Enter');
  await expect(page.getByText('Contact created.')).toBeVisible();
});

test('checkout can be completed by keyboard', async ({ page, visit, javaScriptEnabled }) => {
  const keys = keyboardOf(page);
  await visit('/checkout');
  await keys.type({ Name: 'Ann', Email: 'ann@example.com' });
  if (javaScriptEnabled) await keys.press('button', 'Next', 'Enter');
  await keys.type({
    Street: '1 High Street',
    'Postal code': '1',
    City: 'Bath',
    'Delivery date': '2099-03-04'
  });
  if (javaScriptEnabled) await keys.press('button', 'Next', 'Enter');
  await keys.press('radio', 'Card', 'ArrowDown');
  await keys.type({ 'Company name': 'ACME' });
  await keys.press('button', 'Place order', 'Enter');
  await expect(page.getByText('Order placed')).toBeVisible();
});
