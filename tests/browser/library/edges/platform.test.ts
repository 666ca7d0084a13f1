import { expect, test } from '../harness/index.js';

for (const on of ['LiveForm', 'a bare form', 'an ancestor']) {
  test(`preventDefault() in the onsubmit of ${on} stops the save @js`, async ({ form, network, page }) => {
    await form.open('/article/Confirming', { on });
    page.once('dialog', (dialog) => dialog.dismiss());
    await form.press('Save');
    await form.settle();
    expect(network.submits).toEqual([]);

    page.once('dialog', (dialog) => dialog.accept());
    await form.save();
    await form.expectState({ result: 'saved 1' });
  });
}

test("LiveForm's own action is where a submit goes", async ({ form, network, server }) => {
  await form.open('/article/Plain', { action: '/other?/submit' });
  await form.type('title', 'Sent on');
  await form.press('Save');
  await expect.poll(() => server.lastSaved()).toMatchObject({ title: 'Sent on' });
  const submits = network.posts
    .map((post) => new URL(post.url()))
    .filter((url) => /submit/.test(url.search.split('&')[0]));
  expect(submits.map((url) => url.pathname)).toEqual(['/other']);
});

test('a formaction button that succeeds leaves unsaved edits alone @js', async ({ form, page, server }) => {
  await form.open('/article/Buttons');
  await form.type('title', 'Unsaved');
  await form.press('Preview');
  await expect(page.locator('output')).toHaveText('Unsaved');
  await form.settle();
  await form.expectShown({ title: 'Unsaved' });
  await form.expectState({ changed: true, result: null });
  expect(await server.saves()).toEqual([]);
});

test('a button with formtarget opens its answer in a tab, and the page stays', async ({ context, form }) => {
  await form.open('/article/Buttons');
  await form.type('title', 'Unsaved');
  const [tab] = await Promise.all([context.waitForEvent('page'), form.button('Preview in a tab').click()]);
  await expect(tab.locator('output')).toHaveText('Unsaved');
  await tab.close();
  await form.expectShown({ title: 'Unsaved' });
  await form.expectState({ submitting: false, failure: null });
});

// Without JavaScript only a page that loads the form can take the state out of its URL.
for (const [button, tag] of [
  ['Look up', '@js'],
  ['Look up here', '']
]) {
  test(`the GET button "${button}" puts the controls in the URL, and no state ${tag}`, async ({
    form,
    page
  }) => {
    await form.open('/article/Buttons');
    await form.type('title', 'Sought');
    if (form.js) {
      await form.type('password', 'sesame');
      await form.press('Hide password');
    }
    await form.button(button).click();
    await page.waitForURL(/title=Sought/);
    expect(decodeURIComponent(page.url())).not.toMatch(/sesame|\$state|Oslo/);
  });
}

test('the state that a native GET takes to another page has no secret @no-js', async ({ form, page }) => {
  await form.open('/article/Buttons');
  await form.type('title', 'x');
  await form.type('password', 'sesame');
  await form.save();
  await form.press('Look up');
  await expect(page).toHaveURL(/answer\/page\?.*title=x/);
  expect(page.url()).not.toContain('sesame');
});

test('a field spread on a switch or a checkbox that is a button does not submit @js', async ({
  form,
  network,
  page
}) => {
  await form.open('/widgets/spread');
  await page.getByRole('switch').click();
  await page.getByRole('checkbox', { name: 'Agreed' }).click();
  await page.getByRole('switch').press('Space');
  await form.settle();
  expect(network.submits).toEqual([]);
});
