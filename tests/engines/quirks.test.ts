import { expect, test } from './harness.js';

for (const name of ['price', 'weight']) {
  test(`a ${name} begun before hydration is finished after it @js`, async ({ form, server }) => {
    const hydrate = await form.openHeld('/article/Plain');
    await form.type('title', 'early');
    await form.click('featured');
    await form.type(name, '20.');
    await hydrate();
    await form.quiet();
    await form.keys('5');
    await form.save();
    expect(await server.lastSaved()).toMatchObject({ title: 'early', featured: false, [name]: 20.5 });
  });
}

test('Reset clears a half-typed date and a number that cannot be read @js', async ({ form, server }) => {
  await form.open('/article/Plain');
  await form.typeParts('day', '06', '08');
  await form.type('price', '1e');
  await form.keys('Tab');
  await form.press('Reset');
  const unreadable = () =>
    [...document.querySelectorAll('input')]
      .filter((input) => input.validity.badInput)
      .map((input) => input.name);
  await expect.poll(() => form.evaluate(unreadable)).toEqual([]);
  await form.save();
  expect(await server.saves()).toMatchObject([{ changed: [] }]);
});

test('a half-typed date is an error, not a blank @js', async ({ form, server }) => {
  await form.open('/article/Plain');
  await form.typeParts('day', '06', '08');
  await form.focus('title');
  await form.save();
  await form.expectErrors({ day: expect.stringContaining('date') });
  expect(await server.saves()).toEqual([]);
});

test('letters in a number control are an error, not a blank @js', async ({ form, server }) => {
  await form.open('/article/Plain');
  await form.type('price', '12abc');
  await form.keys('Tab');
  await form.save();
  await form.expectErrors({ price: expect.stringContaining('number') });
  expect(await server.saves()).toEqual([]);
});

test('letters in a number control are posted as a blank, but a text control gets a message @no-js', async ({
  form,
  server
}) => {
  await form.open('/article/Plain');
  await form.type('price', '12abc');
  await form.save();
  expect(await server.saves()).toHaveLength(1);
  expect((await server.lastSaved()).price).toBeUndefined();

  await form.type('weight', '12abc');
  await form.save();
  await form.expectErrors({ weight: expect.stringContaining('number') });
});

test('a submit ends when Space was released away from the button that it went down on @js', async ({
  form
}) => {
  await form.open('/article/Plain');
  await form.evaluate(() => document.querySelector('button').focus());
  await form.browser.keys([
    { type: 'down', key: ' ' },
    { type: 'down', key: 'Tab' },
    { type: 'up', key: 'Tab' },
    { type: 'up', key: ' ' }
  ]);
  await form.quiet();
  await form.type('title', 'x');
  await form.keys('Enter');
  await form.expectErrors({ title: 'must be at least 2 characters' });
  await form.type('title', 'mended');
  await form.keys('Enter');
  await form.expectState({ submitting: false, changed: false, values: { title: 'mended' } });
});
