import { expect, test } from './harness/index.js';

// Under `npm run test:async` this page awaits something that depends on its data.

const becomeAdmin = (page) => page.context().addCookies([{ name: 'role', value: 'admin', url: page.url() }]);

test('a link leads to another schema on the same route, and Back to the first', async ({
  form,
  page,
  server
}) => {
  await form.open('/roles/user');
  await page.getByRole('link', { name: 'Admin' }).click();
  await form.expectShown({ name: 'Ann', owner: 'Bo' });
  await form.type('owner', 'Cy');
  await form.save();
  expect(await server.lastSaved()).toEqual({ name: 'Ann', owner: 'Cy' });
  if (!form.js) return;

  await page.goBack();
  await form.expectShown({ name: 'Ann', fax: '555' });
  await form.type('fax', '556');
  await form.save();
  await expect.poll(() => server.lastSaved()).toEqual({ name: 'Ann', fax: '556' });
});

test('a load that brings another schema keeps the text and the focus @js', async ({ form, page, server }) => {
  await form.open('/roles/user');
  await form.type('name', 'Typed');
  await becomeAdmin(page);
  await form.invalidate();
  await form.expectShown({ name: 'Typed', owner: 'Bo' });
  await expect(form.control('fax')).toHaveCount(0);
  await expect(form.control('name')).toBeFocused();
  await form.save();
  expect(await server.lastSaved()).toEqual({ name: 'Typed', owner: 'Bo' });
});

test('a save from a page with an older schema has the fields of the new one', async ({
  form,
  page,
  server
}) => {
  await form.open('/roles/user');
  await becomeAdmin(page);
  await form.type('name', 'Typed');
  await form.save();
  await expect.poll(() => server.lastSaved()).toEqual({ name: 'Typed', owner: 'Bo' });
  await form.expectShown({ owner: 'Bo' });
});
