import { describeMarkups, expect, records, test } from './harness/index.js';

const loaded = {
  title: 'Lamp',
  email: 'ada@example.com',
  note: 'First line\nSecond line',
  price: '12.5',
  amount: '3',
  day: '2026-03-04',
  born: '1990-12-31',
  meeting: '2026-03-04T09:30',
  time: '09:30',
  volume: '5',
  open: true,
  tags: ['b'],
  size: 'm',
  stars: '2',
  gift: 'false',
  plan: '2',
  days: ['1', '3'],
  password: '',
  'address.city': 'Oslo'
};

const edited = {
  title: 'Desk <b>',
  email: 'bob@example.com',
  note: '\nOne\nTwo',
  price: '-1.05',
  amount: '1,234.5',
  day: '2027-01-02',
  born: '2001-02-03',
  meeting: '2027-05-06T07:08',
  time: '13:45',
  volume: '6',
  open: false,
  tags: ['a', 'c'],
  size: 'l',
  stars: '3',
  gift: 'true',
  plan: '3',
  days: ['2'],
  password: 'open sesame',
  'address.city': 'Bergen'
};

const editedData = {
  title: 'Desk <b>',
  email: 'bob@example.com',
  note: '\nOne\nTwo',
  price: -1.05,
  amount: 1234.5,
  day: '2027-01-02',
  born: new Date('2001-02-03T00:00:00Z'),
  meeting: new Date('2027-05-06T07:08:00Z'),
  time: '13:45',
  volume: 6,
  open: false,
  tags: ['a', 'c'],
  size: 'l',
  stars: 3,
  gift: true,
  plan: 3,
  days: [2],
  password: 'open sesame',
  address: { city: 'Bergen' }
};

async function editEverything(form) {
  for (const name of ['title', 'email', 'note', 'price', 'amount', 'password', 'address.city']) {
    await form.type(name, edited[name]);
  }
  await form.control('day').pressSequentially('01022027');
  for (const name of ['born', 'meeting', 'time']) await form.control(name).fill(edited[name]);
  await form.control('volume').press('ArrowRight');
  await form.control('open').press('Space');
  for (const tag of ['a', 'b', 'c']) await form.control('tags', tag).press('Space');
  for (const name of ['size', 'stars', 'gift']) await form.control(name, edited[name]).press('Space');
  await form.control('plan').press('ArrowDown');
  await form.control('days').selectOption(['2']);
}

/** The password is left out: it never comes back from the server. */
const { password, ...editedOnPage } = edited;

