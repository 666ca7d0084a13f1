import { expect, test } from '../harness/index.js';

test.describe('@js', () => {
  for (const kind of ['download', 'nothing']) {
    test(`a submit that redirects to ${kind} ends, and another can follow`, async ({
      form,
      page,
      server
    }) => {
      await server.change('settings', { destination: `/answer/${kind}` });
      await page.clock.install();
      await form.open('/article/Plain');
      await form.type('title', 'Exported');
      await Promise.all([
        page.waitForResponse(`**/answer/${kind}`),
        form.button('Save').click({ noWaitAfter: true })
      ]);
      await page.clock.runFor(15_000);
      await form.expectState({ submitting: false, failure: null });

      await server.change('settings', { destination: undefined });
      await form.save();
      await form.expectState({ result: 'saved 2' });
    });
  }

  test('a submit ends while a button is held down', async ({ form, page }) => {
    await form.open('/article/Plain');
    await form.type('title', 'x');
    await form.button('Reset').hover();
    await page.mouse.down();
    await page.evaluate(() => void window.live.submit());
    await form.expectErrors({ title: 'must be at least 2 characters' });
    await page.mouse.up();
  });

  test('a check with no answer gives up, and is tried again once online', async ({ form, network, page }) => {
    await page.clock.install();
    await form.open('/article/Plain');
    await network.hold();
    await form.control('title').fill('x');
    await network.next('"x"');
    await page.clock.fastForward(15_000);
    await form.expectState({ validating: false, failure: { status: 0 } });

    await network.open();
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await form.expectErrors({ title: 'must be at least 2 characters' });
    await form.expectState({ failure: null });
  });

  test('a check made offline is made again once online', async ({ context, form }) => {
    await form.open('/article/Plain');
    await context.setOffline(true);
    await form.control('title').fill('x');
    await form.expectState({ validating: false, failure: { status: 0 } });
    await context.setOffline(false);
    await form.expectErrors({ title: 'must be at least 2 characters' });
  });

  test('validate() with no answer resolves to false', async ({ form, network, page }) => {
    await page.clock.install();
    await form.open('/article/Plain');
    await network.hold();
    const verdict = page.evaluate(() => window.live.validate());
    await network.next();
    await page.clock.fastForward(15_000);
    expect(await verdict).toBe(false);
  });

  test('a submit with no answer waits longer, then says that it may have been saved', async ({
    form,
    network,
    page
  }) => {
    await page.clock.install();
    await form.open('/article/Plain', { debounce: '600000' });
    await network.hold();
    await form.control('title').fill('Kept');
    await page.keyboard.press('Enter');
    await network.next('/submit');
    await page.clock.fastForward(60_000);
    await form.expectState({ submitting: true });
    await page.clock.fastForward(60_000);
    await form.expectState({
      submitting: false,
      failure: { status: 0, message: expect.stringContaining('may have been saved') }
    });
    await form.expectShown({ title: 'Kept' });
  });

  test('a save whose load never answers ends', async ({ form, page }) => {
    await page.clock.install();
    await form.open('/article/Plain');
    await page.route('**/__data.json*', () => {});
    await form.type('title', 'Kept');
    await Promise.all([page.waitForRequest('**/__data.json*'), form.press('Save')]);
    await page.clock.runFor(150_000);
    await form.expectState({ submitting: false, result: 'saved 1' });
    await form.expectShown({ title: 'Kept' });
  });

  test('changes made during an autosave are saved by exactly one more', async ({ form, network, server }) => {
    await form.open('/article/Autosave', { debounce: '600000' });
    await network.hold();
    await form.control('featured').uncheck();
    const first = await network.next('/submit');
    await form.control('tags', 'tech').check();
    await form.control('tags', 'art').check();
    await network.open();
    await first.deliver();
    await form.expectState({ result: 'saved 2', submitting: false, changed: false });
    await form.settle();
    expect((await server.saves()).map(({ data }) => [data.featured, data.tags])).toEqual([
      [false, ['news']],
      [false, ['news', 'tech', 'art']]
    ]);
  });

  test('a change that is undone during an autosave of it is saved too', async ({ form, network, server }) => {
    await form.open('/article/Autosave', { debounce: '600000' });
    await network.hold();
    await form.control('featured').uncheck();
    const first = await network.next('/submit');
    await form.control('featured').check();
    await network.open();
    await first.deliver();
    await form.expectState({ result: 'saved 2', submitting: false });
    expect(await server.lastSaved()).toMatchObject({ featured: true });
  });

  test('a double click on a button with a value saves once', async ({ form, network, server }) => {
    await form.open('/article/Buttons');
    await form.type('title', 'Once');
    await form.quiet();
    await network.hold();
    await form.button('Publish').dblclick();
    await network.open();
    await form.expectState({ result: 'saved 1' });
    await form.settle();
    expect(await server.saves()).toHaveLength(1);
  });

  for (const [path, modal] of [
    ['/shelf', 'opened by shallow routing'],
    ['/shelf/kept', 'that keeps its first data']
  ]) {
    test(`a modal ${modal} shows the saved record, and Enter stores that`, async ({ form, server }) => {
      await form.open(path);
      await form.press('Edit');
      await form.type('title', 'Renamed ');
      await form.save();
      await form.expectShown({ title: 'Renamed' });
      await form.expectState({ changed: false, result: 'saved 1' });
      await form.control('title').press('Enter');
      await form.expectState({ result: 'saved 2' });
      expect(await server.lastSaved()).toMatchObject({ title: 'Renamed' });
    });
  }

  test("an error with a location, as SvelteKit 3 sends it, shows the error's message", async ({
    form,
    network
  }) => {
    await form.open('/article/Plain');
    await network.hold();
    await form.press('Save');
    const json = { type: 'error', location: '/article/Plain', error: { status: 503, message: 'Try later' } };
    await (await network.next()).answer({ status: 503, json });
    await form.expectState({ failure: { status: 503, message: 'Try later' } });
  });

  test('in a fieldset that is disabled meanwhile, a failed submit focuses its error', async ({
    form,
    server
  }) => {
    await form.open('/article/Locking');
    await form.type('title', 'x');
    await form.save();
    await expect(form.control('title')).toBeFocused();

    await server.change('settings', { rejection: { body: 'is taken' } });
    await form.type('title', 'Mended');
    await form.control('title').press('Enter');
    await expect(form.control('body')).toBeFocused();
  });

  test('each rejection runs an effect on formErrors once', async ({ form, page, server }) => {
    await server.change('settings', { rejection: 'Closed' });
    await form.open('/article/Locking');
    await form.type('title', 'Fine');
    await form.save();
    await form.settle();
    await expect(page.locator('output')).toHaveText('Closed');
  });
});
