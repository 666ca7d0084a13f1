import fc from 'fast-check';
import { defineForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { record, rows } from './record.js';

const line = z.object({ id: z.int().optional(), name: z.string(), count: z.int().min(1).default(1) });
const schema = z.object({ lines: z.array(line) });
const keyed = { private: ['lines.*.id'], keys: { lines: 'id' } };
const invoice = defineForm(schema, keyed);

/** Each letter is a row, whose id is its place in the alphabet. */
const idOf = (name) => parseInt(name, 36) - 9;
const linesOf = (names) => [...names].map((name) => ({ id: idOf(name), name, count: 1 }));
/** A capital is a new row. */
const listOf = (names) =>
  rows(...[...names].map((name) => [name < 'a' ? -idOf(name) : `${idOf(name)}`, { name }]));
const namesIn = ({ lines }) => lines.map(({ name }) => name).join('');

async function opened(names, definition = invoice, options = {}) {
  const form = record(definition, { lines: linesOf(names) }, options);
  return { form, page: await form.open() };
}

describe('a list with keys', () => {
  test.each([
    ['rows that they added stay behind their predecessors', 'xaybcz', 'abc', 'xaybcz'],
    ['rows that either removed stay removed', 'bc', 'ab', 'b'],
    ['both may remove one row', 'ac', 'ac', 'ac'],
    ['a row that they added outlives its predecessor', 'abxc', 'ac', 'axc'],
    ['their order holds if the user kept it', 'cba', 'aNbcM', 'cbaNM'],
    ['the order of the user holds otherwise', 'bxac', 'cab', 'cabx'],
    ['their new rows come before those of the user', 'abcx', 'abcN', 'abcxN']
  ])('%s', async (_, theirs, mine, saved) => {
    const { form, page } = await opened('abc');
    form.stored.lines = linesOf(theirs);
    page.values.lines = listOf(mine);
    await page.submit();
    expect(namesIn(form.data)).toBe(saved);
    for (const { id, name } of form.data.lines) expect(id).toBe(name < 'a' ? undefined : idOf(name));
  });

  test('merges the fields of one row, and counts `changed` as `data` does and errors as the request does', async () => {
    const { form, page } = await opened('ab');
    form.stored.lines = linesOf('xab');
    form.stored.lines[2].name = 'theirs';
    form.stored.lines[0].count = page.values.lines.rows[1].count = 0;
    expect(Object.keys((await page.submit()).errors)).toEqual(['lines.@"24".count', 'lines.1.count']);
    form.stored.lines[0].count = page.values.lines.rows[1].count = 2;
    await page.submit();
    expect(form.data.lines[2]).toEqual({ id: 2, name: 'theirs', count: 2 });
    expect(form.saves[0].changed).toEqual(['lines.2.count']);
  });

  test('saves an edited row that others removed as a new one, once the user has been told', async () => {
    const { form, page } = await opened('abc');
    form.stored.lines = linesOf('ac');
    page.values.lines.rows[1].count = 5;
    expect((await page.submit()).clashes).toEqual({
      lines: [expect.stringContaining('edited (b, 5) removed')]
    });
    await page.submit();
    expect(form.data.lines[1]).toEqual({ name: 'b', count: 5 });
  });

  test('removes a row that others edited only after showing it, each time', async () => {
    const { form, page } = await opened('ab');
    page.values.lines = listOf('a');
    for (const count of [2, 3]) {
      form.stored.lines[1].count = count;
      expect((await page.submit()).clashes).toEqual({ lines: [expect.stringContaining(`“b, ${count}”`)] });
    }
    await page.submit();
    expect(namesIn(form.data)).toBe('a');
  });

  test('tells of all its clashes in its first message', async () => {
    const { form, page } = await opened('abc');
    form.stored.lines = [2, 3].map((id) => ({ id, name: `theirs ${id}`, count: 1 }));
    page.values.lines = rows(['1', { name: 'mine' }]);
    const [first] = (await page.submit()).clashes.lines;
    expect(first).toMatch(/edited \(mine, 1\).*“theirs 2, 1; theirs 3, 1”/);
  });

  test('keeps the stored values of a row that comes without a base', async () => {
    const { form, page } = await opened('a');
    form.stored.lines.push({ id: 2, name: 'b', count: 7 });
    page.values.lines = rows(['1', {}], ['2', { name: 'mine' }]);
    await page.submit();
    expect(form.data.lines[1]).toEqual({ id: 2, name: 'mine', count: 7 });
  });

  test('takes two new rows with one typed key for one row', async () => {
    const stock = defineForm(schema, { keys: { lines: 'name' } });
    const form = record(stock, { lines: [] });
    const page = await form.open();
    form.stored.lines = [{ name: 'x' }, { name: 'bolt', count: 2 }];
    page.values.lines = rows([-1, { name: 'bolt', count: 3 }]);
    expect(Object.keys((await page.submit()).clashes)).toEqual(['lines.0.count']);
    const { fresh } = await page.submit();
    expect(form.data.lines).toEqual([
      { name: 'x', count: 1 },
      { name: 'bolt', count: 3 }
    ]);
    expect(fresh.values.lines.others).toEqual(['x']);
  });

  test('tells the page after a save which rows came from others', async () => {
    const { form, page } = await opened('a', invoice, {
      submit: ({ data }) => void (form.stored = { lines: linesOf(namesIn(data).toLowerCase()) })
    });
    form.stored.lines = linesOf('ax');
    page.values.lines = listOf('aN');
    expect((await page.submit()).fresh.values.lines).toMatchObject({
      refs: ['1', '24', '14'],
      others: ['24']
    });
  });

  test('merges within a row of another', async () => {
    const book = defineForm(z.object({ parts: z.array(invoice.schema.extend({ key: z.string() })) }), {
      keys: { parts: 'key' }
    });
    const form = record(book, { parts: [{ key: 'p', lines: linesOf('ab') }] });
    const page = await form.open();
    form.stored.parts = [{ key: 'o' }, { key: 'p', lines: linesOf('xab') }];
    page.values.parts.rows[0].lines = listOf('bN');
    await page.submit();
    expect(form.data.parts.map(namesIn)).toEqual(['', 'xbN']);
  });

  test('refuses a merge that would pass the limit of rows', async () => {
    const { form, page } = await opened('a', invoice, { limits: { rows: 3 } });
    form.stored.lines = linesOf('axy');
    page.values.lines = listOf('aN');
    expect((await page.submit()).status).toBe(413);
  });
});

describe('a list without keys', () => {
  const list = defineForm(
    z.object({ title: z.string().optional(), lines: z.array(line.omit({ id: true })) })
  );

  test('is merged while the stored list is what was loaded', async () => {
    const { form, page } = await opened('abc', list);
    form.stored.title = 'theirs';
    page.values.lines = rows([2, {}], [0, { name: 'z' }]);
    await page.submit();
    expect([form.data.title, namesIn(form.data)]).toEqual(['theirs', 'cz']);
  });

  test('is theirs if the user left it alone', async () => {
    const { form, page } = await opened('abc', list);
    form.stored.lines = linesOf('cx');
    await page.submit();
    expect(namesIn(form.data)).toBe('cx');
  });

  test('clashes as a whole if both changed it, in a check too', async () => {
    const { form, page } = await opened('abc', list);
    form.stored.lines = linesOf('bc');
    page.values.lines.rows[1].name = 'z';
    const clashes = { lines: [expect.stringContaining('now holds “b, 1; c, 1”')] };
    const base = { lines: { ...rows([1, { name: 'b' }]), stamp: page.base.lines.stamp } };
    expect((await form.check(base, { lines: rows([1, { name: 'z' }]) })).clashes).toEqual(clashes);
    expect((await page.submit()).clashes).toEqual(clashes);
    await page.submit();
    expect(namesIn(form.data)).toBe('azc');
  });

  test('has a stamp, as has a list with a row that lacks its key, and no other', async () => {
    const stampOf = async (definition, lines, options) =>
      (await record(definition, { lines }, options).load()).values.lines.stamp;
    expect(await stampOf(list, [])).toEqual(expect.any(String));
    expect(await stampOf(invoice, [{}])).toEqual(expect.any(String));
    expect(await stampOf(invoice, linesOf('a'))).toBeUndefined();
    expect(await stampOf(list, [], { conflicts: undefined })).toBeUndefined();
  });
});

describe('a check', () => {
  test('rebuilds the list from the rows that follow another than they did', { timeout: 30_000 }, async () => {
    let seen;
    const watched = defineForm(schema, {
      ...keyed,
      rules: { lines: (lines) => void (seen = namesIn({ lines })) }
    });
    const loaded = 'abcdefg';
    const form = record(watched, { lines: linesOf(loaded) });
    const orders = fc.oneof(fc.shuffledSubarray([...loaded, 'N', 'M']), fc.subarray([...'NabcMdefgO']));
    await fc.assert(
      fc.asyncProperty(orders, fc.subarray([...loaded]), async (mine, edited) => {
        const isSent = (name, index) =>
          name < 'a' || edited.includes(name) || mine[index - 1] !== loaded[loaded.indexOf(name) - 1];
        const sent = mine.filter(isSent);
        const base = [...loaded].filter((name) => sent.includes(name) || !mine.includes(name));
        await form.check({ lines: listOf(base) }, { lines: listOf(sent) });
        expect(seen).toBe(mine.join(''));
      }),
      { seed: 15, numRuns: 200 }
    );
  });

  test('names a row that it left out by its ref, and skips one that others removed', async () => {
    const form = record(invoice, { lines: [{ id: 1, count: 1 }, ...linesOf('c')] });
    const reply = await form.check(
      { lines: rows(['2', { count: 1 }], ['3', { count: 1 }]) },
      { lines: rows(['2', { count: '4' }], ['3', { count: '00' }]) },
      { ask: ['lines.0.count', 'lines.1.count'] }
    );
    expect(Object.keys(reply.errors)).toEqual(['lines.@"1".name', 'lines.1.count']);
    expect([Object.keys(reply.clashes), reply.values]).toEqual([
      ['lines'],
      { 'lines.0.count': 4, 'lines.1.count': 0 }
    ]);
    expect(Object.keys((await form.check({}, {})).errors)).toEqual(['lines.@"1".name']);
  });

  test('patches the computed values of rows left out where they are not the stored ones', async () => {
    const ranked = defineForm(z.object({ lines: z.array(line.extend({ sum: z.int() })) }), {
      ...keyed,
      computed: {
        'lines.*.sum': ({ root, index }) =>
          root.lines.slice(0, index + 1).reduce((sum, row) => sum + row.count, 0)
      }
    });
    const { patch } = await record(ranked, { lines: linesOf('abc') }).check(
      { lines: rows(['2', { count: 1 }]) },
      { lines: rows(['2', { count: 5 }]) }
    );
    expect(patch).toEqual({ 'lines.0.sum': 6, 'lines.@"3".sum': 7 });
  });

  test('gives a hook every row and the changes of the user, and the page only what the hook changed', async () => {
    let heard;
    const growing = defineForm(schema, {
      ...keyed,
      afterUpdate(before, after, changed) {
        heard = [namesIn(before.values), namesIn(after.values), changed, after.isDirty('lines.2.name')];
        return { 'lines.0.count': 9 };
      }
    });
    const base = { lines: rows(['2', { name: 'b' }]) };
    const { patch } = await record(growing, { lines: linesOf('xab') }).check(
      base,
      { lines: rows(['2', { name: 'z' }]) },
      { before: { values: base }, dirty: ['lines.0.name'] }
    );
    expect(heard).toEqual(['xab', 'xaz', ['lines.2.name'], true]);
    expect(patch).toEqual({ 'lines.@"24".count': 9 });
  });

  test('has no value of others in the patch of a list', async () => {
    const growing = defineForm(schema.extend({ more: z.boolean() }), {
      ...keyed,
      afterUpdate: (_, after) => ({ lines: [...after.values.lines, { name: 'new' }] })
    });
    const { patch } = await record(growing, { lines: linesOf('ax') }).check(
      { more: false },
      { more: true },
      { before: { values: { more: false } } }
    );
    expect(patch).toEqual({ lines: rows(['1', {}], ['24', {}], [-1, { id: null, name: 'new', count: 1 }]) });
  });
});
