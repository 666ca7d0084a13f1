import { button, control, expect, expectError, fill, invalid, test, unique } from './fixtures.js';

const item = (page, number) => page.getByRole('group', { name: `Item ${number}` });

test.beforeEach(async ({ page, visit }) => {
  await visit('/budget');
  await fill(page, { max_budget: '12', 'line_items.0.name': 'Tea', 'line_items.0.price': '1' });
  await button(page, 'Add item').click();
  await fill(page, { 'line_items.1.name': 'Yacht', 'line_items.1.price': '9000' });
});

test('the row that passes the maximum is flagged, and its error moves with it', async ({
  page,
  javaScriptEnabled
}) => {
  if (!javaScriptEnabled) await button(page, 'Save budget').click();
  await expectError(page, 'line_items.1.price', 'exceeds max budget of 12');
  await expect(invalid(page)).toHaveCount(1);
  await expect(page.getByLabel('Total')).toHaveText('9,001.00');

  await button(item(page, 2), 'Move up').click();
  await expect(control(page, 'line_items.0.name')).toHaveValue('Yacht');
  await expectError(page, 'line_items.0.price', 'exceeds max budget of 12');

  await button(item(page, 1), 'Remove').click();
  await expect(page.getByLabel('Name')).toHaveValue('Tea');
  await expect(page.getByLabel('Total')).toHaveText('1.00');
  await expect(invalid(page)).toHaveCount(0);
});

test('Enter saves the rows in their new order', async ({ page, sql }) => {
  const name = unique();
  await fill(page, { 'line_items.1.name': name, 'line_items.1.price': '2,50' });
  await button(item(page, 1), 'Move down').click();
  await expect(control(page, 'line_items.0.price')).toHaveValue('2,50');
  await control(page, 'line_items.1.price').press('Enter');

  await expect(page.getByText('Saved a budget that spends 3.50.')).toBeVisible();
  const line_items = JSON.stringify([
    { name, price: 2.5 },
    { name: 'Tea', price: 1 }
  ]);
  expect(await sql('select max_budget, total from budgets where line_items = ?', line_items)).toEqual([
    { max_budget: 12, total: 3.5 }
  ]);
  await expect(item(page, 2)).toHaveCount(0);
  await expect(page.getByLabel('Name')).toHaveValue('');
});