describeMarkups(['spread', 'hoisted', 'Field', 'bare form'], (markup) => {
  test('every kind of control shows its value, keeps its edit through a failed submit, and saves it', async ({
    form,
    server,
    page
  }) => {
    await form.open('/controls', { markup });
    expect(await form.shown()).toEqual(loaded);
    await form.expectState({ valid: true, dirty: false, changed: false });

    await editEverything(form);
    await form.type('email', 'bob');
    await form.save();
    await form.expectErrors({ email: 'must be a valid email address' });
    await expect(form.control('email')).toBeFocused();
    expect(await form.shown()).toEqual({ ...edited, email: 'bob', password: form.js ? password : '' });
    if (!form.js) expect(await page.content()).not.toContain(password);

    await form.type('email', edited.email);
    await form.type('password', password);
    await form.save();
    expect(await server.lastSaved()).toEqual(editedData);
    await form.expectState({ result: 'saved 1', dirty: false, changed: false });
    expect(await form.shown()).toEqual({ ...editedOnPage, amount: '1234.5', password: '' });
  });

  test('cleared controls save as blank, false and [], not as the stored values', async ({ form, server }) => {
    await form.open('/controls', { markup });
    for (const name of ['note', 'price', 'amount']) await form.type(name, '');
    for (const name of ['day', 'born', 'meeting', 'time']) await form.control(name).fill('');
    await form.control('open').press('Space');
    await form.control('tags', 'b').press('Space');
    await form.control('days').selectOption([]);
    await form.control('plan').selectOption('');
    await form.save();
    await form.expectErrors({ plan: 'must be present' });

    await form.control('plan').selectOption('1');
    await form.save();
    const { title, email, volume, size, stars, gift, address } = records.controls;
    const cleared = { open: false, tags: [], days: [], plan: 1 };
    expect(await server.lastSaved()).toEqual({
      title,
      email,
      volume,
      size,
      stars,
      gift,
      address,
      ...cleared
    });
  });

  test('values that nobody touched are saved exactly as loaded, three times over', async ({
    form,
    server
  }) => {
    const awkward = {
      title: ' two\r\nlines ',
      note: '\nLeading\r\nand CRLF\n',
      price: 1.234,
      amount: 0.1 + 0.2,
      born: new Date('1990-12-31T23:30:00.123Z'),
      meeting: new Date('2026-03-04T09:30:15.678Z'),
      time: '09:30:00',
      days: [3, 1]
    };
    await server.change('controls', awkward);
    await server.change('settings', { locale: 'de-DE', timeZone: 'Pacific/Auckland' });
    await form.open('/controls', { markup });
    await form.expectShown({ note: '\nLeading\nand CRLF\n', price: '1.234', days: ['1', '3'] });
    for (const name of ['title', 'note', 'price', 'amount', 'born', 'meeting', 'time']) {
      await form.control(name).focus();
    }
    await form.expectState({ dirty: false, changed: false });

    for (const count of [1, 2, 3]) {
      await form.save();
      await form.expectState({ result: `saved ${count}` });
    }
    const unchanged = { data: { ...records.controls, ...awkward }, changed: [], query: null };
    expect(await server.saves()).toEqual([unchanged, unchanged, unchanged]);
  });

  test('what was entered before the scripts arrived stays, is dirty and gets checked @js', async ({
    form,
    network,
    page,
    server
  }) => {
    const release = await network.openUnhydrated(`/controls?${new URLSearchParams({ markup })}`);
    await editEverything(form);
    await form.type('title', 'D');
    release();
    await form.hydrated();

    await form.expectErrors({ title: 'must be at least 2 characters' });
    expect(await form.shown()).toEqual({ ...edited, title: 'D' });
    await form.expectState({ dirty: true, changed: true });
    await page.keyboard.type('esk <b>');
    await form.save();
    expect(await server.lastSaved()).toEqual(editedData);
  });

  test('a reset button restores every control, the errors and dirtiness @js', async ({ form, server }) => {
    await form.open('/controls', { markup });
    await editEverything(form);
    await form.type('price', '1e');
    await form.control('day').press('Backspace');
    await form.control('tags', 'b').press('Space');
    await form.save();
    await form.expectErrors({
      price: 'must be a number',
      day: 'must be a date',
      tags: 'must have at most 2 items'
    });

    await form.press('Reset');
    await form.expectShown(loaded);
    await form.expectErrors({});
    await form.expectState({ valid: true, dirty: false, changed: false });
    await form.save();
    expect(await server.lastSaved()).toEqual(records.controls);
  });
});

describeMarkups(['spread', 'Field'], (markup) => {
  test('under de-DE, 1.234 is a fraction in a number control, and 1.234,5 is read in a text control', async ({
    form,
    server
  }) => {
    await server.change('settings', { locale: 'de-DE' });
    await form.open('/controls', { markup });
    await form.type('price', '1.234');
    await form.type('amount', '1.234');
    await form.save();
    // Only a script can see a `type` that the page wrote itself.
    const isKnown = form.js || markup === 'Field';
    const ambiguous = expect.stringContaining('is ambiguous');
    await form.expectErrors({ amount: ambiguous, ...(isKnown ? {} : { price: ambiguous }) });

    if (!isKnown) await form.type('price', '1.2340');
    await form.type('amount', '1.234,5');
    await form.save();
    expect(await server.lastSaved()).toMatchObject({ price: 1.234, amount: 1234.5 });
  });

  test('a number arrives as it was typed, and the caret never jumps @js', async ({ form, page, server }) => {
    await form.open('/controls', { markup });
    const keys = async (...presses) => {
      for (const key of presses) {
        await page.keyboard.press(key);
        await form.quiet();
      }
    };
    for (const name of ['price', 'amount']) {
      await form.type(name, '20.5');
      await keys('Backspace', '7');
      await form.expectShown({ [name]: '20.7' });
      await form.type(name, '');
      await keys(...'-1.05');
      await form.expectShown({ [name]: '-1.05' });
      await keys('ArrowLeft', 'ArrowLeft', 'ArrowLeft', '0', '2');
      await form.expectShown({ [name]: '-102.05' });
    }
    await form.control('title').press('Home');
    await keys('A', 'Space');
    await form.type('email', 'a');
    await keys('Space', 'Backspace', ...'@b.co');
    await form.save();
    expect(await server.lastSaved()).toMatchObject({
      price: -102.05,
      amount: -102.05,
      title: 'A Lamp',
      email: 'a@b.co'
    });
  });

  test('half-typed dates and unparsable numbers stay, and are not called blank @js', async ({
    form,
    page,
    server
  }) => {
    await server.change('controls', { day: undefined, price: undefined });
    await form.open('/controls', { markup });
    await form.control('day').pressSequentially('0102');
    await form.type('price', '1e');
    await form.type('amount', '12abc');
    await form.control('born').press('Backspace');
    await form.invalidate();
    await form.save();
    await form.expectErrors({
      day: 'must be a date',
      born: 'must be a date',
      price: 'must be a number',
      amount: 'must be a number'
    });
    await form.expectShown({ amount: '12abc' });

    await form.control('price').press('End');
    await page.keyboard.type('3');
    await form.type('amount', '12');
    await form.control('day').press('ArrowRight');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.type('2027');
    await form.control('born').pressSequentially('10');
    await form.save();
    expect(await server.lastSaved()).toMatchObject({
      price: 1000,
      day: '2027-01-02',
      born: new Date('1990-10-31')
    });
  });
});

