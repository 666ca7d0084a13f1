import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { plain, post } from './requests.js';

const definition = defineForm(
  z.object({ title: z.string(), lines: z.array(z.object({ text: z.string(), pin: z.string().optional() })) }),
  { sensitive: ['lines.*.pin'] }
);
const stored = { lines: [{ text: 'a', pin: '1234' }, { text: 'b' }, { text: 'c' }] };
const shown = (text) => ({ text, pin: null });

/** The rows that the page gets after a post which lacks the title. */
async function rowsAfter(controls, { v = 2, initial = () => stored } = {}) {
  const served = serveForm(definition, { initial });
  const $state = JSON.stringify({ v, values: { lines: { rows: [{}, {}, {}] } }, page: {} });
  const { event } = await post(served, '?/submit', plain({ $state, ...controls }));
  return (await served.load(event)).posted.values.lines;
}

describe('the page that answers a native post', () => {
  test('gets only the rows that differ from those that it loads', async () => {
    expect(await rowsAfter({ 'lines.0.text': 'a', 'lines.1.text': 'new' })).toEqual({
      rows: [undefined, shown('new'), undefined]
    });
  });

  test('knows those rows by their refs', async () => {
    expect(await rowsAfter({ 'lines.2.text': 'a', $row: 'move:2:0:lines' })).toEqual({
      rows: [shown('a'), undefined, undefined],
      refs: [2, 0, 1]
    });
  });

  test('gets a row that was changed in the store between the action and the load', async () => {
    const versions = [stored, { lines: [{ text: 'a' }, { text: 'theirs' }] }];
    expect((await rowsAfter({}, { initial: () => versions.shift() })).rows).toEqual([
      undefined,
      shown('b'),
      shown('c')
    ]);
  });

  test('is the same for a right guess at a secret as for a wrong one', async () => {
    expect(await rowsAfter({ 'lines.0.pin': '1234' })).toEqual(await rowsAfter({ 'lines.0.pin': '9999' }));
  });

  test('gets every row after a post of version 1', async () => {
    expect((await rowsAfter({}, { v: 1 })).rows).toEqual(['a', 'b', 'c'].map(shown));
  });
});
