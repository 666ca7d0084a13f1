import { expect, test } from 'vitest';
import { budget } from '../../src/routes/budget/form.server.js';

const form = (max_budget, ...prices) =>
  budget.new({ max_budget, line_items: prices.map((price) => ({ name: 'Item', price })) });
const messages = async (form) => (await form.validate()).messages;

test('the row whose running total passes the maximum is flagged', async () => {
  expect(await messages(form('12', '1', '9000'))).toEqual({
    'line_items.1.price': ['exceeds max budget of 12']
  });
});

test('a move changes which rows are over', async () => {
  const before = form(12, 1, 9000);
  const moved = before.move(before.ref, 'line_items', 1, 0);
  expect(Object.keys(await messages(moved))).toEqual(['line_items.0.price', 'line_items.1.price']);
});

test('cents add up exactly', async () => {
  expect((await form('0.30', '0.10', '0.20').validate()).data.total).toBe(0.3);
});

test('no row is over a maximum that is still blank', async () => {
  expect(await messages(form('', 5))).toEqual({ max_budget: ['must be present'] });
});

test('the total follows the rows and cannot be posted', () => {
  const before = form(12, 1, 'abc');
  const after = before.update(before.refAt('line_items.1'), { price: '2.5' });
  expect([before.values.total, after.values.total]).toEqual([1, 3.5]);
  expect(after.update(after.ref, { total: 0 }).values.total).toBe(3.5);
});
