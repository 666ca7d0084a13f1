import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { post, scripted } from './requests.js';

const line = z.object({ count: z.int().min(1) });
const lines = z.array(line);
const isFew = (rows) => rows[0].count + rows[1].count < 5;
const few = (order) => isFew(order.lines);
const notThree = ({ count }) => (count === 3 ? 'no' : undefined);

describe('a live check of rows whose fields all pass', () => {
  test.each([
    ['a refinement of the row', z.array(line.refine(({ count }) => count < 3, 'no')), {}, 'order.lines.1'],
    ['a refinement of the list', lines.refine(isFew, 'no'), {}, 'order.lines'],
    ['a rule of the row', lines, { 'order.lines.*': notThree }, 'order.lines.1'],
    [
      'a rule of a field',
      lines,
      { 'order.lines.*.count': (count) => notThree({ count }) },
      'order.lines.1.count'
    ]
  ])('runs %s', async (_, list, rules, path) => {
    expect(await errorsOf(z.object({ lines: list }), rules)).toEqual({ [path]: ['no'] });
  });

  test.each([
    ['an object', z.object({ lines }).refine(few, 'no')],
    ['a branch', z.discriminatedUnion('kind', [z.object({ kind: z.literal('a'), lines }).refine(few, 'no')])]
  ])('gives their data to the refinement of %s above them', async (_, order) => {
    expect(await errorsOf(order, {})).toEqual({ order: ['no'] });
  });
});

describe('a live check of rows with errors', () => {
  const later = (said, milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds, said));
  const fields = {
    slow: z.string().refine((text) => later(text !== 'bad', 5), 'slow'),
    quick: z.string().refine((text) => later(text !== 'bad', 0), 'quick'),
    count: z.int().min(1, { error: ({ path }) => path.join('/') }),
    note: z.string().optional(),
    constructor: z.string().optional()
  };
  const rules = {
    'lines.*': ({ note }) => (note ? undefined : 'no note'),
    'lines.*.count': (count) => `counted ${count}`,
    'lines.*.quick': (text) => `passed ${text}`
  };
  const rows = [
    { slow: 'bad', quick: 'bad', count: 0, note: 'a' },
    { slow: 'good', quick: 'good', count: 'many' },
    { slow: null, quick: 'bad', count: '2', note: 'b' }
  ];

  test('says what a submit says, in the same order', async () => {
    const served = serveForm(defineForm(z.object({ lines: z.array(z.object(fields)) }), { rules }), {});
    const said = async (action) =>
      Object.entries((await post(served, action, scripted({ lines: { rows } }))).errors);

    const checked = await said('?/validate');
    expect(checked).toEqual(await said('?/submit'));
    expect(Object.fromEntries(checked)).toEqual({
      'lines.0.slow': ['slow'],
      'lines.0.quick': ['quick'],
      'lines.0.count': ['lines/0/count'],
      'lines.1': ['no note'],
      'lines.1.quick': ['passed good'],
      'lines.1.count': ['must be a whole number'],
      'lines.2.slow': [expect.any(String)],
      'lines.2.quick': ['quick'],
      'lines.2.count': ['counted 2']
    });
  });
});

async function errorsOf(order, rules) {
  const served = serveForm(defineForm(z.object({ order }), { rules }), {});
  const values = { order: { kind: 'a', lines: { rows: [{ count: 2 }, { count: 3 }] } } };
  return (await post(served, '?/validate', scripted(values))).errors;
}
