import { button, expect, hydrated, test, unique } from './fixtures.js';

const question = (page, number) => page.getByRole('group', { name: `Question ${number}`, exact: true });

/** Builds a survey of two questions, and gives its address. */
async function build({ page, visit, javaScriptEnabled }) {
  await visit('/surveys');
  await page.getByLabel('Title').fill(`Lunch <b>${unique()}</b>`);
  await question(page, 1).getByLabel('Text').fill('Your name');
  await question(page, 1).getByLabel('Required').check();
  await page.getByRole('button', { name: /^Add/ }).last().click();
  await question(page, 2).getByLabel('Text').fill('How many?');
  await question(page, 2).getByLabel('Type').selectOption({ label: 'Number' });
  await button(page, 'Create survey').click();
  await page.waitForURL(/surveys\/\d+$/);
  if (javaScriptEnabled) await hydrated(page);
  return page.url();
}

test('a survey is built, answered and listed', async ({ page, visit, javaScriptEnabled }) => {
  await build({ page, visit, javaScriptEnabled });
  await expect(page.getByRole('heading', { name: /^Lunch <b>/ })).toBeVisible();
  await page.getByLabel('How many?').fill('3');
  await button(page, 'Send answers').click();
  await expect(page.getByLabel('Your name', { exact: true })).toHaveAccessibleDescription('must be present');

  await page.getByLabel('Your name', { exact: true }).fill('<i>Ann</i>');
  await button(page, 'Send answers').click();
  await expect(page.getByText('Thank you for your answers.')).toBeVisible();
  await page.getByRole('link', { name: 'Answers', exact: true }).click();
  await expect(page.locator('dl > *')).toHaveText(['Your name', '<i>Ann</i>', 'How many?', '3']);
});

test('a survey that changes in another tab keeps what was typed, and asks its new question', async ({
  page,
  visit,
  javaScriptEnabled
}) => {
  const address = await build({ page, visit, javaScriptEnabled });
  await page.getByLabel('Your name').fill('Ann');
  await page.getByLabel('How many?').fill('3');

  const other = await page.context().newPage();
  await other.goto(`${address}/edit`);
  if (javaScriptEnabled) await hydrated(other);
  await button(other, 'Remove').last().click();
  await other.getByRole('button', { name: /^Add/ }).last().click();
  await question(other, 2).getByLabel('Text').fill('Your team');
  await question(other, 2).getByLabel('Required').check();
  await button(other, 'Save survey').click();
  await expect(other.getByText('Survey saved.')).toBeVisible();

  await button(page, 'Send answers').click();
  const team = page.getByLabel('Your team', { exact: true });
  await expect(team).toHaveAccessibleDescription('must be present');
  await expect(page.getByLabel('How many?')).toHaveCount(0);
  await team.fill('Red');
  await button(page, 'Send answers').click();
  await expect(page.getByText('Thank you for your answers.')).toBeVisible();
  await visit(`${address}/answers`);
  await expect(page.locator('dd')).toHaveText(['Ann', 'Red']);
});