test('every kind of control shows its value after a client-side navigation, and after a data reload @js', async ({
  form,
  page,
  server
}) => {
  await form.open('/elsewhere');
  await page.evaluate(() => window.app.goto('/controls?markup=hoisted'));
  await form.expectShown(loaded);
  await server.change('controls', editedData);
  await form.invalidate();
  await form.expectShown({ ...edited, amount: '1234.5', password: '' });
  await form.expectState({ dirty: false, changed: false });
});

for (const [kind, values] of Object.entries({ values: editedData, text: edited })) {
  test(`set() with ${kind} shows in every kind of control @js`, async ({ form, page, server }) => {
    await form.open('/controls');
    await page.evaluate((values) => {
      for (const [path, value] of Object.entries(values)) window.live.field(path).set(value);
    }, values);
    await form.expectErrors({});
    await form.expectShown({ ...edited, amount: `${values.amount}` });
    await form.save();
    expect(await server.lastSaved()).toEqual(editedData);
  });
}

test('a draft restores every kind of control @js', async ({ form, server }) => {
  await form.open('/controls', { draft: '' });
  await editEverything(form);
  await form.reload();
  await form.expectErrors({});
  await form.expectShown({ ...edited, password: '' });
  await form.save();
  expect(await server.lastSaved()).toEqual({ ...editedData, password: undefined });
});

test('what the browser shows after Back is what is saved', async ({ form, page, server }) => {
  await form.open('/controls');
  await editEverything(form);
  await form.open('/elsewhere');
  await page.goBack();
  await form.hydrated();
  await form.expectShown(editedOnPage);
  await form.save();
  expect(await server.lastSaved()).toEqual({ ...editedData, password: undefined });
});

test('disabled controls keep their stored values', async ({ form, server }) => {
  await form.open('/controls', { markup: 'Field', disabled: '' });
  await expect(form.control('open')).toBeDisabled();
  await form.save();
  expect(await server.lastSaved()).toEqual(records.controls);
});

test('a submit button may set a field, or go to an action of its own', async ({ form, server }) => {
  await form.open('/controls');
  await form.press('Save as small');
  await form.expectState({ result: 'saved 1', submitting: false });
  expect(await server.lastSaved()).toMatchObject({ size: 's' });
  await form.type('title', 'Desk');
  await form.press('Echo');
  await form.expectState({ echo: 'Desk' });
  expect(await server.saves()).toHaveLength(1);
});

test('form.submit() posts what is visible @js', async ({ form, page, server }) => {
  await form.open('/controls');
  await editEverything(form);
  await Promise.all([page.waitForEvent('load'), page.evaluate(() => document.forms[0].submit())]);
  expect(await server.lastSaved()).toEqual(editedData);
});

test('a half-typed date alone stops a submit by Enter @js', async ({ form, page, server }) => {
  await server.change('controls', { day: undefined });
  await form.open('/controls');
  await form.control('day').pressSequentially('0102');
  await page.keyboard.press('Enter');
  await form.expectErrors({ day: 'must be a date' });
  expect(await server.saves()).toEqual([]);
});

