import { expect, test } from '../harness/index.js';

const tooShort = 'must be at least 2 characters';
/** Longer than any test, so that only a blur or a submit can send anything. */
const never = { debounce: '600000' };

test.describe('@js', () => {
  test('text typed while a check is under way stays', async ({ form, network, page }) => {
    await form.open('/team/1');
    await network.hold();
    await form.type('name', 'ab');
    const first = await network.next('"ab"');
    await page.keyboard.type('cd');
    await page.keyboard.press('Tab');
    await first.deliver();
    await form.expectShown({ name: 'abcd' });
    await network.open();
    await form.quiet();
    await form.expectShown({ name: 'abcd', slug: 'abcd' });
  });

  test('a reply that lands inside the next debounce changes neither text nor errors', async ({
    form,
    network,
    page
  }) => {
    await form.open('/team/1', never);
    await network.hold();
    await form.type('name', 'a');
    await form.type('members.0.hours', '07');
    const check = await network.next();
    await network.open();
    await page.keyboard.type('5');
    await check.deliver();
    await form.expectShown({ name: 'a', 'members.0.hours': '075' });
    await form.expectErrorsNow({ name: tooShort });
    await form.expectState({ validating: true });
  });

  for (const outcome of ['saved', 'refused']) {
    test(`text typed during a submit that is ${outcome} stays, and is checked`, async ({
      form,
      network,
      page,
      server
    }) => {
      if (outcome === 'refused') await server.change('settings', { rejection: { name: 'is taken' } });
      await form.open('/team/1', { debounce: '300' });
      await form.type('name', 'ab');
      await form.quiet();
      await network.hold();
      await page.keyboard.press('Enter');
      const submit = await network.next('submit');
      await submit.reachServer();
      await page.keyboard.type('cd');
      await form.type('members.1.email', 'nonsense');
      await form.press('Append');
      await page.keyboard.type('new@example.com');
      await network.open();
      await submit.deliver();

      await form.expectErrors({ 'members.1.email': 'must be a valid email address' });
      await form.expectShown({ name: 'abcd', slug: 'abcd' });
      await form.expectColumn('members.*.email', [
        'one@example.com',
        'nonsense',
        'three@example.com',
        'new@example.com'
      ]);
      await form.expectState({ changed: true, name: { dirty: true } });
    });
  }

  test('a slow reply for an old value changes nothing, not even validating', async ({
    form,
    network,
    page
  }) => {
    await form.open('/team/1');
    await network.hold();
    await form.type('name', 'x');
    const oldest = await network.next();
    await page.keyboard.type('y');
    const older = await network.next();
    await page.keyboard.type('z');
    const newest = await network.next();

    await older.deliver();
    expect(await form.state()).toMatchObject({ validating: true });
    await newest.deliver();
    await form.quiet();
    await oldest.deliver();
    expect(await form.state()).toMatchObject({ validating: false, valid: true, failure: null });
    expect(await form.errors()).toEqual({});
    await form.expectShown({ name: 'xyz', slug: 'xyz' });
  });

  test('a suggestion never replaces text typed in its field meanwhile', async ({ form, network, server }) => {
    await form.open('/team/1', never);
    await network.hold();
    await form.type('name', 'New Name');
    await form.type('slug', 'mine');
    await (await network.next()).deliver();
    await form.expectShown({ slug: 'mine' });
    await network.open();
    await form.type('name', 'Newer Name');
    await form.save();
    expect(await server.lastSaved()).toMatchObject({ name: 'Newer Name', slug: 'mine' });
  });

  test('a change whose check was lost reaches the hook with the next one', async ({ form, network }) => {
    await form.open('/team/1', never);
    await network.hold();
    await form.type('name', 'New Name');
    await form.control('name').blur();
    await (await network.next()).drop();
    await network.open();
    await form.type('motto', 'Go');
    await form.control('motto').blur();
    await form.expectShown({ slug: 'new-name' });
  });

  test('nothing writes to a control during IME composition', async ({ form, network, page, server }) => {
    await form.open('/team/1');
    const ime = await page.context().newCDPSession(page);
    const compose = (text) =>
      ime.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await network.hold();
    await form.type('name', 'N');
    const suggestion = await network.next();
    await network.open();
    await form.control('slug').press('End');
    await compose('に');
    await suggestion.deliver();
    await form.quiet();
    await server.change('team-1', { slug: 'reloaded' });
    await form.invalidate();
    await compose('にほ');
    await form.quiet();
    await ime.send('Input.insertText', { text: '日本' });
    await form.quiet();
    await form.expectShown({ slug: 'core日本' });

    // A save tidies the name, while a word is being composed in it.
    await form.type('name', ' Tidy');
    await form.quiet();
    await network.hold();
    await page.keyboard.press('Enter');
    const submit = await network.next('submit');
    await network.open();
    await compose('ご');
    await submit.deliver();
    await form.quiet();
    await ime.send('Input.insertText', { text: '語' });
    await form.expectShown({ name: ' Tidy語' });
  });

  for (const way of ['a click', 'Enter']) {
    test(`${way} inside the debounce submits once, with the latest values and the hook's`, async ({
      form,
      network,
      page,
      server
    }) => {
      await form.open('/team/1', never);
      await form.type('name', 'New Name');
      await (way === 'Enter' ? page.keyboard.press('Enter') : form.press('Save'));
      await form.expectState({ result: 'saved 1', submitting: false, validating: false });
      expect(await server.saves()).toMatchObject([{ data: { name: 'New Name', slug: 'new-name' } }]);
      expect(network.targets.filter((target) => target === 'submit')).toHaveLength(1);
      expect(network.targets.at(-1)).toBe('submit');
    });
  }

  test('a double click submits once', async ({ form, network, page, server }) => {
    await form.open('/team/1');
    await network.hold();
    await form.button('Save').dblclick();
    await form.control('name').press('Enter');
    await page.evaluate(() => void window.live.submit());
    await form.expectState({ submitting: true });
    await network.open();
    await form.quiet();
    expect(network.targets).toEqual(['submit']);
    expect(await server.saves()).toHaveLength(1);
  });

  test('blur sends a pending check at once, and an unchanged form sends nothing', async ({
    form,
    network,
    page
  }) => {
    await form.open('/team/1', never);
    await form.control('members.0.email').focus();
    for (let stop = 0; stop < 4; stop++) await page.keyboard.press('Tab');
    await form.invalidate();
    await form.type('name', 'x');
    await form.expectState({ validating: true });
    expect(network.targets).toEqual([]);

    await page.keyboard.press('Tab');
    await form.expectErrors({ name: tooShort });
    await page.keyboard.press('Tab');
    await form.type('members.0.hours', '1');
    await page.keyboard.press('Tab');
    await form.quiet();
    expect(network.targets).toEqual(['validate']);
  });

  test('a check leaves 300 ms after the last key', async ({ form, network, page }) => {
    await page.clock.install({ time: 0 });
    await form.open('/team/1', { debounce: 'default' });
    await page.clock.pauseAt(3_600_000);
    await form.type('name', 'x');
    await page.clock.runFor(299);
    await page.keyboard.type('y');
    await page.clock.runFor(299);
    await form.invalidate();
    expect(network.targets).toEqual([]);
    await page.clock.runFor(1);
    // With `experimental.async`, Svelte's `tick` waits for a timer or a frame.
    if (test.info().project.name === 'async') await page.clock.runFor(16);
    await form.expectShown({ slug: 'xy' });
    expect(network.targets).toEqual(['validate']);
  });

  test("a field with debounce 'blur' is checked only when it is left", async ({ form, network, page }) => {
    await page.clock.install();
    await form.open('/team/1', { blur: '' });
    await form.type('motto', 'Far too long to be a motto');
    await page.clock.fastForward(60_000);
    await form.invalidate();
    expect(network.targets).toEqual([]);
    await page.keyboard.press('Tab');
    await form.expectErrors({ motto: 'must be at most 20 characters' });
  });

  const endings = {
    reset: (page) => page.evaluate(() => window.live.reset()),
    unmount: (page) => page.getByText('Toggle').dispatchEvent('click'),
    'leaving the page': (page) => page.evaluate(() => window.app.goto('/elsewhere')),
    'another record': (page) => page.evaluate(() => window.app.goto(`/team/2${location.search}`))
  };
  for (const [ending, end] of Object.entries(endings)) {
    test(`${ending} stops the timer and drops a late reply`, async ({ form, network, page }) => {
      await page.clock.install();
      await form.open('/team/1', never);
      await network.hold();
      await form.type('name', 'x');
      await form.control('name').blur();
      const late = await network.next();
      await page.evaluate(() => window.live.field('motto').set('Pending'));
      await end(page);
      await late.deliver();
      await page.clock.fastForward(700_000);
      await form.invalidate();

      expect(network.targets).toEqual(['validate']);
      expect(await form.errors()).toEqual({});
      expect((await form.shown()).slug).toBe({ reset: 'core', 'another record': 'docs' }[ending]);
      expect(await page.evaluate(() => window.live.validating)).toBe(false);
    });
  }

  test('the late reply of a submit does not redirect someone who has gone on', async ({
    form,
    network,
    page
  }) => {
    await form.open('/team/1', never);
    await network.hold();
    await form.type('name', 'Away');
    await page.keyboard.press('Enter');
    const submit = await network.next('submit');
    await page.getByRole('link', { name: 'Team 2' }).click();
    await form.expectShown({ name: 'Docs' });
    await submit.deliver();
    await expect(page).toHaveURL(/team\/2/);
    await form.expectState({ submitting: false, result: null });
  });

  test('a redirect after a save stops the timer of what was typed meanwhile', async ({
    form,
    network,
    page
  }) => {
    await page.clock.install();
    await form.open('/team/1', never);
    await network.hold();
    await form.type('name', 'Away');
    await page.keyboard.press('Enter');
    const submit = await network.next('submit');
    await page.keyboard.type(' again');
    await submit.deliver();
    await expect(page.getByRole('heading')).toHaveText('Elsewhere');
    await page.clock.fastForward(700_000);
    await form.invalidate();
    expect(network.targets).toEqual(['submit']);
  });

  for (const button of ['Save', 'Reset']) {
    test(`an error that appears on blur does not make a click on ${button} miss`, async ({
      form,
      network,
      page
    }) => {
      await form.open('/team/1', never);
      await network.hold();
      await form.type('name', 'x');
      await form.button(button).hover();
      await page.mouse.down();
      await (await network.next()).deliver();
      await network.open();
      await page.mouse.up();
      await form.quiet();
      expect(network.targets).toEqual(button === 'Save' ? ['validate', 'submit'] : ['validate']);
      await form.expectErrors(button === 'Save' ? { name: tooShort } : {});
    });
  }

  test('an error shows on the edited field only, and validValue keeps the last that passed', async ({
    form,
    server
  }) => {
    await server.change('team-1', { motto: 'Stored, and far too long for a motto' });
    await form.open('/team/1', never);
    await form.expectState({ valid: false });
    await form.type('name', 'Good');
    await form.control('name').blur();
    await form.expectErrors({});
    await form.type('name', 'x');
    await form.control('name').blur();
    await form.expectErrors({ name: tooShort });
    await form.expectState({ name: { validValue: 'Good', dirty: true, changed: true } });
    await form.type('name', 'Core');
    await form.control('name').blur();
    await form.expectErrors({});
    await form.expectState({ name: { validValue: 'Core', dirty: true, changed: false }, changed: false });
  });
});

