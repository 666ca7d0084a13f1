import { button, control, expect, expectError, fill, hydrated, invalid, test, unique } from './fixtures.js';

const cardNumber = '4242 4242 4242 4242';
const contact = (name = 'Ann') => ({ 'contact.name': name, 'contact.email': 'ann@example.com' });
const delivery = {
  'delivery.street': '1 High Street',
  'delivery.postal_code': 'BA1 1AA',
  'delivery.city': 'Bath',
  'delivery.date': '4 March 2099'
};

const steps = (page) => page.getByRole('heading', { name: /Step \d of 3/ });
const storage = (page) => page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));
const expectPlaced = (page) => expect(page.getByRole('status')).toContainText('booked for March 4, 2099');

async function reachPayment(page, stepping, name?) {
  for (const values of [contact(name), delivery]) {
    await fill(page, values);
    if (stepping) await button(page, 'Next').click();
  }
}

test.beforeEach(({ visit }) => visit('/checkout'));

test('a step holds until its own fields pass, and keeps them while it is away @js', async ({ page }) => {
  await expect(steps(page)).toHaveText(/Contact/);
  await button(page, 'Next').click();
  await expect(invalid(page)).toHaveCount(2);
  await expect(control(page, 'contact.name')).toBeFocused();

  await fill(page, contact());
  await page.keyboard.press('Enter');
  await expect(steps(page)).toHaveText(/Delivery/);
  await expect(steps(page)).toBeFocused();
  await expect(invalid(page)).toHaveCount(0);

  await button(page, 'Back').click();
  await expect(control(page, 'contact.name')).toHaveValue('Ann');
});

test('a step whose check cannot be sent says so, and can be tried again @js', async ({ page }) => {
  await page.route(/\/validate/, (route) => route.abort());
  await fill(page, contact());
  await button(page, 'Next').click();
  await expect(page.getByRole('alert')).toBeVisible();

  await page.unrouteAll();
  await button(page, 'Next').click();
  await expect(steps(page)).toHaveText(/Delivery/);
});

test('every step is on one page @no-js', async ({ page }) => {
  await expect(steps(page)).toHaveCount(3);
  await expect(button(page, 'Next')).toHaveCount(0);
  await button(page, 'Place order').click();
  await expect(invalid(page)).toHaveCount(7);
});

test('a card is checked, and only its last four digits are stored', async ({
  page,
  sql,
  javaScriptEnabled
}) => {
  const name = unique();
  await reachPayment(page, javaScriptEnabled, name);
  await fill(page, { 'payment.card_number': '4242' });
  await button(page, 'Place order').click();
  await expect(page.getByRole('link', { name: /Card number.*must be a valid card number/ })).toBeVisible();

  await fill(page, { 'payment.card_number': cardNumber });
  await button(page, 'Place order').click();
  await expectPlaced(page);
  expect(await sql('select city, date, method, card_last_four from purchases where name = ?', name)).toEqual([
    { city: 'Bath', date: '2099-03-04', method: 'card', card_last_four: '4242' }
  ]);
});

test('an invoice needs a company and no card', async ({ page, sql, javaScriptEnabled }) => {
  const name = unique();
  await reachPayment(page, javaScriptEnabled, name);
  await page.getByLabel('Invoice').check();
  await expect(page.getByLabel('Card number')).toBeHidden();
  await button(page, 'Place order').click();
  await expectError(page, 'payment.company_name', 'must be present');
  await expect(invalid(page)).toHaveCount(1);

  await fill(page, { 'payment.company_name': 'ACME' });
  await button(page, 'Place order').click();
  await expectPlaced(page);
  expect(
    await sql('select method, company_name, card_last_four from purchases where name = ?', name)
  ).toEqual([{ method: 'invoice', company_name: 'ACME', card_last_four: null }]);
});

test('a draft survives a reload, never holds the card, and goes on success @js', async ({ page }) => {
  page.on('dialog', (dialog) => dialog.accept());
  await reachPayment(page, true);
  await fill(page, { 'payment.card_number': cardNumber });
  await page.reload();
  await hydrated(page);

  await expect(page.getByText('Your draft is restored.')).toBeVisible();
  expect(await storage(page)).toContain('High Street');
  expect(await storage(page)).not.toContain('4242 4242');
  await button(page, 'Next').click();
  await expect(control(page, 'delivery.date')).toHaveValue('4 March 2099');
  await button(page, 'Next').click();
  await expect(control(page, 'payment.card_number')).toHaveValue('');

  await fill(page, { 'payment.card_number': cardNumber });
  await button(page, 'Place order').click();
  await expectPlaced(page);
  await expect.poll(() => storage(page)).not.toContain('High Street');
});

test('a draft can be discarded, from any step @js', async ({ page }) => {
  page.on('dialog', (dialog) => dialog.accept());
  await fill(page, contact());
  await page.reload();
  await button(page, 'Next').click();
  await expect(steps(page)).toHaveText(/Delivery/);
  await button(page, 'Discard draft').click();
  await expect(control(page, 'contact.name')).toHaveValue('');
  await expect.poll(() => storage(page)).not.toContain('ann@example.com');
});

test('leaving asks first while the order is unfinished, and not afterwards @js', async ({ page }) => {
  const questions = [];
  page.on('dialog', (dialog) => {
    questions.push(dialog.message());
    dialog.dismiss();
  });
  const leave = () => page.getByRole('link', { name: 'Budget' }).click();

  await reachPayment(page, true);
  await leave();
  await fill(page, { 'payment.card_number': cardNumber });
  await button(page, 'Place order').click();
  await expectPlaced(page);
  await leave();

  await expect(page).toHaveURL('/budget');
  expect(questions).toEqual(['Your order is not placed yet. Leave anyway?']);
});
