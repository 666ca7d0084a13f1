import { fireEvent } from '@testing-library/svelte';
import { tick } from 'svelte';
import { describe, expect, test } from 'vitest';
import { matchRows } from '../../../src/lib/wire/match-rows.js';
import { forgetStorage, serveNote, show, until, ways } from './note.js';

forgetStorage();

describe.each(ways)('in a store that sorts, with %o', (way) => {
  test.each(['during', 'after'])('text that is typed %s a save stays in its row', async (when) => {
    const { form, db, hold } = await serveNote({ ...way, sorts: true });
    const page = show(form);
    page.rows.append({ name: 'z ' });
    page.rows.append({ name: 'm' });
    const control = page.control('rows.2.name');
    control.focus();
    const typeOn = () => fireEvent.input(document.activeElement, { target: { value: 'zebra' } });
    const save = await hold(page.live.submit);
    if (when === 'during') await typeOn();
    save.deliver();
    await page.atRest();
    if (when === 'after') await typeOn();
    await page.live.submit();
    expect(db.names()).toEqual(['m', 'one', 'two', 'zebra']);
    if (way.keys) expect(db.record.rows.map(({ id }) => id)).toEqual([4, 1, 2, 3]);
  });
});

test('an edit stays in its row when a load has lost the row before it', async () => {
  const { form, db, load } = await serveNote({ keys: false });
  const page = show(form);
  page.type('rows.1.name', 'second');
  db.change({ rows: [{ name: 'two' }, { name: 'theirs' }] });
  await page.receive(await load());
  expect(page.names()).toEqual(['second', 'theirs']);
});

test.each([
  ['themselves', (row) => row],
  ['copies', (row) => ({ ...row })]
])('stored rows that are set in another order, as %s, keep their keys', async (_, copy) => {
  const { form, db } = await serveNote();
  const { live } = show(form);
  live.field('rows').set(live.values.rows.toReversed().map(copy));
  await live.submit();
  expect(db.record.rows).toEqual([
    { id: 2, name: 'two' },
    { id: 1, name: 'one' }
  ]);
});

test('rows are matched by all their texts, then by one that is theirs alone, then by their order', () => {
  const match = (leeway) => {
    const rows = new Map(Object.entries({ same: ['a', '1'], like: ['b', '1'], other: ['c', '1'] }));
    const stored = new Map(Object.entries({ x: ['?', '1'], y: ['b', '2'], z: ['a', '1'] }));
    return Object.fromEntries(matchRows(rows, stored, leeway));
  };
  expect(match()).toEqual({ z: 'same' });
  expect(match({ isStored: () => true })).toEqual({ z: 'same', y: 'like' });
  expect(match({ isStored: () => true, inOrder: true })).toEqual({ z: 'same', y: 'like', x: 'other' });
});

describe.each(ways.filter(({ conflicts }) => conflicts))('nobody clashes with themselves, with %o', (way) => {
  test('in a check after a lost reply', async () => {
    const { form, hold } = await serveNote(way);
    const page = show(form);
    page.type('title', 'First');
    (await hold(page.live.submit)).lose(new TypeError('lost'));
    await page.atRest();
    page.type('title', 'Second');
    await page.live.validate();
    expect(page.live.field('title').errors).toEqual([]);
  });

  test('by going back to a branch that a save is leaving', async () => {
    const { form, db, hold } = await serveNote(way);
    const page = show(form);
    page.enter('pay.kind', 'bank');
    const save = await hold(page.live.submit);
    page.enter('pay.kind', 'card');
    page.enter('pay.number', '2');
    save.deliver();
    await page.atRest();
    await page.live.submit();
    expect(db.record.pay).toEqual({ kind: 'card', number: '2' });
  });

  test('by removing, after a reset, a row that a save is changing', async () => {
    const { form, db, hold } = await serveNote(way);
    const page = show(form);
    page.enter('rows.0.name', 'first');
    page.rows.append({ name: 'three' });
    page.tick('c');
    const save = await hold(page.live.submit);
    page.live.reset();
    await tick();
    page.live.fieldArray('rows').remove(0);
    page.tick('a');
    save.deliver();
    await until(() => expect(page.names()).toEqual(['two', 'three']));
    await page.live.submit();
    expect([db.names(), db.record.tags]).toEqual([['two', 'three'], ['b']]);
  });
});

describe('a clash', () => {
  test('is found with a change that follows a save which is then replayed', async () => {
    const { form, db, hold, line } = await serveNote({ conflicts: 'merge', replays: true });
    const page = show(form);
    page.type('title', 'First');
    (await hold(page.live.submit)).lose(new TypeError('lost'));
    await page.atRest();
    page.type('title', 'Second');
    line.beforeSubmit = () => db.change({ title: 'Theirs' });
    await page.live.submit();
    expect([db.record.title, page.live.field('title').error]).toEqual([
      'Theirs',
      expect.stringContaining('Theirs')
    ]);
  });

  test.each([
    ['leaves the branch that they edit', ['pay.kind', 'bank'], { kind: 'card', number: '2' }],
    ['edits the branch that they leave', ['pay.number', '3'], { kind: 'bank', iban: 'X' }]
  ])('outlasts a load when the user %s', async (_, [path, value], pay) => {
    const { form, db, load } = await serveNote({ conflicts: 'merge' });
    const page = show(form);
    page.type(path, value);
    db.change({ pay });
    await page.receive(await load());
    await page.live.submit();
    expect([db.record.pay, page.live.field('pay.kind').error]).toEqual([
      pay,
      expect.stringContaining('somebody')
    ]);
    await page.live.submit();
    expect(page.live.outcome).toBe('saved');
  });

  const clashes = {
    'a field': { mine: (page) => page.enter('title', 'Mine'), theirs: () => ({ title: 'Theirs' }) },
    'a row that they removed': {
      mine: (page) => page.enter('rows.0.name', 'mine'),
      theirs: ({ rows }) => ({ rows: rows.slice(1) })
    },
    'a row that the user removed': {
      mine: (page) => page.rows.remove(0),
      theirs: ({ rows }) => ({ rows: [{ ...rows[0], name: 'theirs' }, rows[1]] })
    }
  };

  async function clash(kind, options) {
    const server = await serveNote({ conflicts: 'merge', ...options });
    const page = show(server.form, { autosaves: true });
    server.db.change(clashes[kind].theirs(server.db.record));
    clashes[kind].mine(page);
    await page.atRest();
    return { ...server, page };
  }

  describe.each([true, false])('with keys %s', (keys) => {
    test.each(Object.keys(clashes))('of %s is not decided by an autosave of anything else', async (kind) => {
      const { page, db } = await clash(kind, { keys });
      for (const name of ['body', `rows.${page.names().length - 1}.name`]) {
        page.enter(name, 'other');
        await page.atRest();
      }
      expect([db.ids.length, page.live.outcome]).toEqual([0, 'refused']);
      await page.live.submit();
      expect(db.ids).toHaveLength(1);
    });
  });

  test('of a row is decided by an autosave of that row', async () => {
    const { page, db } = await clash('a row that they removed');
    page.enter('rows.0.name', 'still mine');
    await page.atRest();
    expect(db.names()).toEqual(['still mine', 'two']);
  });

  test('is not decided by a key that is held down', async () => {
    const { page, db } = await clash('a field');
    page.control('title').addEventListener('keydown', () => void page.live.submit());
    const goesOnToSubmit = await fireEvent.keyDown(page.control('title'), { key: 'Enter', repeat: true });
    await page.atRest();
    expect([goesOnToSubmit, db.ids.length]).toEqual([false, 0]);
  });
});