test('an error from reject lasts until its field changes, and never blocks a retry', async ({
  form,
  page,
  server
}) => {
  await server.change('settings', { rejection: { name: 'is <b>taken</b>', 'members.1.email': 'is banned' } });
  await form.open('/team/1');
  await form.save();
  await form.expectErrors({ name: 'is <b>taken</b>', 'members.1.email': 'is banned' });

  await form.type('motto', 'Other');
  await form.press('Remove 0');
  await form.expectErrors({ name: 'is <b>taken</b>', 'members.0.email': 'is banned' });
  await form.control('name').press('End');
  await page.keyboard.type('s');
  await form.press('Down 0');
  await form.expectErrors({ 'members.1.email': 'is banned' });

  await server.change('settings', { rejection: 'Closed today' });
  await form.save();
  await form.expectErrors({});
  await form.expectState({ formErrors: ['Closed today'] });
  await server.change('settings', { rejection: undefined });
  await form.save();
  await form.expectState({ result: 'saved 1', formErrors: [] });
});

test('a failed submit does not end a suggestion, but an edit of its field does', async ({ form, server }) => {
  await form.open('/team/1');
  await form.type('name', 'X');
  await form.save();
  await form.expectShown({ slug: 'x' });
  await form.type('name', 'Y');
  await form.save();
  await form.expectShown({ slug: 'y' });
  await form.type('slug', 'mine');
  await form.save();
  await form.type('name', 'Zed');
  await form.save();
  expect(await server.lastSaved()).toMatchObject({ name: 'Zed', slug: 'mine' });
});
