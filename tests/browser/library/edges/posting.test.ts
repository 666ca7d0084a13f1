import { expect, records, test } from '../harness/index.js';

const short = 'must be at least 2 characters';

test.describe('what the form would post counts', () => {
  test('from hidden inputs, for a list and a boolean', async ({ form, server }) => {
    await server.change('article', { featured: false });
    await form.open('/article/Hidden');
    await form.save();
    expect(await server.lastSaved()).toEqual({ ...records.article, tags: ['tech', 'art'], featured: true });
  });

  test('from hidden inputs that change or go, with no event @js', async ({ form, server }) => {
    await form.open('/article/Hidden');
    await form.press('Drop tech');
    await form.press('Flip');
    await form.save();
    expect(await server.lastSaved()).toMatchObject({ tags: ['art'], featured: false });
    await form.press('Drop art');
    await form.press('Flip');
    await form.save();
    expect(await server.lastSaved()).toMatchObject({ tags: [], featured: true });
  });

  test('from a custom element and a formdata listener @js', async ({ form, server }) => {
    await form.open('/article/Foreign');
    await form.save();
    expect(await server.lastSaved()).toMatchObject({ town: 'Bergen', body: 'From a listener' });
  });
});

test.describe('a control outside the form element', () => {
  test('is live, and keeps its text when it unmounts @js', async ({ form, server }) => {
    await form.open('/article/Outside');
    await form.type('title', 'x');
    await form.control('body').fill('Far too long for this field');
    await form.expectErrors({ title: short, body: 'must be at most 20 characters' });
    await form.type('title', 'Tied');
    await form.type('body', 'Portal');
    await form.press('Toggle');
    await form.save();
    expect(await server.lastSaved()).toMatchObject({ title: 'Tied', body: 'Portal' });
    await form.press('Toggle');
    await form.expectShown({ title: 'Tied', body: 'Portal' });
  });

  test('can be unticked or typed in, and takes the focus when it fails', async ({ form, server }) => {
    await form.open('/article/Outside');
    await form.control('featured').uncheck();
    await form.control('tags', 'news').uncheck();
    await form.type('town', 'Bergen');
    await form.type('title', 'x');
    await form.save();
    await expect(form.control('title')).toBeFocused();
    await form.expectShown({ featured: false, tags: [] });
    await form.type('title', 'Tied');
    await form.type('town', 'Bergen');
    await form.save();
    expect(await server.lastSaved()).toMatchObject({
      title: 'Tied',
      featured: false,
      tags: [],
      town: 'Bergen'
    });
  });
});

test.describe('a select', () => {
  for (const options of ['keyed', 'unkeyed']) {
    test(`whose ${options} options no longer have the choice counts as blank @js`, async ({
      form,
      server
    }) => {
      await server.change('article', { tags: ['news', 'tech'] });
      await form.open('/article/Towns', { [options]: '' });
      await form.control('country').selectOption('Sweden');
      await form.expectShown({ town: '', tags: ['tech'] });
      await form.save();
      expect(await server.lastSaved()).toEqual({
        ...records.article,
        country: 'Sweden',
        town: undefined,
        tags: ['tech']
      });
    });
  }

  test('that never had the stored choice counts as blank', async ({ form, server }) => {
    await server.change('article', { town: 'Atlantis' });
    await form.open('/article/Towns');
    await form.save();
    expect(await server.lastSaved()).toEqual({ ...records.article, town: undefined });
  });

  test('whose options arrive late finds the stored choice, even after a check @js', async ({
    form,
    page,
    server
  }) => {
    await form.open('/article/Towns', { late: '' });
    await page.evaluate(() => window.live.validate('country'));
    await form.press('Fetch');
    await form.expectShown({ town: 'Oslo', tags: ['news'] });
    await form.expectState({ changed: false });
    await form.save();
    expect(await server.lastSaved()).toEqual(records.article);
  });
});

test.describe("a button's value", () => {
  test('is not part of a later submit when its own fails validation', async ({ form, server }) => {
    await form.open('/article/Buttons');
    await form.type('title', 'x');
    for (const button of ['Publish', 'Demote']) {
      await form.press(button);
      await form.expectErrors({ title: short });
    }
    await form.type('title', 'Mended');
    await form.save();
    expect(await server.lastSaved()).toEqual({ ...records.article, title: 'Mended' });
  });

  test('is not part of Enter after a rejection, and counts when pressed again', async ({ form, server }) => {
    await server.change('settings', { rejection: 'Closed today' });
    await form.open('/article/Buttons');
    await form.press('Publish');
    await form.expectState({ formErrors: ['Closed today'], submitting: false });
    await server.change('settings', { rejection: undefined });
    await form.posting(() => form.control('title').press('Enter'));
    await form.expectState({ result: 'saved 1', submitting: false });
    await form.press('Publish');
    await form.expectState({ result: 'saved 2' });
    expect((await server.saves()).map(({ data }) => data.intent)).toEqual([undefined, 'publish']);
  });

  test('is not part of a later submit when its own breaks @js', async ({ form, server }) => {
    await server.change('settings', { outage: 'Try later' });
    await form.open('/article/Buttons');
    await form.press('Publish');
    await form.expectState({ failure: { status: 503, message: 'Try later' }, submitting: false });
    await server.change('settings', { outage: undefined });
    await form.save();
    expect(await server.lastSaved()).toEqual(records.article);
  });
});

test('the leave guard sees an editor that writes a hidden input with no event @js', async ({
  form,
  page
}) => {
  const questions = [];
  page.on('dialog', (dialog) => (questions.push(dialog.message()), dialog.dismiss()));
  const leave = () => page.getByRole('link', { name: 'Elsewhere' }).click();
  await form.open('/article/Editor');
  await page.getByRole('textbox').fill('Rewritten');
  await leave();
  await expect.poll(() => questions).toEqual(['Leave the article?']);

  await form.save();
  await leave();
  await expect(page.getByRole('heading')).toHaveText('Elsewhere');
  expect(questions).toHaveLength(1);
});