test('a textarea with a bare spread shows its text once hydrated, and saves it @js', async ({
  form,
  server
}) => {
  await form.open('/controls', { markup: 'bare textarea' });
  await form.expectShown({ note: loaded.note });
  await form.expectState({ dirty: false });
  await form.save();
  expect(await server.lastSaved()).toEqual(records.controls);
});

test('a spread puts only attributes on a control', async ({ form }) => {
  await form.open('/controls', { markup: 'hoisted' });
  await form.type('title', 'x');
  await form.save();
  await form.expectErrors({ title: 'must be at least 2 characters' });
  const attributes = await form.control('title').evaluate((control) => control.getAttributeNames());
  const expected = ['aria-describedby', 'aria-invalid', 'class', 'id', 'name'];
  expect(attributes.filter((name) => name !== 'value' && name !== 'autofocus').sort()).toEqual(expected);
});

test("the page's own handlers work on either side of the spread @js", async ({ form, page }) => {
  await form.open('/controls');
  await form.type('title', 'x');
  await form.type('email', 'yz');
  await expect(page.locator('[data-heard]')).toHaveText('1 2');
  await form.expectErrors({ title: 'must be at least 2 characters', email: 'must be a valid email address' });
});

test('what is visible is sent, also when autofill set it with no event @js', async ({
  form,
  page,
  server
}) => {
  await form.open('/controls');
  await page.evaluate((edited) => {
    for (const control of document.querySelectorAll('form [name]:not(button)')) {
      const value = edited[control.name];
      if (control.options)
        for (const option of control.options) option.selected = value.includes(option.value);
      else if (/checkbox|radio/.test(control.type)) control.checked = [value].flat().includes(control.value);
      else control.value = value;
    }
  }, edited);
  await form.save();
  expect(await server.lastSaved()).toEqual(editedData);
});

test('text that autofill set with no event survives a reply and a data reload @js', async ({
  form,
  network,
  server
}) => {
  await form.open('/controls');
  await network.hold();
  await form.type('title', 'x');
  const check = await network.next();
  await form.control('address.city').evaluate((control) => (control.value = 'Bergen'));
  await check.deliver();
  await network.open();
  await form.invalidate();
  await form.type('title', 'Desk');
  await form.save();
  expect(await server.lastSaved()).toMatchObject({ address: { city: 'Bergen' } });
});

test('fields may be named like the members of a form element or of a field', async ({ form, server }) => {
  await form.open('/names');
  await form.press('Append');
  const names = Object.keys(await form.shown());
  expect(names).toEqual(
    expect.arrayContaining(['action', 'method', 'reset', 'id', 'ref', 'value', 'error', 'rows.0.length'])
  );
  await form.save();
  await form.expectErrors(Object.fromEntries(names.map((name) => [name, 'must be present'])));
  if (form.js) {
    await form.press('Reset');
    await form.expectErrors({});
    await form.press('Append');
  }

  for (const name of names) await form.control(name).fill(`my ${name}`);
  await form.posting(() => form.control('action').press('Enter'));
  await form.expectState({ result: 'saved 1', submitting: false });
  const fields = (prefix) =>
    Object.fromEntries(
      names.filter((name) => !name.includes('.')).map((name) => [name, `my ${prefix}${name}`])
    );
  expect(await server.lastSaved()).toEqual({ ...fields(''), rows: [fields('rows.0.')] });
});

test.describe('in a browser far from the form’s zone', () => {
  test.use({ timezoneId: 'America/Los_Angeles' });

  test('a calendar day never moves, and a time is read in the form’s zone', async ({ form, server }) => {
    await server.change('settings', { timeZone: 'Asia/Tokyo' });
    await form.open('/controls');
    await form.expectShown({ born: '1990-12-31', meeting: '2026-03-04T18:30' });
    await form.control('born').fill('2000-01-01');
    await form.control('meeting').fill('2026-03-05T09:00');
    await form.save();
    expect(await server.lastSaved()).toMatchObject({
      born: new Date('2000-01-01'),
      meeting: new Date('2026-03-05')
    });
    await form.expectShown({ born: '2000-01-01', meeting: '2026-03-05T09:00' });
  });
});
