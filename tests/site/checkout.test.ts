import { expect, test } from 'vitest';
import { checkout } from '../../src/routes/checkout/form.server.js';

const contact = { name: 'Ann', email: 'ann@example.com' };
const delivery = { street: '1 High Street', postal_code: '12345', city: 'Bath', date: '2030-03-04' };
const card = { method: 'card', card_number: '4242 4242 4242 4242' };

const validate = (params, locale?) =>
  checkout
    .new({ contact, delivery, payment: card, ...params }, { context: { today: '2030-03-04' }, locale })
    .validate();

test('only the chosen way to pay is kept', async () => {
  const both = { ...card, company_name: 'ACME' };
  expect((await validate({ payment: both })).data.payment).toEqual({
    method: 'card',
    card_number: '4242424242424242'
  });
  expect((await validate({ payment: { ...both, method: 'invoice' } })).data.payment).toEqual({
    method: 'invoice',
    company_name: 'ACME'
  });
});

test('one wrong digit in a card number is caught', async () => {
  const { messages } = await validate({ payment: { ...card, card_number: '4242 4242 4242 4243' } });
  expect(messages).toEqual({ 'payment.card_number': ['must be a valid card number'] });
});

test('a day before today is refused', async () => {
  const { messages } = await validate({ delivery: { ...delivery, date: '3 March 2030' } });
  expect(messages).toEqual({ 'delivery.date': ['must not be in the past'] });
});

test.each([
  ['en-US', '2030-03-04'],
  ['en-GB', '2030-04-03'],
  [undefined, undefined]
])('under the locale %s, 03/04/2030 is %s', async (locale, date) => {
  const { data } = await validate({ delivery: { ...delivery, date: '03/04/2030' } }, locale);
  expect(data?.delivery.date).toBe(date);
});
