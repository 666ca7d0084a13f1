import { button, control, expect, expectError, fill, test } from './fixtures.js';

test.describe('with 5 in stock', { lock: 'stock' }, () => {
  test.beforeEach(async ({ sql, visit }) => {
    await sql('update products set stock = 5');
    await visit('/order');
  });

  test('the endpoint checks each edit, and the last valid value stays @js', async ({ page }) => {
    const posts = new Set();
    page.on(
      'request',
      (request) => request.method() === 'POST' && posts.add(new URL(request.url()).pathname)
    );
    const lastValid = page.getByLabel('Last valid value');

    await expect(lastValid).toHaveText('1');
    await fill(page, { quantity: '4' });
    await expect(lastValid).toHaveText('4');
    await fill(page, { quantity: '6' });
    await expectError(page, 'quantity', 'is more than the 5 in stock');
    await fill(page, { quantity: '' });
    await expectError(page, 'quantity', 'must be present');

    await expect(control(page, 'quantity')).toHaveValue('');
    await expect(lastValid).toHaveText('4');
    expect([...posts]).toEqual(['/order/check']);
  });

  test('an order needs a quantity within the stock of that moment', async ({ page, sql }) => {
    await expect(control(page, 'quantity')).toHaveValue('1');
    await fill(page, { quantity: '' });
    await button(page, 'Place order').click();
    await expectError(page, 'quantity', 'must be present');

    await sql('update products set stock = 2');
    await fill(page, { quantity: '3' });
    await button(page, 'Place order').click();
    await expectError(page, 'quantity', 'is more than the 2 in stock');

    await fill(page, { quantity: '2' });
    await button(page, 'Place order').click();
    await expect(page.getByText('Ordered 2 × Dotted notebook.')).toBeVisible();
    expect(await sql('select stock from products')).toEqual([{ stock: 0 }]);

    await button(page, 'Restock').click();
    await expect(page.getByText('20 left')).toBeVisible();
  });
});
