import { button, control, expect, expectError, fill, test } from './fixtures.js';

async function pick(page, language) {
  await button(page, language).click();
  await expect(button(page, language)).toHaveAttribute('aria-pressed', 'true');
}

test('the language drives both the messages and the reading of numbers', async ({ page, visit }) => {
  await visit('/budget');
  await pick(page, 'Deutsch');
  await expect(page).toHaveURL('/budget');
  await fill(page, { max_budget: '12', 'line_items.0.price': '1.234,50' });
  await button(page, 'Save budget').click();

  await expectError(page, 'line_items.0.price', 'überschreitet das Budget von 12');
  await expectError(page, 'line_items.0.name', 'muss .+');
  await expect(page.getByLabel('Total')).toHaveText('1.234,50');
});

test('switching keeps what was typed and translates the errors on show @js', async ({ page, visit }) => {
  await visit('/signup');
  await fill(page, { subdomain: 'demo' });
  await expectError(page, 'subdomain', 'is already taken');
  await pick(page, 'Français');
  await expectError(page, 'subdomain', 'est déjà pris');
  await expect(control(page, 'subdomain')).toHaveValue('demo');
});

test('a day and month are not guessed at until a language is picked', async ({
  page,
  visit,
  javaScriptEnabled
}) => {
  async function order() {
    await fill(page, { 'contact.name': 'Ann', 'contact.email': 'ann@example.com' });
    if (javaScriptEnabled) await button(page, 'Next').click();
    await fillDelivery();
  }
  async function fillDelivery() {
    const address = {
      'delivery.street': '1 High Street',
      'delivery.postal_code': '1',
      'delivery.city': 'Bath'
    };
    await fill(page, { ...address, 'delivery.date': '03/04/2099' });
    await button(page, javaScriptEnabled ? 'Next' : 'Place order').click();
  }

  await visit('/checkout');
  await order();
  await expectError(page, 'delivery.date', 'has an ambiguous day and month: .+');

  await pick(page, 'English (UK)');
  await (javaScriptEnabled ? fillDelivery() : order());
  await fill(page, { 'payment.card_number': '4242424242424242' });
  await button(page, 'Place order').click();
  await expect(page.getByRole('status')).toContainText('3 April 2099');
});

test('the switch only ever leads back to this site @no-js', async ({ request, baseURL }) => {
  for (const back of [
    '//example.invalid',
    'https://example.invalid',
    '@example.invalid',
    '/\\example.invalid'
  ]) {
    const form = { locale: 'de-DE', back };
    const response = await request.post('/language', { form, headers: { origin: baseURL }, maxRedirects: 0 });
    expect(new URL(response.headers().location).origin).toBe(baseURL);
  }
});
