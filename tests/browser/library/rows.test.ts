import { describeMarkups, expect, records, test } from './harness/index.js';

const [one, two, three] = records['team-1'].members;
const invalid = 'must be a valid email address';

// A bare form has no hidden state, which rows need without JavaScript.
describeMarkups(['keyed', 'keyed by path', 'unkeyed', 'Field', 'bare form @js'], (markup) => {
  test('text, ticks, errors and private values follow their rows through every button', async ({
    form,
    page,
    server
  }) => {
    await form.open('/team/1', { markup });
    await form.type('members.1.email', 'nonsense');
    await form.save();
    await form.expectErrors({ 'members.1.email': invalid });

    await form.press('Up 1');
    await form.expectColumn('members.*.role', ['staff', 'lead', 'guest']);
    await form.expectErrors({ 'members.0.email': invalid });
    await form.press('Down 1');
    await form.expectColumn('members.*.role', ['staff', 'guest', 'lead']);
    await form.type('members.2.hours', '10');
    await form.press('Prepend');
    await expect(form.control('members.0.email')).toBeFocused();
    await form.expectColumn('members.*.email', ['', 'nonsense', three.email, one.email]);
    await form.expectColumn('members.*.role', ['staff', 'staff', 'guest', 'lead']);
    await expect(page.locator('[data-badge]')).toHaveText(['none', 'silver', 'bronze', 'gold']);
    await form.expectErrors({ 'members.1.email': invalid });
    await form.expectState({ values: { hours: 15 } });

    await form.press('Remove 1');
    await form.press('Append');
    await expect(form.control('members.3.email')).toBeFocused();
    await form.expectErrors({});
    expect(await server.saves()).toEqual([]);

    await form.type('members.0.email', 'first@example.com');
    await form.type('members.3.email', 'last@example.com');
    await form.posting(() => page.keyboard.press('Enter'));
    await form.expectState({ result: 'saved 1', submitting: false, changed: false });
    expect((await server.lastSaved()).members).toEqual([
      { email: 'first@example.com', role: 'staff' },
      three,
      { ...one, hours: 10 },
      { email: 'last@example.com', role: 'staff' }
    ]);
  });
});

describeMarkups(['keyed', 'unkeyed'], (markup) => {
  test('removing every row saves [], not the stored rows', async ({ form, server }) => {
    await form.open('/team/1', { markup });
    for (const index of [2, 0, 0]) await form.press(`Remove ${index}`);
    await form.save();
    expect(await server.lastSaved()).toMatchObject({ members: [], hours: 0 });
    await form.expectColumn('members.*.email', []);
  });

  test('no row inherits an error from a reply that was in flight @js', async ({ form, network, page }) => {
    await form.open('/team/1', { markup, debounce: '600000' });
    await network.hold();
    await form.type('members.1.email', 'nonsense');
    await form.control('members.1.email').blur();
    const check = await network.next();
    // Without moving the focus, which would send a newer check in place of this one.
    await page.evaluate(() => window.live.fieldArray('members').remove(1));
    await page.evaluate(() => window.live.fieldArray('members').append({ email: 'new@example.com' }));
    await check.deliver();
    expect(await form.errors()).toEqual({});
    await network.open();
    await page.keyboard.press('Tab');
    await form.expectErrors({});
    await form.expectColumn('members.*.email', [one.email, three.email, 'new@example.com']);
  });

  test('the errors of a submit land on rows that moved meanwhile @js', async ({ form, network, server }) => {
    await server.change('team-1', { members: [one, { ...two, email: 'nonsense' }, three] });
    await form.open('/team/1', { markup });
    await network.hold();
    await form.press('Save');
    const submit = await network.next('submit');
    await form.press('Down 1');
    await form.press('Prepend');
    await submit.deliver();
    await form.expectErrorsNow({ 'members.3.email': invalid });
    await network.open();
    await form.expectErrors({ 'members.3.email': invalid });
  });

  test('unparsable text is never left in another row by a move @js', async ({ form, server }) => {
    await server.change('team-1', { members: [one, { ...two, hours: undefined }, three] });
    await form.open('/team/1', { markup });
    await form.type('members.0.hours', '1e');
    await form.press('Down 0');
    await form.save();
    if (markup === 'keyed') {
      await form.expectErrors({ 'members.1.hours': 'must be a whole number' });
      expect(await server.saves()).toEqual([]);
    } else {
      // The browser does not give such text out, so it cannot go to another control. What is visible is sent.
      await form.expectColumn('members.*.hours', ['', '', '3']);
      expect((await server.lastSaved()).members.map(({ hours }) => hours)).toEqual([undefined, undefined, 3]);
    }
  });

  test('a row keeps its DOM node and focus through checks, saves and data reloads @js', async ({
    form,
    page,
    server
  }) => {
    await form.open('/team/1', { markup });
    await form.press('Append');
    const node = await form.control('members.3.email').elementHandle();
    const expectFocus = async () => {
      await form.quiet();
      expect(await node.evaluate((control) => control === document.activeElement && control.name)).toBe(
        'members.3.email'
      );
    };
    await page.keyboard.type('new@example.co');
    await expectFocus();
    await form.invalidate();
    await expectFocus();
    await page.keyboard.press('Enter');
    await form.expectState({ result: 'saved 1' });
    await expectFocus();
    await form.invalidate();
    await page.keyboard.type('m');
    await page.keyboard.press('Enter');
    await form.expectState({ result: 'saved 2' });
    await expectFocus();
    expect((await server.lastSaved()).members[3]).toMatchObject({ id: 100, email: 'new@example.com' });
  });

  if (markup === 'keyed') {
    test('the page comes back at a moved row, and beside a removed one @no-js', async ({ form, page }) => {
      await form.open('/team/1', { markup });
      for (const [button, row] of [
        ['Down 0', 1],
        ['Remove 2', 1],
        ['Remove 0', 0]
      ]) {
        await form.press(button);
        await expect(page.locator(':focus')).toHaveAttribute('name', `members.${row}.email`);
      }
    });
  }

  test('focus stays with a moved row, and near a removed one @js', async ({ form, page }) => {
    await form.open('/team/1', { markup });
    const focusedRow = () =>
      page.evaluate(() => document.activeElement.closest('form > div')?.querySelector('[name$=email]').value);
    await form.button('Down 0').press('Enter');
    await expect.poll(focusedRow).toBe(one.email);
    await page.keyboard.press('Enter');
    await form.expectColumn('members.*.email', [two.email, three.email, one.email]);
    await expect.poll(focusedRow).toBe(one.email);

    await form.button('Remove 0').press('Enter');
    await expect.poll(focusedRow).toBe(three.email);
    await form.button('Remove 1').press('Enter');
    await expect.poll(focusedRow).toBe(three.email);
    await form.button('Remove 0').press('Enter');
    await expect(form.button('Append')).toBeFocused();
  });
});

