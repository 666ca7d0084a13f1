import { describe, expect, test, vi } from 'vitest';
import { forgetStorage, serveNote, show, until, ways } from './note.js';

forgetStorage();

const endings = {
  closes: (page) => page.close(),
  'is reset': (page) => page.live.reset(),
  'turns to another record': (page, form) => page.receive({ ...form, identity: 'other' })
};

describe.each(Object.keys(endings))('a form that %s', (ending) => {
  test.each(ways)('still sends the save that waits for another, and no later edit, with %o', async (way) => {
    const { form, db, hold } = await serveNote(way);
    const page = show(form);
    page.rows.append({ name: 'three' });
    const first = await hold(page.live.submit);
    page.rows.remove(0);
    page.type('rows.1.name', 'third');
    const second = page.live.submit();
    await new Promise((resume) => setTimeout(resume));
    page.live.field('title').set('Not asked for');
    page.rows.remove(0);
    await endings[ending](page, form);
    first.deliver();
    await second;
    expect([db.record.title, db.names(), db.ids.length]).toEqual(['Old', ['two', 'third'], 2]);
  });

  test('sends a save that was asked for in the same moment', async () => {
    const { form, db } = await serveNote();
    const page = show(form);
    page.type('title', 'Last words');
    const save = page.live.submit();
    await endings[ending](page, form);
    await save;
    expect(db.record.title).toBe('Last words');
  });
});

describe('under autosave', () => {
  test.each(['closes', 'turns to another record'])(
    'the focused text is saved when the form %s',
    async (ending) => {
      const { form, db } = await serveNote();
      const page = show(form, { autosaves: true });
      page.type('title', 'Half a th');
      await endings[ending](page, form);
      await until(() => expect(db.record.title).toBe('Half a th'));
    }
  );

  test('a row that is removed, moved or added whole is saved, and a blank one waits', async () => {
    const { form, db } = await serveNote();
    const page = show(form, { autosaves: true });
    const steps = [
      [() => page.rows.append({ name: 'three' }), ['one', 'two', 'three']],
      [() => page.rows.remove(0), ['two', 'three']],
      [() => page.rows.move(0, 1), ['three', 'two']],
      [() => page.rows.append(), ['three', 'two']]
    ];
    for (const [step, names] of steps) {
      step();
      await page.atRest();
      expect([db.names(), page.live.outcome]).toEqual([names, 'saved']);
    }
  });

  async function failedOffline() {
    const server = await serveNote();
    const page = show(server.form, { autosaves: true });
    server.line.isDown = true;
    page.enter('title', 'Offline');
    await page.atRest();
    server.line.isDown = false;
    return { ...server, page };
  }

  test('a failure outlasts checks and loads, until the save is sent again online', async () => {
    const { page, db, load } = await failedOffline();
    await page.live.validate();
    await page.receive(await load());
    await page.atRest();
    expect(page.live.failure).toMatchObject({ status: 0 });

    dispatchEvent(new Event('online'));
    await page.atRest();
    expect([db.record.title, db.ids.length, page.live.failure]).toEqual(['Offline', 1, null]);
  });

  test('a save is sent again online though its form has closed', async () => {
    const { page, db } = await failedOffline();
    page.close();
    dispatchEvent(new Event('online'));
    await until(() => expect(db.record.title).toBe('Offline'));
  });

  test('a save that failed is not sent again once the next has been stored', async () => {
    const { form, db, hold } = await serveNote();
    const page = show(form, { autosaves: true });
    const first = await hold(() => page.tick('a'));
    page.tick('b');
    first.lose();
    await page.atRest();
    dispatchEvent(new Event('online'));
    await page.atRest();
    expect([db.record.tags, db.ids.length]).toEqual([['c'], 2]);
  });

  test('a timer that outlives its form still saves', async () => {
    const { form, db } = await serveNote();
    const page = show(form);
    page.type('title', 'Late');
    page.close();
    await page.live.autosave();
    expect(db.record.title).toBe('Late');
  });

  test('a form that is opened again has the text that was refused meanwhile, with its error', async () => {
    const { form, hold } = await serveNote();
    const onRefused = vi.fn();
    const page = show(form, { autosaves: true, options: { onRefused } });
    const save = await hold(() => page.enter('title', 'x'));
    page.close();
    save.deliver();
    await until(() => expect(onRefused).toHaveBeenCalledOnce());
    const title = show(form).live.field('title');
    expect([title.value, title.error]).toEqual(['x', 'must be at least 2 characters']);
  });
});

test.each([
  ['lost', 'Fine', 'lose', 'The server could not be reached.'],
  ['refused', 'x', 'deliver', 'title must be at least 2 characters']
])(
  'a save that is %s after its form has closed is told of when that opens',
  async (_, title, fate, message) => {
    const { form, hold } = await serveNote();
    const page = show(form);
    page.type('title', title);
    const save = await hold(page.live.submit);
    page.close();
    save[fate]();
    await page.atRest();
    expect(show(form).live.failure.message).toBe(message);
  }
);

test('the browser asks before it unloads a save that has not left', async () => {
  const { form, hold } = await serveNote();
  const page = show(form, { autosaves: true });
  const mayUnload = () => dispatchEvent(new Event('beforeunload', { cancelable: true }));
  const first = await hold(() => page.tick('a'));
  expect(mayUnload()).toBe(true);
  page.tick('b');
  await until(() => expect(mayUnload()).toBe(false));
  first.deliver();
  await page.atRest();
  expect(mayUnload()).toBe(true);
});
