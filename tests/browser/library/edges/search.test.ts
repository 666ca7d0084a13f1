import { expect, test } from '../harness/index.js';

const expectQuery = (page, search) => expect.poll(() => new URL(page.url()).search).toBe(search);

/** Holds back the page's loads until the returned function is called. */
async function holdLoads(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/search/__data.json*', (route) => released.then(() => route.continue()));
  return release;
}

test('a search keeps other parameters, starts on its first page, and can untick a default', async ({
  form,
  page
}) => {
  await form.open('/search', { page: 3, 'view"<': 'grid"<' });
  await form.type('q', 'ap');
  await form.control('tags', 'b').check();
  await page.locator('#query-stocked').uncheck();
  await form.press('Search');
  await form.expectState({ found: { q: 'ap', tags: ['b'], stocked: false, size: 20, page: 1 } });
  expect(new URL(page.url()).searchParams.getAll('view"<')).toEqual(['grid"<']);
  expect(page.url()).not.toMatch(/\$|%24/);

  await page.locator('#query-stocked').check();
  await form.press('Search');
  await form.expectState({ found: { stocked: true } });
});

test('a bad query shows its text and its error until it is mended', async ({ form }) => {
  await form.open('/search', { size: 'many' });
  await form.expectShown({ size: 'many' });
  await form.expectErrors({ size: 'must be a whole number' });
  await form.expectState({ found: null, valid: false });

  await form.type('size', '5');
  await form.press('Search');
  await form.expectState({ found: { size: 5 }, valid: true, values: { size: 5 }, changed: false });
  await form.expectErrors({});
});

test('links and Back change the form', async ({ form, page }) => {
  await form.open('/search', { q: 'fig' });
  await form.posting(() => page.getByText('Pears').click());
  await form.expectShown({ q: 'pear', tags: ['b'] });
  await page.goBack();
  await form.expectShown({ q: 'fig', tags: [] });
});

test('Back finds each search that was submitted', async ({ form, page }) => {
  await form.open('/search');
  for (const q of ['fig', 'pear', 'plum']) {
    await form.type('q', q);
    // With and without the pause before it.
    if (form.js && q !== 'pear') await form.expectState({ found: { q } });
    await form.press('Search');
    await form.expectState({ found: { q }, submitting: false });
  }
  for (const q of ['pear', 'fig']) {
    await page.goBack();
    await form.expectState({ found: { q } });
  }
});

test('a box for another page stays until it is submitted', async ({ form, page }) => {
  await form.open('/search/afar');
  await form.type('q', 'pe');
  await page.waitForTimeout(250);
  await expect(page).toHaveURL('/search/afar');
  await form.type('q', 'pear');
  await form.press('Search');
  await form.expectState({ found: { q: 'pear' } });
  await page.goBack();
  await expect(page).toHaveURL('/search/afar');
});

