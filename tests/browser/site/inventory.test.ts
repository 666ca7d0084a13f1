import { button, control, expect, expectError, fill, test as base } from './fixtures.js';

const test = base.extend({
  /** Has the product of this name put back after the test, since the next run may get the same database. */
  borrow: async ({ sql }, use) => {
    let row;
    await use(async (name) => ([row] = await sql('select * from inventory where name = ?', name)));
    const places = Object.keys(row).fill('?');
    await sql(`replace into inventory values (${places})`, ...Object.values(row));
  }
});

const products = (page) => page.getByRole('rowheader');
const link = (page, name) => page.getByRole('link', { name, exact: true });
const columns = 'select name, category, channels, discount, listed from inventory where id = ?';

test('search, filter and page are in the URL, and a new search starts at the first page', async ({
  page,
  visit,
  javaScriptEnabled
}) => {
  const apply = () => javaScriptEnabled || button(page, 'Apply').click();
  await visit('/inventory');
  await expect(page.getByText('300 products')).toBeVisible();
  await link(page, 'Next').click();
  await expect(page).toHaveURL('/inventory?page=2');
  await expect(products(page).first()).toContainText('P-0021');

  await page.getByLabel('Search').pressSequentially('amber');
  await page.getByLabel('Category').selectOption('Lighting');
  await apply();
  await expect(page).toHaveURL('/inventory?q=amber&category=lighting');
  await expect(products(page)).toHaveCount(5);

  await page.getByLabel('Sold out only').check();
  await apply();
  await expect(products(page)).toHaveText([/Amber desk lamp/]);

  await link(page, 'Inventory').click();
  await expect(page.getByLabel('Search')).toHaveValue('');
  await expect(products(page)).toHaveCount(20);
});

test('a bad query is explained, and an odd one is taken at its word @no-js', async ({
  page,
  visit,
  request
}) => {
  await visit(`/inventory?page=abc&q=${'a'.repeat(101)}`);
  await expectError(page, 'q', 'must be at most 100 characters');
  await expect(page.getByText(/The page must be/)).toBeVisible();
  await visit('/inventory?q=%25');
  await expect(page.getByText('No products')).toBeVisible();
  await visit('/inventory?page=99');
  await expect(page.getByText('Page 15 of 15')).toBeVisible();
  for (const id of ['999999', 'abc']) expect((await request.get(`/inventory/${id}`)).status()).toBe(404);
});

test('the dialog saves each of its controls, and closes with a toast @js', async ({
  page,
  visit,
  sql,
  borrow
}) => {
  await borrow('Fern apron');
  await visit('/inventory?q=P-0101');
  await link(page, 'Edit Fern apron').click();
  const dialog = page.getByRole('dialog');
  const soldThrough = dialog.getByLabel('Sold through');

  await fill(page, { name: 'Fern smock' });
  await dialog.getByLabel('Category').click();
  await page.getByRole('option', { name: 'Bags' }).last().click();
  await dialog.getByRole('slider').press('ArrowRight');
  await soldThrough.click();
  await page.getByRole('option', { name: 'Web' }).click();
  await page.keyboard.press('Escape');
  await button(dialog, 'Save').click();
  await expect(soldThrough).toHaveAccessibleDescription('needs a choice while it is listed');
  await dialog.getByRole('link', { name: /Sold through/ }).click();
  await expect(soldThrough).toBeFocused();

  await dialog.getByRole('switch').click();
  await button(dialog, 'Save').click();
  await expect(page.getByRole('status')).toHaveText('Saved Fern smock.');
  await expect(dialog).toHaveCount(0);
  await expect(link(page, 'Edit Fern smock')).toBeFocused();
  await expect(page).toHaveURL('/inventory?q=P-0101');
  expect(await sql(columns, 101)).toEqual([
    { name: 'Fern smock', category: 'bags', channels: '[]', discount: 1, listed: 0 }
  ]);
});

test('a cancelled edit is forgotten, and a save that takes its row off the list still has a toast @js', async ({
  page,
  visit,
  borrow
}) => {
  await borrow('Fern bookend');
  await visit('/inventory?q=Fern+bookend');
  await link(page, 'Edit Fern bookend').click();
  await fill(page, { name: 'Forgotten' });
  await button(page, 'Cancel').click();

  await link(page, 'Edit Fern bookend').click();
  await expect(control(page, 'name')).toHaveValue('Fern bookend');
  await fill(page, { name: 'Fern book stand' });
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status')).toHaveText('Saved Fern book stand.');
  await expect(page.getByText('No products')).toBeVisible();
  await link(page, 'Budget').click();
  await expect(page).toHaveURL('/budget');
});

test("a row's edit is a page, which leads back to the same search @no-js", async ({
  page,
  visit,
  sql,
  borrow
}) => {
  await borrow('Fern bowl');
  await visit('/inventory?q=P-0104');
  await link(page, 'Edit Fern bowl').click();
  await fill(page, { name: 'Fern dish', discount: '51' });
  await page.getByLabel('Wholesale').check();
  await page.getByLabel('Listed').uncheck();
  await button(page, 'Save').click();
  await expectError(page, 'discount', 'must be at most 50');

  await fill(page, { discount: '15' });
  await button(page, 'Save').click();
  await expect(page.getByRole('status')).toHaveText('Saved Fern dish.');
  expect(await sql(columns, 104)).toEqual([
    { name: 'Fern dish', category: 'kitchen', channels: '["web","wholesale"]', discount: 15, listed: 0 }
  ]);

  await link(page, 'Back to the list').click();
  await expect(page).toHaveURL('/inventory?q=P-0104');
  await expect(products(page)).toHaveText([/Fern dish/]);
});
