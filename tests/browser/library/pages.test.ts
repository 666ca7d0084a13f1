import { describeMarkups, expect, records, test } from './harness/index.js';

const tooShort = 'must be at least 2 characters';
const [one, two, three] = records['team-1'].members;

test('saving an edit form never flashes blank or old text @js', async ({ form, page, server }) => {
  await form.open('/team/1');
  await form.type('name', 'Renamed ');
  await form.quiet();
  await page.evaluate(() => {
    window.written = [];
    const { set, ...rest } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    Object.defineProperty(HTMLInputElement.prototype, 'value', {
      ...rest,
      set(text) {
        if (this.isConnected && `${text}` !== this.value) window.written.push(`${this.name}: ${text}`);
        set.call(this, text);
      }
    });
    window.controls = [...document.querySelectorAll('input')];
  });
  for (let count = 0; count < 3; count++) await form.save();

  // The one write is the name as the server tidied it.
  expect(await page.evaluate(() => window.written)).toEqual(['name: Renamed']);
  expect(await page.evaluate(() => window.controls.every((control) => control.isConnected))).toBe(true);
  const [, second, third] = await server.saves();
  expect(second).toMatchObject({ data: { name: 'Renamed', members: [one, two, three] }, changed: [] });
  expect(third).toEqual(second);
});

test('a create form empties after a save, and starts quiet again', async ({ form, server }) => {
  await form.open('/team/new');
  await form.save();
  await form.expectErrors({ name: 'must be present', slug: 'must be present' });
  await expect(form.control('name')).toBeFocused();
  await form.expectState({ dirty: false });
  await form.press('Append');
  await form.type('members.0.email', 'new@example.com');
  await form.type('name', 'Fresh Team');
  await form.type('password', 'open sesame');
  await form.save();
  expect(await server.lastSaved()).toMatchObject({
    slug: 'fresh-team',
    members: [{ email: 'new@example.com' }]
  });
  await form.expectErrors({});
  expect(await form.shown()).toEqual({ name: '', slug: '', motto: '', password: '', logo: [] });
  await form.expectState({ result: 'saved 1', dirty: false, changed: false, valid: false });
});

test('a redirect from submit is followed', async ({ form, page }) => {
  await form.open('/team/1');
  await form.type('name', 'Away');
  await form.press('Save');
  await expect(page).toHaveURL('/elsewhere');
});

test("a guard's redirect is followed by a submit, but not by a check @js", async ({ form, page, server }) => {
  await form.open('/team/1');
  await server.change('settings', { signedOut: true });
  await form.type('name', 'Typed');
  await form.expectState({ validating: false, failure: { message: expect.any(String) } });
  await form.expectShown({ name: 'Typed' });
  await form.press('Save');
  await expect(page).toHaveURL('/elsewhere');
  expect(await server.saves()).toEqual([]);
});

