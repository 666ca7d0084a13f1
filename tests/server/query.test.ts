import { defineForm, serveQuery } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { eventFor } from './requests.js';

const schema = z.object({
  q: z.string().optional(),
  tags: z.array(z.enum(['a', 'b'])),
  stocked: z.boolean().default(true),
  min: z.number().optional(),
  page: z.int().min(1).default(1),
  shop: z.int().optional()
});
const definition = defineForm(schema, {
  private: ['shop'],
  rules: { q: (q) => q === 'all' && 'is too wide' }
});
const load = (query, options = undefined) => serveQuery(definition, options).load(eventFor(query));
const DEFAULTS = { tags: [], stocked: true, page: 1 };

describe('the data of', () => {
  test.each([
    ['', {}],
    ['?q=&min=&page=', {}],
    ['?q=ap+ple&tags=b&tags=a&page=3', { q: 'ap ple', tags: ['b', 'a'], page: 3 }],
    ['?stocked=false', { stocked: false }],
    ['?stocked=on&stocked=false', {}],
    ['?shop=5&other=1&$state=%7B&__proto__.x=1', {}]
  ])('"%s"', async (query, data) => {
    expect((await load(query)).data).toEqual({ ...DEFAULTS, ...data });
  });

  test.each([
    ['1.25', 1.25],
    ['1.2550', 1.255],
    ['1,5', 1.5]
  ])('the number %s in German', async (text, min) => {
    expect((await load(`?min=${text}`, { locale: () => 'de' })).data.min).toBe(min);
  });

  test('a form with initial values', async () => {
    const { data } = await load('?shop=5&min=', { initial: () => ({ q: 'x', min: 2, shop: 7 }) });
    expect(data).toEqual({ ...DEFAULTS, q: 'x', shop: 7 });
  });
});

test.each([
  ['?min=abc', 'min', 'abc', 'must be a number'],
  ['?page=0', 'page', 0, 'must be at least 1'],
  ['?q=all', 'q', 'all', 'is too wide'],
  ['?q=a&q=b', 'q', 'a', 'must be a single value']
])('%s has no data, but its text and its error', async (query, name, text, message) => {
  const loaded = await load(query);
  expect(loaded).not.toHaveProperty('data');
  expect([loaded.form.values[name], loaded.form.query.reply.errors]).toEqual([text, { [name]: [message] }]);
});

test('a number that could be thousands is left to the locale', async () => {
  const { errors } = (await load('?min=1.255', { locale: () => 'de' })).form.query.reply;
  expect(errors).toEqual({ min: [expect.stringContaining('ambiguous')] });
});

test('a query past a limit is an error of the form', async () => {
  const { data, form } = await load('?tags=a&tags=b', { limits: { rows: 1 } });
  expect([data, form.query.reply.errors]).toEqual([
    undefined,
    { '': [expect.stringContaining('limits.rows')] }
  ]);
});

test('the form is the same one for every query, and knows the other parameters', async () => {
  const [first, second] = [await load('?q=a&view=grid&view=wide&/submit'), await load('?q=b')];
  expect(first.form.identity).toBe(second.form.identity);
  expect(first.form.query.others).toEqual([
    { name: 'view', value: 'grid' },
    { name: 'view', value: 'wide' }
  ]);
});

test('a field that cannot be in a URL is refused at once', () => {
  const nested = z.object({ rows: z.array(z.object({ pin: z.string() })) });
  expect(() => serveQuery(defineForm(nested, { sensitive: ['rows.*.pin'] }))).toThrow(
    '"rows.*.pin", which is sensitive'
  );
  expect(() => serveQuery(defineForm(z.object({ photo: z.file() })))).toThrow('"photo"');
});
