import { describe, expect, test } from 'vitest';
import { forgetStorage, serveNote, show, ways } from './note.js';

forgetStorage();

async function loseReply({ hold }, page, start = page.live.submit) {
  (await hold(start)).lose();
  await page.atRest();
}

describe('after a lost reply, an id passes to another page load', () => {
  test.each([
    ['Lamp', false, 1],
    ['Rug', false, 2],
    ['Lamp', true, 1],
    ['Rug', true, 2]
  ])('only with the same values: %s, with drafts %s', async (title, drafts, entries) => {
    const server = await serveNote({ replays: true });
    const first = show(server.form, { drafts });
    first.type('title', 'Lamp');
    await loseReply(server, first);
    first.close();
    if (drafts) sessionStorage.clear();

    const second = show(await server.loadAfresh(), { drafts });
    second.type('title', title);
    await second.live.submit();
    expect([server.db.record.title, server.db.ids.length, second.live.outcome]).toEqual([
      title,
      entries,
      'saved'
    ]);
  });

  test('not once it has been tried with other values too', async () => {
    const server = await serveNote({ replays: true });
    const first = show(server.form);
    for (const title of ['Lamp', 'Rug']) {
      first.type('title', title);
      await loseReply(server, first);
    }
    const second = show(await server.loadAfresh());
    second.type('title', 'Rug');
    await second.live.submit();
    expect(server.db.record.title).toBe('Rug');
  });
});

describe.each(ways)('a save whose reply was lost, with %o', (way) => {
  async function mendTypo(options, props) {
    const server = await serveNote({ ...way, sorts: true, ...options });
    const page = show(server.form, props);
    page.live.field('title').set('Tpyo ');
    await loseReply(server, page, () => {
      page.rows.remove(0);
      page.rows.append({ name: 'nwe ' });
      void page.live.submit();
    });
    page.live.field('title').set('Typo');
    page.live.field(`rows.${page.names().indexOf('nwe ')}.name`).set('new');
    await page.live.submit();
    await page.atRest();
    return { ...server, page };
  }

  test('is answered by replay, and later edits stay unsaved unless the form merges', async () => {
    const { db, page } = await mendTypo({ replays: true });
    const { values, changed, outcome } = page.live;
    expect([values.title, page.names().toSorted(), outcome]).toEqual(['Typo', ['new', 'two'], 'saved']);
    expect([db.record.title, changed]).toEqual(way.conflicts ? ['Typo', false] : ['Tpyo', true]);
    await page.live.submit();
    expect([db.record.title, db.names()]).toEqual(['Typo', ['new', 'two']]);
  });

  test.each([true, false])('has its later edits saved under autosave, with replay %s', async (replays) => {
    const { db, page } = await mendTypo({ replays }, { autosaves: true });
    expect([db.record.title, db.names(), page.live.changed]).toEqual(['Typo', ['new', 'two'], false]);
  });

  test('stores no row twice without replay, and does not clash with itself', async () => {
    const { db, page } = await mendTypo();
    expect([db.record.title, db.names(), page.live.outcome]).toEqual(['Typo', ['new', 'two'], 'saved']);
    if (way.keys) expect(db.record.rows.map(({ id }) => id)).toEqual([3, 2]);
  });

  test('is saved with its later edits if it never arrived', async () => {
    const { form, db, line } = await serveNote({ ...way, replays: true });
    const page = show(form);
    page.rows.append({ name: 'nwe' });
    line.isDown = true;
    await page.live.submit();
    line.isDown = false;
    page.type('rows.2.name', 'new');
    await page.live.submit();
    expect([db.names(), db.ids.length]).toEqual([['one', 'two', 'new'], 1]);
  });
});
