import { expect, records, test } from '../harness/index.js';

const calls = (page) => page.evaluate(() => JSON.parse(sessionStorage.calls ?? '[]'));

test.describe('each submit calls back once @js', () => {
  test('when it is refused, breaks and is saved', async ({ form, page, server }) => {
    await form.open('/outcomes');
    await form.type('title', 'x');
    await form.save();
    await form.expectState({ outcome: 'refused' });
    await server.change('settings', { outage: 'Try later' });
    await form.type('title', 'Mended');
    await form.save();
    await form.expectState({ outcome: 'failed' });
    await server.change('settings', { outage: undefined });
    await form.save();
    await form.expectState({ outcome: 'saved' });
    expect(await calls(page)).toEqual([
      { refused: { title: ['must be at least 2 characters'] } },
      { failed: 503 },
      { saved: 'saved 1' }
    ]);
  });

  const destinations = [
    { to: 'another page', destination: () => '/elsewhere', heading: 'Elsewhere' },
    { to: 'an endpoint', destination: () => '/answer/page', heading: 'Outside' },
    // The same server under its other name.
    {
      to: 'another origin',
      destination: (base) => `${base.replace('localhost', '127.0.0.1')}/answer/page`,
      heading: 'Outside'
    }
  ];
  for (const { to, destination, heading } of destinations) {
    test(`when it redirects to ${to}, and the leave guard is silent`, async ({
      baseURL,
      form,
      page,
      server
    }) => {
      const questions = [];
      page.on('dialog', (dialog) => (questions.push(dialog.type()), dialog.accept()));
      await server.change('settings', { destination: destination(baseURL) });
      await form.open('/outcomes');
      await form.type('title', 'Away');
      await form.press('Save');
      await expect(page.getByRole('heading')).toHaveText(heading);
      await page.goto('/answer/page');
      expect(await calls(page)).toEqual([{ saved: null }]);
      expect(questions).toEqual([]);
    });
  }

  test('when the data that it loads unmounts the form', async ({ form, page }) => {
    await form.open('/outcomes');
    await form.type('title', 'Archived');
    await form.press('Save');
    await expect(form.control('title')).toHaveCount(0);
    await expect.poll(() => calls(page)).toEqual([{ saved: 'saved 1' }]);
  });

  test('when the form is closed before the reply, and the page still loads again', async ({
    form,
    network,
    page
  }) => {
    await form.open('/outcomes');
    await form.type('title', 'Closed');
    await form.quiet();
    await network.hold();
    await form.press('Save');
    const submit = await network.next('/submit');
    await form.expectState({ delayed: true });
    await form.press('Close');
    await submit.deliver();
    await expect.poll(() => calls(page)).toEqual([{ saved: 'saved 1' }]);
    await expect(page.getByRole('heading')).toHaveText('Closed');
  });

  test('when a double click falls in a slow onSubmit, whose changes are sent', async ({
    form,
    page,
    server
  }) => {
    await form.open('/outcomes');
    await page.evaluate(() => {
      const released = new Promise((resolve) => (window.release = resolve));
      window.onSubmit = ({ submitter }) =>
        released.then(() => window.live.field('body').set(submitter.textContent));
    });
    await form.button('Save').dblclick();
    await page.evaluate(() => window.release());
    await form.expectState({ outcome: 'saved' });
    await form.settle();
    expect((await server.saves()).map(({ data }) => data.body)).toEqual(['Save']);
    expect(await calls(page)).toHaveLength(1);
  });
});

const reloads = [
  { reload: 'page', title: 'Padded', heading: 'Padded', loads: 2 },
  { reload: 'form', title: 'Padded', heading: 'Stored', loads: 1 },
  { reload: 'false', title: 'Padded ', heading: 'Stored', loads: 1 }
];
for (const { reload, title, heading, loads } of reloads) {
  test(`after a save with reload: ${reload} the form shows "${title}" under "${heading}" @js`, async ({
    form,
    page,
    server
  }) => {
    await form.open('/outcomes', { reload });
    await form.type('title', 'Padded ');
    await form.save();
    await form.expectState({ result: 'saved 1', changed: false });
    await form.expectShown({ title });
    await expect(page.getByRole('heading')).toHaveText(heading);
    expect(await server.store()).toMatchObject({ loads });
  });
}

test('a native post has its outcome @no-js', async ({ form }) => {
  await form.open('/outcomes', { reload: 'false' });
  await form.expectState({ outcome: null });
  await form.type('title', 'x');
  await form.save();
  await form.expectState({ outcome: 'refused' });
  await form.type('title', 'Mended');
  await form.save();
  await form.expectState({ outcome: 'saved', result: 'saved 1', changed: false });
  await form.expectShown({ title: 'Mended' });
});

test('the draft button hands over an unfinished form without its secrets, and Enter does not press it', async ({
  form,
  server
}) => {
  await form.open('/outcomes');
  await form.type('title', 'x');
  await form.type('password', 'sesame');
  await form.press('Finish later');
  await form.expectState({ outcome: 'saved', submitting: false });
  const { heard, saves } = await server.store();
  expect(heard).toMatchObject([{ by: 'saveDraft', draft: { ...records.article, title: 'x' } }]);
  expect(JSON.stringify(heard)).not.toContain('sesame');
  expect(saves).toEqual([]);

  await form.type('title', 'Finished');
  await form.posting(() => form.control('title').press('Enter'));
  await form.expectState({ result: 'saved 1' });
});

test('controls outside the schema reach a handle hook, and submit as extra', async ({
  form,
  network,
  server
}) => {
  await form.open('/orders', { captcha: '' });
  await form.type('item', 'Lamp');
  await form.quiet();
  await form.type('website', 'spam');
  await form
    .control('receipt')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await form.quiet();
  await form.save();
  const { heard, saves } = await server.store();
  expect(Object.fromEntries(saves[0].extra)).toEqual({ token: 'human', website: 'spam', via: 'button' });
  expect(network.targets.includes('validate')).toBe(form.js);
  expect(heard).toEqual(network.posts.map(() => ({ by: 'handle', token: 'human' })));
});
