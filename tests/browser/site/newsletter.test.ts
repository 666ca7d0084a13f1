import { button, control, expect, expectError, fill, test, unique } from './fixtures.js';

test('the footer subscribes from any page, and leaves it only without JavaScript', async ({
  page,
  visit,
  sql,
  javaScriptEnabled
}) => {
  const email = `${unique()}@example.com`;
  await visit('/contacts/new');
  await fill(page, { first_name: 'Ann', subscriber: 'ann@' });
  await button(page, 'Subscribe').click();
  await expectError(page, 'subscriber', 'must be a valid email address');

  await fill(page, { subscriber: email });
  await button(page, 'Subscribe').click();
  await expect(page.getByRole('status')).toHaveText('You are subscribed.');
  await expect(control(page, 'subscriber')).toHaveValue('');
  await expect(page).toHaveURL(javaScriptEnabled ? '/contacts/new' : /\/newsletter\?/);
  if (javaScriptEnabled) await expect(control(page, 'first_name')).toHaveValue('Ann');
  expect(await sql('select email from subscribers where email = ?', email)).toEqual([{ email }]);
});

test('the footer keeps its input from page to page @js', async ({ page, visit }) => {
  await visit('/');
  await fill(page, { subscriber: 'ann@exa' });
  await page.getByRole('navigation').getByRole('link', { name: 'Budget' }).click();
  await expect(page).toHaveURL('/budget');
  await expect(control(page, 'subscriber')).toHaveValue('ann@exa');
});
