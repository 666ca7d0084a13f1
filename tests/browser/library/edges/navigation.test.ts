import { expect, test } from '../harness/index.js';

const link = (page, id) => page.getByRole('link', { name: `To ${id}` });
const texts = async (server) => {
  const { records } = await server.store();
  return [records['note-a'].text, records['note-b'].text];
};

/** Lets the server answer the next load of a page's data, and holds the answer back until `release` is called. */
async function holdLoad(page, start) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  let onAnswer;
  const answered = new Promise((resolve) => (onAnswer = resolve));
  const hold = async (route) => {
    const response = await route.fetch();
    onAnswer();
    await released;
    await route.fulfill({ response });
  };
  await page.route('**/__data.json*', hold, { times: 1 });
  await start();
  await answered;
  return release;
}

async function openSecond(form, page, query) {
  await form.open('/notes/a', query);
  await link(page, 'b').click();
  await form.expectShown({ text: 'Note B' });
}

const back = (page) => () => page.evaluate(() => history.back());

test.describe('@js', () => {
  test('requests go to the record on the page while Back loads another', async ({ form, page, server }) => {
    await openSecond(form, page);
    await form.type('text', 'For B');
    const release = await holdLoad(page, back(page));
    await form.save();
    release();
    await expect(page.getByRole('heading')).toHaveText('Note a');
    await form.expectShown({ text: 'Note A' });
    expect(await texts(server)).toEqual(['Note A', 'For B']);
  });

  test('so does that of a button with an action of its own', async ({ form, page, server }) => {
    await openSecond(form, page);
    const release = await holdLoad(page, back(page));
    await form.press('Mark');
    await expect.poll(() => server.saves()).toEqual([{ marked: 'b' }]);
    release();
  });

  test('a link that is clicked after typing is followed, and its page has what was saved', async ({
    form,
    network,
    page
  }) => {
    await form.open('/notes/a', { autosave: '' });
    await form.type('text', 'Typed');
    await network.hold();
    const release = await holdLoad(page, () => link(page, 'b').click());
    await network.open();
    await form.expectState({ result: 'saved 1', submitting: false });
    release();
    await expect(page.getByRole('heading')).toHaveText('Note b');
    await expect(page.locator('output')).toHaveText('Typed');
  });

  const ways = {
    Back: (page) => back(page)(),
    'a key that closes the form': (page) => page.keyboard.press('Escape')
  };
  for (const [way, leave] of Object.entries(ways)) {
    test(`autosave stores the focused text on ${way}, and the guard is silent`, async ({
      form,
      page,
      server
    }) => {
      const asked = [];
      page.on('dialog', (dialog) => (asked.push(dialog.message()), dialog.accept()));
      await openSecond(form, page, { autosave: '', guard: '' });
      await form.type('text', 'Focused');
      await leave(page);
      await expect.poll(() => texts(server)).toEqual(['Note A', 'Focused']);
      expect(asked).toEqual([]);
    });
  }

  test('a page that was preloaded before a save is loaded again', async ({ form, page }) => {
    await form.open('/notes/a', { reload: 'form', hover: '' });
    await Promise.all([page.waitForResponse('**/__data.json*'), link(page, 'b').hover()]);
    await form.type('text', 'Newer');
    await page.keyboard.press('Enter');
    await form.expectState({ result: 'saved 1', submitting: false });
    await link(page, 'b').click();
    await expect(page.getByRole('heading')).toHaveText('Note b');
    await expect(page.locator('output')).toHaveText('Newer');
  });

  test('data that was asked for before a save does not undo it', async ({ form, page }) => {
    await form.open('/notes/a', { reload: 'form' });
    const release = await holdLoad(page, () =>
      page.evaluate(() => void (window.loaded = window.app.invalidateAll()))
    );
    await form.type('text', 'Newer');
    await form.save();
    release();
    await page.evaluate(() => window.loaded);
    await form.settle();
    await form.expectShown({ text: 'Newer' });
  });

  test('Enter that is held down submits once', async ({ form, network, page }) => {
    await form.open('/notes/a');
    await form.type('text', 'x');
    for (let repeat = 0; repeat < 3; repeat++) {
      await page.keyboard.down('Enter');
      await form.quiet();
    }
    await page.keyboard.up('Enter');
    expect(network.submits).toHaveLength(1);
  });
});

test.describe('the leave guard @js', () => {
  let asked;

  test.beforeEach(({ page }) => {
    asked = [];
    page.on('dialog', (dialog) => (asked.push(dialog.message()), dialog.dismiss()));
  });

  test('asks about text that is typed while a save reloads the page', async ({ form, page }) => {
    await form.open('/notes/a', { guard: '' });
    await form.type('text', 'Saved');
    const release = await holdLoad(page, () => page.keyboard.press('Enter'));
    await page.keyboard.type(' and more');
    await link(page, 'b').click();
    await expect.poll(() => asked).toEqual(['Leave?']);
    release();
    await form.quiet();
    await form.expectShown({ text: 'Saved and more' });
  });

  test('asks about text that an autosave is known not to store', async ({ form, page }) => {
    await openSecond(form, page, { autosave: '', guard: '' });
    await form.type('text', 'x');
    await form.quiet();
    await back(page)();
    await expect.poll(() => asked).toEqual(['Leave?']);
  });

  test('does not ask about a navigation that keeps the form', async ({ form, page }) => {
    await form.open('/notes/a', { guard: '', key: 'a' });
    await form.type('text', 'Unsaved');
    await link(page, 'a').click();
    await page.evaluate(() => window.app.goto(`${location.href}&sort=date`));
    await form.expectShown({ text: 'Unsaved' });
    expect(asked).toEqual([]);
  });

  test('asks afterwards if the form has gone all the same, and brings it back', async ({ form, page }) => {
    await form.open('/notes/a', { guard: '', key: 'a' });
    await form.type('text', 'Unsaved');
    await page.evaluate(() => void window.app.goto('?guard=&key=b'));
    await expect.poll(() => asked).toEqual(['Leave?']);
    await expect(page).toHaveURL(/key=a/);
    await form.expectShown({ text: 'Unsaved' });
  });

  test('does not ask about a form in a layout that stays', async ({ form, page }) => {
    await form.open('/news/world', { guard: '' });
    await form.type('email', 'unsaved');
    await page.getByRole('link', { name: 'Sport' }).click();
    await expect(page).toHaveURL(/sport/);
    await form.expectShown({ email: 'unsaved' });
    expect(asked).toEqual([]);
  });
});
