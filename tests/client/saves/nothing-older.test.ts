import { describe, expect, test } from 'vitest';
import { forgetStorage, serveNote, show, ways } from './note.js';

forgetStorage();

describe.each(ways)('with %o', (way) => {
  test('a save that follows a reset or a reopening keeps what the one before it stored', async () => {
    for (const isReset of [true, false]) {
      const { form, db, hold } = await serveNote(way);
      let page = show(form);
      page.type('title', 'First');
      page.type('body', 'Kept');
      page.rows.remove(0);
      page.rows.append({ name: 'three' });
      const first = await hold(page.live.submit);
      if (isReset) page.live.reset();
      else page = (page.close(), show(form));

      page.type('title', 'Second');
      page.type('rows.1.name', 'second');
      page.rows.append({ name: 'four' });
      const second = page.live.submit();
      if (isReset) {
        // The second save has its values by now.
        await new Promise((resume) => setTimeout(resume));
        page.rows.append({ name: 'later' });
      }
      first.deliver();
      await second;
      const { title, body } = db.record;
      expect([title, body, db.names().toSorted()]).toEqual(['Second', 'Kept', ['four', 'second', 'three']]);
      page.close();
    }
  });

  test('a reset during a save ends with what was saved', async () => {
    const { form, hold } = await serveNote(way);
    const page = show(form);
    page.type('title', 'New');
    const save = await hold(page.live.submit);
    page.live.reset();
    save.deliver();
    await expect.poll(() => [page.control('title').value, page.live.changed]).toEqual(['New', false]);
  });

  const departures = {
    'before the reply': async (page, save) => (page.close(), save.deliver(), page.atRest()),
    'after the reply': async (page, save) => (save.deliver(), await page.atRest(), page.close()),
    'for good, with no reply': async (page) => (dispatchEvent(new Event('pagehide')), page.close())
  };
  test.each(Object.keys(departures))(
    'a draft brings no saved row twice if the page is left %s',
    async (when) => {
      const { form, db, hold, loadAfresh } = await serveNote({ ...way, sorts: true });
      const page = show(form, { drafts: true });
      page.rows.remove(0);
      page.rows.append({ name: 'new' });
      const save = await hold(page.live.submit);
      page.type('rows.1.name', 'newer');
      await departures[when](page, save);

      const back = show(await loadAfresh(), { drafts: true });
      await back.live.submit();
      expect([db.names(), back.live.outcome]).toEqual([['newer', 'two'], 'saved']);
    }
  );

  test('a load that has another value unticked leaves the ticks as they are', async () => {
    const { form, db, load } = await serveNote(way);
    const page = show(form);
    page.tick('a');
    db.change({ tags: ['b', 'c'] });
    await page.receive(await load());
    expect(page.live.values.tags).toEqual(['b', 'c']);
  });

  test('the focused control keeps its text through an autosave and a load, until it is left', async () => {
    const { form, db, load } = await serveNote(way);
    const page = show(form);
    page.type('title', 'green ');
    await page.live.autosave();
    await page.receive(await load());
    await page.atRest();
    expect([page.control('title').value, page.live.changed]).toEqual(['green ', false]);

    page.type('title', `${page.control('title').value}tea `);
    await page.live.autosave();
    page.control('body').focus();
    const staysUntidied = way.reload === false && !way.conflicts;
    await expect.poll(() => page.control('title').value).toBe(staysUntidied ? 'green tea ' : 'green tea');
    expect(db.record.title).toBe('green tea');
  });
});

describe.each(ways.filter(({ reload }) => reload !== 'page'))('data from before a save with %o', (way) => {
  test.each(['lands', 'is mounted'])('is not believed when it %s after it', async (how) => {
    const { form, db, load } = await serveNote(way);
    let page = show(form);
    const older = await load();
    page.rows.append({ name: 'three' });
    await page.live.submit();
    if (how === 'lands') await page.receive(older);
    else page = (page.close(), show(older));
    page.type('title', 'Next');
    await page.live.submit();
    expect([db.record.title, db.names()]).toEqual(['Next', ['one', 'two', 'three']]);
  });

  test('does not keep newer data from showing', async () => {
    const { form, db, load } = await serveNote(way);
    const page = show(form);
    await page.live.submit();
    db.change({ title: 'Theirs' });
    await page.receive(await load());
    await expect.poll(() => page.live.values.title).toBe('Theirs');
  });
});

test.each(['before', 'after'])('a save leaves the draft that another tab wrote %s its own', async (when) => {
  const { form, loadAfresh } = await serveNote();
  const [saving, other] = [show(form, { drafts: true }), show(await loadAfresh(), { drafts: true })];
  const edits = [
    () => (other.type('body', 'Unsaved'), other.close()),
    () => (saving.type('title', 'Saved'), dispatchEvent(new Event('pagehide')))
  ];
  for (const edit of when === 'before' ? edits : edits.toReversed()) edit();
  await saving.live.submit();

  const { live, draft } = show(await loadAfresh(), { drafts: true });
  expect([live.values.title, live.values.body, draft.restored]).toEqual(['Saved', 'Unsaved', true]);
});

test('a draft of version 2 opens whole, with its id', async () => {
  const { form, db } = await serveNote({ conflicts: 'merge' });
  const rows = [{ ref: '2' }, { ref: -1, edits: { fields: { name: { dirty: true, value: 'new' } } } }];
  const fields = {
    title: { dirty: true, value: 'Drafted' },
    rows: { dirty: true, rows, loaded: ['1', '2'] }
  };
  const draft = { v: 2, id: 'released', base: form.values, edits: { fields } };
  localStorage.setItem(`live-form::${form.identity}`, JSON.stringify(draft));
  await show(form, { drafts: true }).live.submit();
  expect([db.record.title, db.names(), db.ids]).toEqual(['Drafted', ['two', 'new'], ['released']]);
});

test('an edit keeps its branch when data comes in which somebody else has chosen another', async () => {
  const { db, form, load } = await serveNote();
  const page = show(form);
  page.type('pay.number', '2');
  db.change({ title: 'Theirs', pay: { kind: 'bank', iban: 'NO1' } });
  await page.receive(await load());
  await page.live.submit();
  expect(db.record).toMatchObject({ title: 'Theirs', pay: { kind: 'card', number: '2' } });
});