test.describe('@js', () => {
  test('a drawer of filters stays open, and its search outlasts the Back that closes it', async ({
    form,
    page
  }) => {
    await form.open('/search');
    await page.evaluate(() => window.app.pushState('', { dialog: true }));
    await form.type('q', 'fig');
    await form.expectState({ found: { q: 'fig' }, validating: false });
    await expect(page.getByText('Shallow')).toBeVisible();

    await page.goBack();
    await expect(page.getByText('Shallow')).toBeHidden();
    await expectQuery(page, '?q=fig');
    await form.expectState({ found: { q: 'fig' }, values: { q: 'fig' } });
  });

  test('one Back closes a drawer, however many searches were submitted in it', async ({ form, page }) => {
    await form.open('/search');
    await page.evaluate(() => window.app.pushState('', { dialog: true }));
    for (const q of ['fig', 'pear', 'plum']) {
      await form.control('q').fill(q);
      await form.control('q').press('Enter');
      await form.expectState({ found: { q }, submitting: false });
    }

    await page.goBack();
    await expect(page.getByText('Shallow')).toBeHidden();
    await expectQuery(page, '?q=plum');
    await form.expectState({ found: { q: 'plum' }, values: { q: 'plum' } });
  });

  test('text that is typed while a link loads stays, with the focus, and is searched for', async ({
    form,
    page
  }) => {
    await form.open('/search');
    await form.type('size', '7');
    const release = await holdLoads(page);
    // SvelteKit lets a frame pass between the click and its navigation.
    await Promise.all([page.waitForRequest(/q=pear/), page.getByText('Pears').click()]);
    await form.type('q', 'pl');
    await page.waitForTimeout(250);
    release();
    await form.expectState({ found: { q: 'pl', tags: ['b'], size: 20, page: 1 }, validating: false });
    await page.keyboard.type('um');
    await form.expectState({ found: { q: 'plum' } });
  });

  test('a search that is refused or lost keeps the box, and says so until one works', async ({
    form,
    page
  }) => {
    // SvelteKit logs a lost connection.
    await page.addInitScript(() => (console.error = () => {}));
    const failure = { message: 'The server could not be reached.' };
    await form.open('/search', { q: 'fig' });
    await form.control('q').fill('often');
    await form.expectState({ failure, found: { q: 'fig' }, validating: false });
    await form.control('q').fill('pear');
    await form.expectState({ failure: null, found: { q: 'pear' } });

    for (const answer of [(route) => route.fulfill({ status: 429 }), (route) => route.abort()]) {
      await page.route('**/search/__data.json*', answer);
      await form.control('q').fill('plum');
      await form.control('q').press('Enter');
      await form.expectState({ failure, found: { q: 'pear' }, submitting: false, validating: false });
      await expect(form.control('q')).toBeFocused();
      await page.unrouteAll();
    }
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await form.expectState({ failure: null, found: { q: 'plum' } });
  });

  test('an edit replaces the URL with a clean one, and keeps focus, caret and scroll', async ({
    form,
    page,
    network
  }) => {
    await form.open('/search', { tags: 'b' });
    await form.control('q').click();
    const facts = () => page.evaluate(() => [history.length, scrollY, document.activeElement.name]);
    const before = await facts();
    await page.keyboard.type('ap');
    await page.keyboard.press('ArrowLeft');
    await expectQuery(page, '?q=ap&tags=b');
    await form.quiet();
    await page.keyboard.type('m');
    await expectQuery(page, '?q=amp&tags=b');
    expect([await facts(), network.posts]).toEqual([before, []]);

    await form.type('q', '');
    await form.control('tags', 'a').check();
    await expectQuery(page, '?tags=a&tags=b');
    await form.control('tags', 'b').uncheck();
    await form.control('tags', 'a').uncheck();
    await expectQuery(page, '');
    await form.expectShown({ q: '', tags: [] });
  });

  test('keys that are typed while the data loads stay', async ({ form, page }) => {
    await form.open('/search');
    const release = await holdLoads(page);
    await Promise.all([page.waitForRequest(/__data.*q=a/), form.type('q', 'a')]);
    await page.keyboard.type('b ');
    release();
    await form.quiet();
    await page.keyboard.type('c');
    await form.expectState({ found: { q: 'ab c' } });
    await form.expectShown({ q: 'ab c' });
  });

  test('an error comes and goes while typing, and a cleared field stays clear', async ({ form, page }) => {
    await form.open('/search', { size: 5 });
    await form.type('q', 'pineapple');
    await form.expectErrors({ q: 'must be at most 8 characters' });
    await form.type('q', 'pine');
    await form.type('size', '');
    await expectQuery(page, '?q=pine');
    await form.expectErrors({});
    await form.expectShown({ size: '' });
  });

  test('a link wins over an edit, also on the same page', async ({ form, page }) => {
    await form.open('/search');
    await form.type('q', 'fig');
    await form.expectState({ found: { q: 'fig' } });
    await page.keyboard.type('s');
    await page.getByText('Pears').click();
    await form.expectState({ found: { q: 'pear', page: 3 }, values: { q: 'pear' }, validating: false });

    await form.type('q', 'plum');
    await page.getByText('Elsewhere').first().click();
    await page.waitForURL('/elsewhere');
    await page.waitForTimeout(250);
    expect(page.url()).toMatch(/elsewhere$/);
  });

  test('a button gives its field a value', async ({ form, page }) => {
    await form.open('/search', { q: 'fig' });
    await form.press('Fifty');
    await expectQuery(page, '?q=fig&size=50');
    await form.expectShown({ size: '50' });
  });
});
