import { expect, test } from 'vitest';
import { order } from '../../src/routes/order/form.server.js';

const form = order.new({}, { context: { stock: 3 } });

test('a new order starts at one', () => {
  expect(form.values.quantity).toBe(1);
});

test.each([
  ['3', undefined],
  ['4', ['is more than the 3 in stock']],
  ['0', ['must be at least 1']],
  ['1.5', ['must be a whole number']],
  ['', ['must be present']]
])('with 3 in stock, %j gives %j', async (quantity, expected) => {
  const { messages } = await form.update(form.ref, { quantity }).validate();
  expect(messages.quantity).toEqual(expected);
});
