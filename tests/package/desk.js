// What a visitor does in src/routes/desk, whose forms lean on the parts of SvelteKit that differ between versions.
import { expect, open, press } from './page.js';

async function formInLayout(page, js) {
  const address = page.getByLabel('Address');
  await open(page, 'desk/notes', js);
  await address.fill('ada@');
  if (js) {
    await expect(page.getByText('must be a valid email address')).toBeVisible();
    await page.getByRole('link', { name: 'Search' }).click();
    await expect(page).toHaveURL('desk/search');
    await expect(address).toHaveValue('ada@');
  }

  await address.fill('ada@example.com');
  await press(page, 'Subscribe');
  await expect(page.getByText('ada@example.com gets the weekly letter.')).toBeVisible();
  if (js) await expect(page).toHaveURL('desk/search');
  else await expect(page.getByRole('heading', { name: 'Newsletter' })).toBeVisible();
}

async function errorInSubmit(page, js) {
  await open(page, 'desk/notes/1', js);
  await page.getByLabel('Title').fill('busy');
  await press(page, 'Save');
  await expect(page.getByText('Try later', { exact: true })).toBeVisible();
  if (js) await expect(page.getByLabel('Title')).toHaveValue('busy');
}

async function redirectAfterSave(page, js) {
  await open(page, 'desk/notes/1', js);
  await page.getByLabel('Title').fill(`note ${js}`);
  await press(page, 'Save');
  await expect(page).toHaveURL('desk/notes');
  await expect(page.getByText('Notes:')).toContainText(`NOTE ${js}`.toUpperCase());
}

async function searchForm(page, js) {
  const fruit = page.getByLabel('Fruit');
  await open(page, 'desk/search', js);
  await fruit.pressSequentially('ap');
  if (!js) await press(page, 'Find');
  await expect(page).toHaveURL('desk/search?q=ap');
  await expect(page.getByText('Found: apple, apricot.')).toBeVisible();
  if (js) {
    await page.keyboard.type('r');
    await expect(page.getByText('Found: apricot.')).toBeVisible();
    await expect(fruit).toBeFocused();
    await page.getByRole('link', { name: 'Search' }).click();
    await expect(fruit).toHaveValue('');
    await page.goBack();
    await expect(fruit).toHaveValue('apr');
  }

  await open(page, 'desk/search?q=pomegranate', js);
  await expect(fruit).toHaveValue('pomegranate');
  await expect(page.getByText('at most 8')).toBeVisible();
}

async function endpointWithTransport(page) {
  await open(page, 'desk/quote', true);
  const answered = page.waitForResponse(/\/desk\/quote\/check/);
  await page.getByLabel('Seats').fill('3');
  expect((await answered).status()).toBe(200);
  await expect(page.getByText('Total: €7.50')).toBeVisible();
}

async function formInModal(page) {
  const title = page.getByRole('dialog').getByLabel('Title');
  await open(page, 'desk/notes', true);
  await press(page, 'Open');
  await expect(title).toHaveValue('UNTITLED');
  for (const text of ['first', 'second']) {
    await title.fill(text);
    await title.press('Enter');
    await expect(title).toHaveValue(text.toUpperCase());
  }
  await expect(page).toHaveURL('desk/notes/modal');
}

async function formFromRemoteQuery(page) {
  const name = page.getByLabel('Shelf');
  await open(page, 'desk/remote', true);
  // Before 2.27.2, SvelteKit asks for a query without `paths.base`.
  await page.route(
    ({ pathname }) => pathname.startsWith('/_app/remote/'),
    (route) => {
      const { pathname, search } = new URL(route.request().url());
      return route.continue({ url: new URL(`..${pathname}${search}`, page.url()).href });
    }
  );
  await press(page, 'Edit 1');
  await expect(name).toHaveValue('Shelf 1');
  await name.fill('x');
  await expect(page.getByText('must be at least 2 characters')).toBeVisible();
  await name.fill('top');
  await press(page, 'Save');
  await expect(name).toHaveValue('TOP');
  for (const [button, value] of Object.entries({ 'Edit 2': 'Shelf 2', 'Edit 1': 'TOP' })) {
    await press(page, 'Close');
    await press(page, button);
    await expect(name).toHaveValue(value);
  }
}

async function searchThatFails(page) {
  const fruit = page.getByLabel('Fruit');
  await open(page, 'desk/search?q=apr', true);
  await page.route(/__data\.json/, (route) => route.fulfill({ status: 429 }), { times: 1 });
  await fruit.fill('app');
  await expect(page.getByText(/could not (be reached|answer \(429\))/)).toBeVisible();
  await expect(page.getByText('Found: apricot.')).toBeVisible();
  await fruit.press('Enter');
  await expect(page.getByText('Found: apple.')).toBeVisible();
  await expect(page.getByText('could not')).toBeHidden();
  await fruit.fill('ap');
  await expect(page).toHaveURL('desk/search?q=ap');
  await page.goBack();
  await expect(fruit).toHaveValue('app');
}

export function deskJourneys(js) {
  const scripted = js ? [endpointWithTransport, formInModal, formFromRemoteQuery, searchThatFails] : [];
  return [formInLayout, errorInSubmit, redirectAfterSave, searchForm, ...scripted];
}
