// What a visitor does with each form of docs/recipes.md. The records are those of src/database.ts.
import { expect, open, press } from './page.js';

const control = (page, name) => page.getByRole('textbox', { name, exact: true });
const see = (page, text) => expect(page.getByText(text)).toBeVisible();

async function backendApi(page, js) {
  const [name, city] = [control(page, 'Name'), control(page, 'City')];
  await open(page, 'customer', js);
  await name.fill('Ada');
  await city.fill('Atlantis');
  await press(page, 'Create');
  await expect(name).toHaveAccessibleDescription('is taken');
  await expect(city).toHaveAccessibleDescription('is unknown');
  await see(page, 'Ask support.');

  await city.fill('London');
  await press(page, 'Create');
  await see(page, 'Customer 7 is created.');

  await name.fill('Crash');
  await city.fill('London');
  await press(page, 'Create');
  await see(page, 'The customer service is down.');
  if (js) await expect(name).toHaveValue('Crash');
}

async function fieldComponent(page, js) {
  const name = control(page, 'Name');
  await open(page, 'profile', js);
  await expect(name).toHaveAttribute('autocomplete', 'name');
  await name.fill('A');
  if (!js) await press(page, 'Save');
  await expect(name).toHaveAccessibleDescription('must be at least 2 characters');
  await expect(page.locator('.invalid')).toHaveCount(js ? 1 : 2);

  await name.fill('Ada');
  await control(page, 'City').fill('London');
  await press(page, 'Save');
  await see(page, 'Ada lives in London.');
}

async function draggingRows(page, js) {
  const song = (number) => control(page, `Song ${number}`);
  async function expectOrder(...titles) {
    for (const [i, title] of titles.entries()) await expect(song(i + 1)).toHaveValue(title);
  }
  await open(page, 'playlist', js);
  await song(1).fill('');
  await press(page, 'Save');
  await expect(song(1)).toHaveAccessibleDescription('must be present');

  if (js) await page.getByText('⠿').first().dragTo(page.getByRole('listitem').last());
  else for (const number of [1, 2]) await press(page, `Move song ${number} down`);
  await expectOrder('Two', 'Three', '');
  await expect(song(3)).toHaveAccessibleDescription('must be present');

  await song(3).fill('Uno');
  await page.getByRole('button', { name: 'Move song 3 up' }).press('Enter');
  await expectOrder('Two', 'Uno', 'Three');
  await press(page, 'Save');
  await see(page, 'Saved.');
  await open(page, 'playlist', js);
  await expectOrder('Two', 'Uno', 'Three');
}

async function priceWithCurrency(page, js) {
  const [amount, currency] = [control(page, 'Amount'), page.getByLabel('Currency')];
  await open(page, 'price', js);
  await expect(amount).toHaveValue('19.99');
  await currency.selectOption('JPY');
  await press(page, 'Save');
  await expect(amount).toHaveAccessibleDescription('has too many decimals for JPY');

  await currency.selectOption('USD');
  await amount.fill('5 €');
  if (!js) await press(page, 'Save');
  await expect(amount).toHaveAccessibleDescription(/leave out the € sign/);

  // A hundred times this amount is no whole number in floating point.
  await amount.fill('1,024.10');
  await press(page, 'Save');
  await see(page, 'Stored as 102410 minor units of USD.');
}

/** The browser is in Tokyo, nine hours ahead of UTC. */
async function browserTimeZone(page, js) {
  const startsAt = page.getByLabel(`Starts at (${js ? 'Asia/Tokyo' : 'UTC'})`);
  await open(page, 'meeting', js);
  await expect(startsAt).toHaveValue(js ? '2027-03-04T18:30' : '2027-03-04T09:30');
  await startsAt.fill('2027-03-05T10:00');
  await press(page, 'Save');
  await see(page, `Stored as 2027-03-05T${js ? '01' : '10'}:00:00.000Z.`);
  await expect(startsAt).toHaveValue('2027-03-05T10:00');
}

async function selectionOverPages(page, js) {
  const box = (id) => page.getByLabel(`Message ${id}`);
  const follow = (name) => page.getByRole('link', { name }).click();
  await open(page, 'inbox', js);
  await press(page, 'Archive');
  await see(page, 'Select a message.');

  await box(1).check();
  await box(2).check();
  await follow('Next');
  await box(5).check();
  if (js) {
    await see(page, '3 selected');
    await follow('Previous');
    await expect(box(2)).toBeChecked();
    await box(1).uncheck();
    await follow('Next');
    await expect(box(5)).toBeChecked();
  }
  await press(page, 'Archive');
  await see(page, `${js ? 2 : 1} archived.`);
  await see(page, '0 selected');
  await expect(page.locator('label')).toHaveText(js ? ['Message 6'] : ['Message 4', 'Message 6']);
  await follow('Previous');
  await expect(page.locator('label')).toHaveText((js ? [1, 3, 4] : [1, 2, 3]).map((id) => `Message ${id}`));
}

export const recipeJourneys = [
  backendApi,
  fieldComponent,
  draggingRows,
  priceWithCurrency,
  browserTimeZone,
  selectionOverPages
];
