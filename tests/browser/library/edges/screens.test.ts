import { expect, test } from '../harness/index.js';

test('a test button uses the edits and saves nothing', async ({ form, server }) => {
  await form.open('/mail');
  await form.type('host', 'down');
  await form.press('Test');
  await form.expectState({ formErrors: ['cannot be reached'], result: null });

  await form.type('host', 'relay');
  await form.press('Test');
  await form.expectState({
    result: 'reached relay with no password',
    formErrors: [],
    changed: true,
    submitting: false
  });
  if (form.js) await form.expectState({ loads: 1 });
  expect(await server.saves()).toEqual([]);

  await form.save();
  await form.expectState({ result: 'saved 1', changed: false });
  expect(await server.lastSaved()).toMatchObject({ host: 'relay' });
});

test('a password that has passed a test stays, or without JavaScript is asked for again', async ({
  form
}) => {
  await form.open('/mail');
  await form.type('password', 'new');
  await form.press('Test');
  await form.expectState({ result: 'reached smtp with new' });
  await form.expectShown({ password: form.js ? 'new' : '' });
  await form.expectErrors(form.js ? {} : { password: 'must be entered again' });
});

test('live.errors has what is on show, by path', async ({ form, server }) => {
  await server.change('mail', { sender: 'nope' });
  await form.open('/mail', { tab: '', badge: '' });
  expect((await form.state()).errors).toEqual({});
  await form.save();
  await form.expectState({ errors: { sender: ['must be a valid email address'] } });
});

test('a layout posts to the tenant of its page', async ({ form, page }) => {
  await form.open('/orgs/a');
  await form.type('email', 'a@example.com');
  if (form.js) {
    await page.getByText('News of A').click();
    await page.waitForURL('**/news');
    await form.expectShown({ email: 'a@example.com' });
  }
  await form.posting(() => page.getByRole('link', { name: 'B', exact: true }).click());
  await form.expectShown({ email: '' });
  await form.type('email', 'b@example.com');
  await form.save();
  await form.expectState({ result: 'joined (b) c' });
});

for (const button of ['Save', 'Draft']) {
  test(`values that stay after ${button} are no change, and the next save has them`, async ({
    form,
    server
  }) => {
    await form.open('/kept');
    await form.type('title', 'Lamp');
    await form.press('Append');
    await form.type('rows.0.name', 'Shade');
    await form.press(button);
    await form.expectState({ result: expect.any(String), changed: false, dirty: false, valid: true });
    await form.expectShown({ title: 'Lamp', 'rows.0.name': 'Shade' });
    await form.type('title', 'Desk');
    await form.save();
    expect(await server.lastSaved()).toEqual({ title: 'Desk', rows: [{ name: 'Shade' }] });
  });
}

test.describe('@js', () => {
  test('a refused submit opens the sections around its first error, and focuses that', async ({
    form,
    server
  }) => {
    await server.change('mail', { port: 1000, sender: 'nope' });
    await form.open('/mail');
    await form.save();
    await expect(form.control('port')).toBeFocused();
  });

  test('a link of the summary opens the sections around its field', async ({ form, page, server }) => {
    await server.change('mail', { host: 'x', port: 1000 });
    await form.open('/mail', { summary: '' });
    await form.save();
    await expect(form.control('port')).toBeHidden();
    await page.getByRole('link', { name: 'Port' }).click();
    await expect(form.control('port')).toBeFocused();
  });

  test('a double click tests once', async ({ form, network }) => {
    await form.open('/mail');
    await form.button('Test').dblclick({ delay: 100 });
    await form.expectState({ result: 'reached smtp with no password', submitting: false });
    expect(network.submits).toHaveLength(1);
  });

  const clicks = {
    'a summary': ['#advanced > summary', (page) => expect(page.locator('#advanced')).toHaveAttribute('open')],
    'the label of a box with no width': ['#tls', (page) => expect(page.locator('[name=tls]')).toBeChecked()]
  };
  for (const [name, [selector, expectClicked]] of Object.entries(clicks)) {
    for (const query of [{ pause: 60_000 }, { late: '' }]) {
      test(`with ${Object.keys(query)}, an error lets a slow click on ${name} end`, async ({
        form,
        page
      }) => {
        await form.open('/mail', query);
        await form.type('host', 'x');
        if ('late' in query) await form.expectErrors({});
        await page.locator(selector).click({ delay: 400 });
        await expectClicked(page);
        await form.expectErrorsNow({ host: 'must be at least 2 characters' });
      });
    }
  }

  test('the cookie that a superseded check renews arrives', async ({ form, network, context }) => {
    await form.open('/mail');
    await network.hold();
    await form.control('host').fill('first');
    const first = await network.next('first');
    await form.control('host').fill('second');
    await (await network.next('second')).deliver();
    await first.deliver();
    expect((await context.cookies()).filter(({ name }) => name.startsWith('renewed'))).toHaveLength(2);
  });

  test('messages change and go on a page that the browser has translated', async ({ form, page }) => {
    // As Chromium does it: each text gives way to elements.
    const translate = () =>
      page.evaluate(() => {
        const walker = document.createTreeWalker(document.querySelector('form'), NodeFilter.SHOW_TEXT);
        const texts = [];
        while (walker.nextNode()) if (walker.currentNode.data.trim()) texts.push(walker.currentNode);
        for (const text of texts)
          text.replaceWith(Object.assign(document.createElement('font'), { textContent: `«${text.data}»` }));
      });
    const message = page.locator('.live-field-error');
    await form.open('/mail', { summary: '' });
    await form.type('sender', '');
    await form.save();
    await translate();
    await expect(message).toHaveText('«must be present»');

    await form.type('sender', 'nope');
    await expect(message).toHaveText('must be a valid email address');
    await form.control('sender').blur();
    await expect(page.locator('.live-summary li')).toHaveText('Sender must be a valid email address');
    await translate();
    await form.type('sender', 'b@example.com');
    await expect(message).toHaveText('');
  });

  test('a cancelled upload is no failure, and can be sent again', async ({ form, server, throttle }) => {
    await form.open('/files', { progress: '' });
    await form
      .control('video')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.alloc(2_000_000) });
    await throttle(50_000);
    await form.press('Save');
    await form.expectState({ progress: expect.any(Number) });
    await form.press('Cancel');
    await throttle(-1);
    await form.expectState({
      submitting: false,
      validating: false,
      progress: null,
      failure: null,
      valid: true,
      changed: true
    });
    expect(await server.saves()).toEqual([]);

    await form.save();
    expect((await server.lastSaved()).video).toBe('a.txt: 2000000');
  });

  test("a save can be cancelled after the end of a button's upload that it superseded", async ({
    form,
    page,
    server,
    throttle
  }) => {
    await form.open('/files', { progress: '' });
    await form
      .control('video')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.alloc(2_000_000) });
    await throttle(50_000);
    const held = [];
    await page.route(/submit/, (route) => (held.length ? route.continue() : held.push(route)));
    await form.press('Preview');
    await expect.poll(() => held.length).toBe(1);
    await Promise.all([page.waitForRequest(/submit/), form.press('Save')]);
    await held[0].fulfill({ status: 503 });
    await page.waitForTimeout(250);

    await form.press('Cancel');
    await form.expectState({ submitting: false, progress: null, failure: null, changed: true });
    expect(await server.saves()).toEqual([]);
  });
});
