import axe from 'axe-core';
import { expect, records, test } from './harness/index.js';

const stored = records.fields;

const group = (page, name) => page.getByRole('group', { name, exact: true });

/** Presses the button with this name that is described as being for a row, a key or a list. */
function press(form, name, description) {
  const button = form.page.getByRole('button', { name, description, exact: true });
  return form.posting(() => button.click());
}

test('shows labels as text, and saves what is stored unchanged', async ({ form, page, server }) => {
  await form.open('/fields');
  await expect(page.getByLabel('Event <b>name</b>')).toHaveAccessibleDescription('As on the <i>poster</i>');
  await expect(page.getByLabel('Pin')).toHaveAttribute('type', 'password');
  await expect(form.control('owner')).toHaveCount(0);
  await page
    .getByLabel('Poster')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('A') });
  await form.save();
  expect(await server.lastSaved()).toEqual({ ...stored, poster: 'a.txt: A' });
});

test('adds, moves and removes rows', async ({ form, page, server }) => {
  await form.open('/fields');
  await press(form, 'Add', 'Guests');
  await expect(group(page, 'Guest 3').getByLabel('Name')).toBeFocused();
  await group(page, 'Guest 3').getByLabel('Name').fill('Cy');
  await press(form, 'Move up', 'Guest 3');
  await press(form, 'Remove', 'Guest 1');
  await form.save();
  expect((await server.lastSaved()).guests).toEqual([{ name: 'Cy', seats: 1 }, stored.guests[1]]);
});

test('shows the chosen branch, and one more level of what is recursive', async ({ form, page, server }) => {
  await form.open('/fields');
  await expect(group(page, 'Place').getByRole('spinbutton')).toHaveCount(2);
  await expect(group(page, 'Next')).toHaveCount(1);
  await group(page, 'Next').getByLabel('Name').fill('Lunch');
  await page.getByLabel('Online').check();
  if (!form.js) await press(form, 'Show its fields', 'Kind');
  await expect(group(page, 'Place')).toHaveCount(0);
  await page.getByLabel('Link').fill('https://example.com');
  await group(page, 'Next').nth(1).getByLabel('Name').fill('Tea');
  await form.save();
  expect(await server.lastSaved()).toEqual({
    ...stored,
    venue: { kind: 'web', link: 'https://example.com' },
    agenda: { name: 'Talk', next: { name: 'Lunch', next: { name: 'Tea' } } }
  });
});

test('adds and removes keys, also with dots and by Enter', async ({ form, page, server }) => {
  await form.open('/fields');
  await press(form, 'Remove', 'v1.0');
  await expect(page.getByLabel('v1.0')).toHaveCount(0);
  await page.getByLabel('New key').fill('v2.0');
  await (form.js ? page.keyboard.press('Enter') : press(form, 'Add', 'Notes'));
  await expect(page.getByLabel('v2.0')).toBeFocused();
  await page.keyboard.type('New');
  await form.save();
  expect((await server.saves()).map(({ data }) => data.notes)).toEqual([{ door: 'Left', 'v2.0': 'New' }]);
  await expect(page.getByLabel('v1.0')).toHaveCount(0);
});

test('translates labels, options, buttons and the summary', async ({ form, page, server }) => {
  await server.change('settings', { locale: 'de' });
  await form.open('/fields');
  await expect(page.getByLabel('Im Netz')).toBeVisible();
  await expect(form.button('Remove')).toHaveCount(0);
  await group(page, 'Gast 2').getByLabel('Vorname').fill('');
  await form.save();
  await expect(page.locator('.live-summary-title')).toHaveText('Es gibt ein Problem');
  await page.getByRole('link', { name: 'Gast 2: Vorname' }).click();
  await expect(form.control('guests.1.name')).toBeFocused();
});

test('renders parts with controls of your own, and keeps the rest', async ({ form, page, server }) => {
  await form.open('/fields/own');
  await expect(page.getByLabel(/Email|Owner/)).toHaveCount(0);
  await group(page, 'Guest 1').getByRole('slider', { name: 'Seats' }).press('ArrowRight');
  await page.getByLabel('Topics').selectOption(['code']);
  // Without JavaScript the switch does nothing, and its field has to stay as it is.
  await page.getByRole('switch', { name: 'Alerts' }).click();
  await form.save();
  const guests = [{ name: 'Ada', seats: 3 }, stored.guests[1]];
  expect(await server.lastSaved()).toEqual({ ...stored, guests, topics: ['code'], alerts: !form.js });
});

test('renders a search form', async ({ form, page }) => {
  await form.open('/fields/search', { 'having.size': 'L' });
  await page.getByLabel('Words').fill('lamp');
  await page.getByLabel('Stocked').uncheck();
  await page.getByLabel('New key').fill('colour');
  await press(form, 'Add', 'Having');
  await page.getByLabel('colour').fill('red');
  await press(form, 'Remove', 'size');
  await form.press('Search');
  await expect
    .poll(async () => (await form.state()).found)
    .toEqual({ words: 'lamp', stocked: false, having: { colour: 'red' } });
});

test('axe finds nothing, before or after errors @js', async ({ form, page }) => {
  const violations = () =>
    page.evaluate(async () => {
      const { violations } = await window.axe.run('form', { resultTypes: ['violations'] });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    });
  await form.open('/fields');
  await page.evaluate(axe.source);
  expect(await violations()).toEqual([]);
  await press(form, 'Add', 'Guests');
  await page.getByLabel('Email').fill('nope');
  await form.save();
  await expect(page.getByRole('alert').getByRole('link')).toHaveCount(2);
  expect(await violations()).toEqual([]);
});
