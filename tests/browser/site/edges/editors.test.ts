import { button, control, expect, fill, hydrated, test as base, unique } from '../fixtures.js';

const test = base.extend({
  /** Opens a second tab at the first one's address. */
  secondEditor: async ({ page, context, javaScriptEnabled }, use) => {
    const other = await context.newPage();
    await use(async () => {
      await other.goto(page.url(), { waitUntil: 'domcontentloaded' });
      if (javaScriptEnabled) await hydrated(other);
      return other;
    });
    await other.close();
  }
});

test('two editors of a contact keep both edits, and a clash is shown before it is decided', async ({
  page,
  visit,
  sql,
  secondEditor
}) => {
  const [{ id }] = await sql(
    "insert into contacts (first_name, last_name, email, phone, service) values ('Ann', ?, 'a@example.com', '2025550100', 'design') returning id",
    unique()
  );
  const stored = () => sql('select first_name, email, company, version from contacts where id = ?', id);
  await visit(`/contacts/${id}`);

  const other = await secondEditor();
  await fill(other, { email: 'b@example.com', company: 'Theirs' });
  await button(other, 'Save').click();
  await expect(other).toHaveURL('/contacts');

  await fill(page, { first_name: 'Anna', company: 'Mine' });
  await button(page, 'Save').click();
  await expect(page.getByRole('link', { name: /Company.*Theirs/ })).toBeVisible();
  await expect(control(page, 'company')).toHaveValue('Mine');
  expect(await stored()).toEqual([
    { first_name: 'Ann', email: 'b@example.com', company: 'Theirs', version: 2 }
  ]);

  await button(page, 'Save').click();
  await expect(page).toHaveURL('/contacts');
  expect(await stored()).toEqual([
    { first_name: 'Anna', email: 'b@example.com', company: 'Mine', version: 3 }
  ]);
});

test(
  'a skill that another editor adds stays, and one that they remove stays away',
  { lock: 'profile' },
  async ({ page, visit, sql, secondEditor }) => {
    await sql('delete from skills');
    await sql("insert into skills values (1, 1, 0, 'Svelte'), (2, 1, 1, 'TypeScript')");
    await visit('/profile');

    const other = await secondEditor();
    await button(other, 'Remove skill 1').click();
    await button(other, 'Add skill').click();
    await fill(other, { 'skills.1.name': 'SQL', 'address.street': '3 Quay Lane' });
    await button(other, 'Save profile').click();
    await expect(other.getByText('Profile saved.')).toBeVisible();

    await fill(page, { 'skills.1.name': 'JavaScript' });
    await button(page, 'Save profile').click();
    await expect(page.getByText('Profile saved.')).toBeVisible();
    await expect(page.getByLabel('Street')).toHaveValue('3 Quay Lane');
    await expect(control(page, 'skills.1.name')).toHaveValue('SQL');
    expect(await sql('select name from skills order by position')).toEqual([
      { name: 'JavaScript' },
      { name: 'SQL' }
    ]);
  }
);

test('two editors of a product keep both edits', async ({
  page,
  visit,
  sql,
  secondEditor,
  javaScriptEnabled
}) => {
  const id = javaScriptEnabled ? 201 : 202;
  await visit(`/inventory?q=P-0${id}`);
  const other = await secondEditor();
  for (const editor of [page, other]) await editor.getByRole('link', { name: /^Edit / }).click();

  await fill(other, { price_usd: '7.25' });
  await button(other, 'Save').click();
  await expect(other.getByRole('status')).toContainText('Saved');
  await fill(page, { stock: '999' });
  await button(page, 'Save').click();
  await expect(page.getByRole('status')).toContainText('Saved');
  expect(await sql('select price_usd, stock from inventory where id = ?', id)).toEqual([
    { price_usd: 7.25, stock: 999 }
  ]);
});