describeMarkups(['keyed', 'unkeyed', 'Field'], (markup) => {
  test('a link to another record on the same route shows and saves that record @js', async ({
    form,
    page,
    server
  }) => {
    await form.open('/team/1', { markup });
    await form.type('name', 'x');
    await form.type('password', 'open sesame');
    await form.type('members.0.hours', '1e');
    await form
      .control('logo')
      .setInputFiles({ name: 'logo.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });
    await form.save();
    await page.getByRole('link', { name: 'Team 2' }).click();
    await form.expectShown({
      name: 'Docs',
      motto: '',
      password: '',
      logo: [],
      'members.0.hours': '9',
      'members.0.role': 'staff'
    });
    await form.expectErrors({});
    await form.expectState({ dirty: false, valid: true });
    await form.type('name', 'Manuals');
    await form.save();
    expect(await server.lastSaved()).toEqual({
      ...records['team-2'],
      name: 'Manuals',
      slug: 'manuals',
      hours: 9
    });

    await page.goBack();
    await form.expectShown({ name: 'Core', 'members.0.role': 'lead', 'members.2.email': three.email });
    await form.expectState({ result: null });
  });
});

test('reloading data while someone types loses nothing, and untouched fields update @js', async ({
  form,
  page,
  server
}) => {
  await form.open('/team/1');
  await form.type('members.1.email', 'nonsense');
  await form.type('name', '');
  for (const [count, key] of [...'A name'].entries()) {
    const members = [{ ...three, hours: count }, { ...two, email: 'theirs@example.com' }, one];
    await server.change('team-1', { name: 'Theirs', slug: 'theirs', motto: `Motto ${count}`, members });
    await Promise.all([form.invalidate(), page.keyboard.type(key)]);
  }
  await form.expectErrors({ 'members.1.email': 'must be a valid email address' });
  await form.expectShown({ name: 'A name', slug: 'a-name', motto: 'Motto 5', 'members.0.hours': '5' });
  await form.expectColumn('members.*.email', [three.email, 'nonsense', one.email]);
  await form.expectColumn('members.*.role', ['guest', 'staff', 'lead']);
  await form.expectState({ values: { hours: 8 } });
  await expect(form.control('name')).toBeFocused();
});

test('a submit that fails on a field which the page does not render is never silent', async ({
  form,
  page,
  server
}) => {
  await server.change('team-1', { taxId: 'x' });
  await form.open('/team/1', { summary: '' });
  await form.save();
  await form.expectState({ formErrors: [expect.stringMatching(/tax ?id must be at least 5 characters/i)] });
  await expect(page.locator('.live-summary')).toContainText('must be at least 5 characters');

  await server.change('team-1', { taxId: 'NO-12345' });
  await form.save();
  await form.expectState({ formErrors: [] });
  expect(await server.lastSaved()).toMatchObject({ taxId: 'NO-12345' });
});

test('the error summary takes focus after each failed submit, and links to the fields', async ({
  form,
  page
}) => {
  await form.open('/team/1', { summary: '' });
  const summary = page.locator('.live-summary');
  await form.type('members.2.email', '');
  await form.type('name', 'x');
  await form.quiet();
  await expect(summary).toHaveCount(0);
  await form.save();
  await expect(summary).toBeFocused();
  await summary.getByRole('link', { name: 'must be present' }).click();
  await expect(form.control('members.2.email')).toBeFocused();
  await page.keyboard.type('ok@example.com');
  await form.save();
  await expect(summary).toBeFocused();
  await expect(summary.getByRole('link')).toHaveText([`Name ${tooShort}`]);

  // A row button leaves it as it is.
  await form.press('Append');
  await expect(summary.getByRole('link')).toHaveText([`Name ${tooShort}`]);
});

test('several forms on a page keep their results, errors, ids and edits apart', async ({
  form,
  page,
  server
}) => {
  await form.open('/several');
  const [a, b, c, fresh] = ['a', 'b', 'c', 'fresh'].map((name) => form.within(`[data-note=${name}]`));
  const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id));
  expect([...new Set(ids)]).toEqual(ids);

  await b.type('text', 'x');
  await b.save();
  await b.expectErrors({ text: tooShort });
  await expect(b.control('text')).toBeFocused();
  for (const other of [a, c, fresh]) await other.expectErrors({});

  await fresh.type('text', 'Unsaved');
  await c.type('text', 'Saved C');
  await c.control('mood', 'calm').check();
  await c.save();
  await c.expectState({ result: 'saved 1', changed: false });
  for (const other of [a, b, fresh]) await other.expectState({ result: null });
  await a.expectShown({ text: 'Note A', mood: 'calm' });
  expect((await server.store()).records['note-c']).toEqual({ text: 'Saved C', mood: 'calm' });
  if (form.js) {
    await b.expectShown({ text: 'x' });
    await b.expectErrors({ text: tooShort });
    await fresh.expectShown({ text: 'Unsaved' });
  }

  await fresh.type('text', 'Named');
  await fresh.control('mood', 'busy').check();
  await fresh.save();
  await fresh.expectState({ result: 'saved 2' });
  await fresh.expectShown({ text: '', mood: null });
});

test('early input goes to the form that it was typed in @js', async ({ form, network }) => {
  const release = await network.openUnhydrated('/several');
  const [a, b] = ['a', 'b'].map((name) => form.within(`[data-note=${name}]`));
  await b.type('text', 'x');
  release();
  await form.hydrated();
  await b.expectErrors({ text: tooShort });
  await a.expectState({ dirty: false, values: { text: 'Note A' } });
});

