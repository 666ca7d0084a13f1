import { describe, expect, test, vi } from 'vitest';
import { forgetStorage, serveNote, show, until, ways } from './note.js';

forgetStorage();

const preview = (page) => page.tick('preview');

describe.each(ways)('with %o', (way) => {
  test('a button gives its result and leaves the edits, which the next save stores once', async () => {
    const { db, form } = await serveNote({ ...way, replays: true });
    const onSaved = vi.fn();
    const page = show(form, { options: { onSaved } });
    page.type('title', 'New');
    page.rows.append({ name: 'three' });
    preview(page);
    await until(() => expect(page.live.result).toBe('New'));
    await page.atRest();
    const { changed, outcome, failure } = page.live;
    expect({ changed, outcome, failure }).toEqual({ changed: true, outcome: null, failure: null });
    expect([db.ids, onSaved.mock.calls]).toEqual([[], []]);

    await page.live.submit();
    expect([db.record.title, db.names(), db.ids.length]).toEqual(['New', ['one', 'two', 'three'], 1]);
  });

  test('a button waits for the save before it, and takes the place of none', async () => {
    const { db, form, hold } = await serveNote(way);
    const page = show(form);
    page.rows.append({ name: 'three' });
    const reply = await hold(page.live.submit);
    page.type('title', 'New');
    preview(page);
    reply.deliver();
    await until(() => expect(page.live.result).toBe('New'));
    expect([db.record.title, db.names(), page.live.changed]).toEqual(['Old', ['one', 'two', 'three'], true]);
  });
});

test('an invalid form is refused as a submit is, and the button does not run', async () => {
  const { db, form } = await serveNote();
  const onRefused = vi.fn();
  const page = show(form, { options: { onRefused, changeEvent: null } });
  page.type('title', 'x');
  preview(page);
  await until(() => expect(onRefused).toHaveBeenCalledOnce());
  expect(page.live.errors).toEqual({ title: ['must be at least 2 characters'] });
  expect([db.previews, page.live.outcome]).toEqual([[], 'refused']);
});

test('onSubmit may set a field for a button, or cancel it', async () => {
  const { db, form } = await serveNote();
  const onSubmit = vi.fn(({ cancel }) => cancel());
  const page = show(form, { options: { onSubmit } });
  preview(page);
  await page.atRest();
  onSubmit.mockImplementation(() => page.live.field('title').set('Set'));
  preview(page);
  await until(() => expect(db.previews).toEqual(['Set']));
});

test('a save that is asked for while a button is under way is stored, and has the last word', async () => {
  const { db, form, hold } = await serveNote();
  const page = show(form);
  page.type('title', 'New');
  const reply = await hold(() => preview(page));
  expect(page.live.submitting).toBe(true);
  await page.live.submit();
  reply.deliver();
  await page.atRest();
  expect([db.record.title, page.live.outcome, page.live.result]).toEqual(['New', 'saved', undefined]);
});

test('a button neither hides a failed autosave nor ends its wait for the network', async () => {
  const { db, form, line } = await serveNote();
  const page = show(form, { autosaves: true });
  line.isDown = true;
  page.enter('title', 'New');
  await page.atRest();
  line.isDown = false;
  preview(page);
  await until(() => expect(page.live.result).toBe('New'));
  expect([page.live.failure?.status, db.record.title]).toEqual([0, 'Old']);
  dispatchEvent(new Event('online'));
  await until(() => expect(db.record.title).toBe('New'));
});

test('a button whose reply is lost does not say that the form may have been saved', async () => {
  const { form, hold } = await serveNote({ replays: true });
  const page = show(form);
  (await hold(() => preview(page))).lose(new TypeError('lost'));
  await until(() => expect(page.live.failure?.message).toBe('The server could not be reached.'));
});

test('a button runs despite a clash, and does not decide it', async () => {
  const { db, form } = await serveNote({ conflicts: 'merge' });
  const page = show(form);
  db.change({ title: 'Theirs' });
  page.type('title', 'Mine');
  preview(page);
  await until(() => expect(page.live.result).toBe('Mine'));
  await page.live.submit();
  expect([page.live.outcome, db.record.title]).toEqual(['refused', 'Theirs']);
});
