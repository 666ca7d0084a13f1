import { button, expect, expectError, fill, holdPosts, test, unique } from './fixtures.js';

async function fillContact(page, last_name) {
  await fill(page, { first_name: 'Ann', last_name, email: 'ann@example.com', phone: '(202) 555-0100' });
  await page.getByLabel('Service wanted').selectOption('Design');
}

test('a contact is created, edited and deleted, each with a flash that shows once', async ({
  page,
  visit,
  sql
}) => {
  const name = unique();
  const stored = () => sql('select company, service from contacts where last_name = ?', name);

  await visit('/contacts');
  await page.getByRole('link', { name: 'New contact' }).click();
  await fillContact(page, name);
  await fill(page, { company: 'ACME' });
  await button(page, 'Save').click();
  await expect(page.getByRole('status')).toHaveText('Contact created.');
  await expect(page).toHaveURL('/contacts');
  expect(await stored()).toEqual([{ company: 'ACME', service: 'design' }]);

  await page.getByRole('link', { name: `Edit Ann ${name}` }).click();
  await expect(page.getByLabel('Service wanted')).toHaveValue('design');
  await fill(page, { company: '' });
  await button(page, 'Save').click();
  await expect(page.getByRole('status')).toHaveText('Contact updated.');
  expect(await stored()).toEqual([{ company: null, service: 'design' }]);

  await button(page, `Delete Ann ${name}`).click();
  await expect(page.getByRole('status')).toHaveText('Contact deleted.');
  expect(await stored()).toEqual([]);
  await visit('/contacts');
  await expect(page.getByRole('status')).toHaveCount(0);
});

test('a failed save is summed up, with links to the fields', async ({ page, visit }) => {
  await visit('/contacts/new');
  await fillContact(page, unique());
  await fill(page, { phone: '555' });
  await button(page, 'Save').click();
  await expectError(page, 'phone', 'must be a phone number of 7 to 15 digits');

  await page.getByRole('link', { name: /Phone/ }).click();
  await expect(page.getByLabel('Phone')).toBeFocused();
});

test('the phone number is checked live, and the button says when it is saving @js', async ({
  page,
  visit
}) => {
  await visit('/contacts/new');
  await page.getByLabel('Phone').pressSequentially('555');
  await expectError(page, 'phone', 'must be a phone number of 7 to 15 digits');

  await fillContact(page, unique());
  const release = await holdPosts(page);
  await button(page, 'Save').click();
  await expect(button(page, 'Saving…')).toBeDisabled();
  release();
  await expect(page).toHaveURL('/contacts');
});

test('a contact that does not exist is a 404 @no-js', async ({ request }) => {
  for (const id of ['999999', 'abc']) expect((await request.get(`/contacts/${id}`)).status()).toBe(404);
});

test('deleting a contact that is gone does not claim success @no-js', async ({ request, baseURL }) => {
  for (const query of ['', '&id=999999999']) {
    const response = await request.post(`/contacts?/delete${query}`, {
      form: { any: '' },
      headers: { origin: baseURL }
    });
    expect(response.status()).toBe(404);
  }
});
