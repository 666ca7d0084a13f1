import { expect, test } from './harness/index.js';

test.beforeEach(({ form }) => form.open('/nested'));

test('a list of scalars has rows like any other', async ({ form, server }) => {
  await form.press('Add word');
  await form.press('Add word');
  await form.type('words.2', 'x');
  await form.save();
  await form.expectErrors({ 'words.2': 'must be at least 2 characters', 'words.3': 'must be present' });
  await form.press('Up word 2');
  await form.press('Remove word 3');
  await form.press('Remove word 0');
  await form.expectColumn('words.*', ['x', 'beta']);
  await form.expectErrors({ 'words.0': 'must be at least 2 characters' });
  await form.type('words.0', 'beta');
  await form.save();
  expect((await server.lastSaved()).words).toEqual(['beta', 'beta']);

  await form.press('Remove word 0');
  await form.press('Remove word 0');
  await form.save();
  expect((await server.lastSaved()).words).toEqual([]);
});

test('lists within lists keep their rows, errors and computed values', async ({ form, page, server }) => {
  const totals = page.locator('[data-total]');
  await expect(totals).toHaveText(['3', '10']);
  await form.press('Add line to 0');
  await expect(form.control('orders.0.lines.2.price')).toBeFocused();
  await page.keyboard.type('-1');
  await form.save();
  await form.press('Up order 1');
  await form.press('Up line 1.2');
  await form.expectErrors({ 'orders.1.lines.1.price': 'must be at least 0' });
  await expect(totals).toHaveText(['10', '2']);

  await form.type('orders.1.lines.1.price', '4');
  await form.press('Remove line 0.0');
  await form.press('Add order');
  await expect(form.control('orders.2.title')).toBeFocused();
  await page.keyboard.type('Third');
  await form.press('Add line to 2');
  await expect(totals).toHaveText(['0', '7', '0']);
  await form.type('orders.2.lines.0.price', '5');
  await form.save();
  expect((await server.lastSaved()).orders).toEqual([
    { title: 'Second', total: 0, lines: [] },
    { title: 'First', total: 7, lines: [{ price: 1 }, { price: 4 }, { price: 2 }] },
    { title: 'Third', total: 5, lines: [{ price: 5 }] }
  ]);
});

test('a recursive form grows to any depth', async ({ form, server }) => {
  await form.press('Add to tree.0');
  await form.type('tree.children.0.children.0.label', 'twig');
  await form.press('Add to tree.0.0');
  await form.press('Add to tree');
  await form.type('tree.children.1.label', 'sibling');
  await form.save();
  await form.press('Up tree.1');
  await form.expectErrors({ 'tree.children.1.children.0.children.0.label': 'must be present' });
  await form.type('tree.children.1.children.0.children.0.label', 'leaf');
  await form.save();
  const node = (label, ...children) => ({ label, children });
  expect((await server.lastSaved()).tree).toEqual(
    node('root', node('sibling'), node('branch', node('twig', node('leaf'))))
  );
});

test('an optional object is absent while blank, and checked once it is begun', async ({ form, server }) => {
  await form.type('address.street', 'High Street');
  await form.save();
  await form.expectErrors({ 'address.city': 'must be present' });
  await form.type('address.city', 'Oslo');
  await form.save();
  expect((await server.lastSaved()).address).toEqual({ street: 'High Street', city: 'Oslo' });

  await form.type('address.street', '');
  await form.type('address.city', ' ');
  await form.save();
  await form.expectState({ result: 'saved 2' });
  expect((await server.lastSaved()).address).toBeUndefined();
});

test('a union is cast by the chosen branch, and keeps what was typed under another', async ({
  form,
  server
}) => {
  const choose = (method) => form.control('payment.method').selectOption(method);
  await form.type('payment.number', '12');
  await choose('invoice');
  await form.save();
  await form.expectErrors({ 'payment.days': 'must be present' });
  await form.type('payment.days', '30');
  await choose('card');
  await form.expectShown({ 'payment.number': '12' });
  await form.save();
  await form.expectErrors({ 'payment.number': 'must be exactly 4 characters' });

  await choose('barter');
  await form.save();
  await form.expectErrors({ 'payment.method': 'must be one of the options' });
  await choose('invoice');
  await form.save();
  expect((await server.lastSaved()).payment).toEqual({ method: 'invoice', days: 30 });
});