test('add then remove is not changed, and a move changes the list but not its cells', async ({
  form,
  page,
  server
}) => {
  await form.open('/team/1');
  await form.press('Append');
  await form.expectState({ changed: true });
  await form.press('Remove 3');
  await form.expectState({ changed: false, dirty: true });
  await form.press('Down 0');
  await form.expectState({ changed: true });
  if (form.js) {
    const facts = await page.evaluate(() =>
      ['members', 'members.0.email', 'members.1']
        .map(window.live.field)
        .map(({ changed, dirty }) => ({ changed, dirty }))
    );
    const untouched = { changed: false, dirty: false };
    expect(facts).toEqual([{ changed: true, dirty: true }, untouched, untouched]);
  }
  await form.save();
  expect((await server.saves())[0].changed).toEqual(['members']);
});

test("a list's own error clears when any change beneath it mends it", async ({ form }) => {
  await form.open('/team/2');
  await form.control('members.0.role', 'lead').check();
  await form.press('Append');
  await form.type('members.1.email', 'new@example.com');
  await form.control('members.1.role', 'lead').check();
  if (!form.js) await form.save();
  await form.expectErrors({ members: 'has two leads' });
  await form.control('members.0.role', 'guest').check();
  if (!form.js) await form.press('Down 0');
  await form.expectErrors({});

  await form.press('Append');
  await form.save();
  await form.expectErrors({ members: 'has too many people', 'members.2.email': 'must be present' });
  await form.press('Remove 2');
  await form.expectErrors({});
});

test('a row button keeps all text, shows no new error and does not submit @no-js', async ({
  form,
  server
}) => {
  await form.open('/team/1');
  await form.type('name', 'x');
  await form.type('motto', '  spaced  ');
  await form.type('members.0.email', '"<b>');
  await form.type('password', 'open sesame');
  await form.press('Append');
  await form.press('Up 1');
  await form.expectErrors({});
  await form.expectShown({ name: 'x', motto: '  spaced  ', 'members.1.email': '"<b>', password: '' });
  await form.expectState({ name: { dirty: true }, valid: false, result: null });
  expect(await server.saves()).toEqual([]);
});

test('a reset button restores values, rows, errors and dirtiness together @js', async ({
  form,
  page,
  server
}) => {
  await form.open('/team/1');
  const loaded = await form.shown();
  await form.type('members.0.email', 'nonsense');
  await form.press('Remove 0');
  await form.press('Down 0');
  await form.press('Append');
  await form.type('name', 'x');
  await form.save();
  await form.press('Reset');
  await form.expectErrors({});
  expect(await form.shown()).toEqual(loaded);
  await form.expectState({ dirty: false, changed: false, valid: true, values: { hours: 6 } });
  await page.evaluate(() => window.live.submit());
  expect(await server.saves()).toMatchObject([{ data: { members: [one, two, three] }, changed: [] }]);
});

test('insert, move, prepend and remove work from code @js', async ({ form, page, server }) => {
  await form.open('/team/1', { markup: 'unkeyed' });
  await page.evaluate(() => {
    const { insert, move, prepend, remove } = window.live.fieldArray('members');
    insert(1, { email: 'inserted@example.com', hours: 7 });
    move(3, 0);
    prepend({ email: 'first@example.com', role: 'guest', id: 2, badge: 'forged' });
    remove(4);
  });
  await form.expectState({ values: { hours: 11 } });
  await form.save();
  expect((await server.lastSaved()).members).toEqual([
    { email: 'first@example.com', role: 'guest' },
    three,
    one,
    { email: 'inserted@example.com', role: 'staff', hours: 7 }
  ]);
});

test('rows stay tied to their records when the stored list changes under the page', async ({
  form,
  server
}) => {
  await form.open('/team/1');
  await form.type('members.2.email', 'edited@example.com');
  await server.change('team-1', { members: [{ ...three, badge: 'new' }, one] });
  await form.save();
  expect((await server.lastSaved()).members).toEqual([
    one,
    { email: two.email, role: two.role, hours: two.hours },
    { ...three, badge: 'new', email: 'edited@example.com' }
  ]);
});