test('a form that was posted before the scripts arrived goes on from there once they do @js', async ({
  form,
  network,
  page,
  server
}) => {
  const release = await network.openUnhydrated('/team/1');
  await form.type('name', 'X');
  await form.button('Remove 0').click({ noWaitAfter: true });
  await form.expectColumn('members.*.email', [two.email, three.email]);
  await page.waitForSelector('nav');
  await form.button('Save').click({ noWaitAfter: true });
  await expect(form.control('name')).toHaveAttribute('aria-invalid');
  release();
  await form.hydrated();

  await form.expectErrors({ name: tooShort });
  await form.invalidate();
  await form.expectShown({ name: 'X', slug: 'x' });
  await form.type('name', 'Xy');
  await form.expectErrors({});
  await form.save();
  expect(await server.lastSaved()).toMatchObject({ name: 'Xy', slug: 'xy', members: [two, three] });
  await form.expectState({ result: 'saved 1', changed: false });
});

test('a live check runs no load, and leaves history, scroll, focus and a shallow dialog alone @js', async ({
  form,
  page,
  server
}) => {
  await form.open('/team/1');
  await page.evaluate(() => window.app.pushState('', { dialog: true }));
  await form.control('name').press('ControlOrMeta+a');
  await page.evaluate(() => scrollTo(0, 20));
  const surroundings = async () => ({
    loads: (await server.store()).loads,
    ...(await page.evaluate(() => ({ history: history.length, url: location.href, scrollY })))
  });
  const before = await surroundings();
  await page.keyboard.type('x');
  await form.expectErrors({ name: tooShort });
  await page.keyboard.type('y');
  await form.expectErrors({});
  expect(await surroundings()).toEqual(before);
  await expect(form.control('name')).toBeFocused();
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('the query string survives every action', async ({ form, page, server }) => {
  const query = { tab: 'a b&c=ü', markup: 'keyed' };
  await form.open('/team/1', query);
  await form.press('Append');
  await form.save();
  await form.press('Remove 3');
  await form.save();
  await form.save();
  expect((await server.saves()).map((save) => save.query)).toEqual([query.tab, query.tab]);
  expect(Object.fromEntries(new URL(page.url()).searchParams)).toMatchObject(query);
});

const routes = [
  [{ changeEvent: '/team/1/check' }, ['/team/1/check', 'submit']],
  [{ changeEvent: 'check', submitEvent: 'save' }, ['check', 'save']]
];
for (const [options, targets] of routes) {
  test(`checks and submits can go to ${targets.join(' and ')} @js`, async ({ form, network }) => {
    await form.open('/team/1', options);
    await form.type('name', 'X');
    await form.expectErrors({ name: tooShort });
    await form.expectShown({ slug: 'x' });
    await form.save();
    const paths = network.posts.map((post) => new URL(post.url()).pathname);
    expect([paths[0] === '/team/1' ? network.targets[0] : paths[0], ...network.targets.slice(1)]).toEqual(
      targets
    );
  });
}

test('with changeEvent null only submits are sent, and an edit takes its error away @js', async ({
  form,
  network,
  server
}) => {
  await form.open('/team/1', { changeEvent: 'null' });
  await form.type('name', 'X');
  await form.press('Remove 0');
  await form.expectErrors({});
  await form.save();
  await form.expectErrors({ name: tooShort });
  await form.type('name', 'Xy');
  await form.expectErrors({});
  await form.save();
  expect(network.targets).toEqual(['submit', 'submit']);
  expect(await server.lastSaved()).toMatchObject({ slug: 'xy', hours: 5 });
});

test('edits and the result outlast a data reload, however the query is spelt @js', async ({ form }) => {
  await form.open('/team/1?flag&q=a%20b,c');
  await form.type('name', 'Edited');
  await form.invalidate();
  await form.expectShown({ name: 'Edited' });
  await form.reload();
  await form.save();
  await form.expectState({ result: 'saved 1' });
});
