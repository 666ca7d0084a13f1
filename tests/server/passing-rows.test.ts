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

async function errorsOf(order, rules) {
  const served = serveForm(defineForm(z.object({ order }), { rules }), {});
  const values = { order: { kind: 'a', lines: { rows: [{ count: 2 }, { count: 3 }] } } };
  return (await post(served, '?/validate', scripted(values))).errors;
}
