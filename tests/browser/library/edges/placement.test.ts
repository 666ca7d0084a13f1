import { expect, test } from '../harness/index.js';

const invalid = 'must be a valid email address';

test.describe("a layout's form with a route", () => {
  for (const kind of ['keyed', 'unkeyed']) {
    test(`that is ${kind} keeps its input and error across navigation, and saves in place @js`, async ({
      form,
      page,
      server
    }) => {
      await form.open('/news/home', { [kind]: '' });
      await form.type('email', 'ada@');
      await form.expectErrors({ email: invalid });
      await page.getByRole('link', { name: 'Sport' }).click();
      await expect(page.getByRole('heading')).toHaveText('sport');
      await form.expectShown({ email: 'ada@' });
      await form.expectErrors({ email: invalid });

      await form.type('email', 'ada@example.com');
      await form.save();
      await form.expectState({ result: 'saved 1' });
      await expect(page).toHaveURL(`/news/sport?${kind}=`);
      const { records } = await server.store();
      expect(records['letter-weekly'].email).toBe(kind === 'keyed' ? 'ada@example.com' : 'old@example.com');
    });
  }

  test('posts to that route with its key @no-js', async ({ form, page, server }) => {
    await form.open('/news/home');
    await form.type('email', 'ada@');
    await form.save();
    await expect(page.getByRole('heading')).toHaveText('letter');
    await form.expectErrors({ email: invalid });
    await form.type('email', 'ada@example.com');
    await form.save();
    await form.expectState({ result: 'saved 1' });
    expect((await server.store()).records['letter-weekly']).toEqual({ email: 'ada@example.com' });
  });
});

test("a keyed form that submits to another page's action sends its key", async ({ form, server }) => {
  await form.open('/several/afar');
  await form.type('text', 'From afar');
  await form.press('Save');
  await expect.poll(async () => (await server.store()).records['note-b'].text).toBe('From afar');
});

test('streamed forms keep their edits and results while the data loads again @js', async ({
  form,
  server
}) => {
  await form.open('/several/streamed');
  const [a, b] = ['a', 'b'].map((name) => form.within(`[data-note=${name}]`));
  await b.type('text', 'x');
  await b.expectErrors({ text: 'must be at least 2 characters' });
  await a.type('text', 'Saved');
  await server.change('note-b', { mood: 'busy' });
  await a.press('Save');

  await b.expectShown({ text: 'x', mood: 'busy' });
  await b.expectErrors({ text: 'must be at least 2 characters' });
  await a.expectState({ result: 'saved 1', changed: false, submitting: false });
  await a.expectShown({ text: 'Saved' });

  await server.change('note-a', { text: 'Newer' });
  await form.invalidate();
  await a.expectShown({ text: 'Newer' });
  await a.expectState({ result: 'saved 1' });
  await b.expectShown({ text: 'x' });
});

test('a streamed form that the user left starts afresh on return @js', async ({ form, page }) => {
  await form.open('/several/streamed');
  const a = form.within('[data-note=a]');
  await a.type('text', 'Abandoned');
  await page.getByRole('link', { name: 'Elsewhere' }).click();
  await expect(page.getByRole('heading')).toHaveText('Elsewhere');
  await page.evaluate(() => window.app.goto('/several/streamed'));
  await a.expectShown({ text: 'Note A' });
});
