import { defineForm } from 'sveltekit-live-form/server';
import { afterEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { hidden, plain, scripted } from '../server/requests.js';
import { outcomeOf, says, serving } from './outcomes.js';

const one = (schema, stored = undefined) => serving(defineForm(z.object({ x: schema })), stored);

describe('a class that a control can post', () => {
  const file = new File(['abc'], 'a.txt');

  test.each([
    z.instanceof(File).refine(({ size }) => size < 5),
    z.instanceof(Blob),
    z.custom((value) => value instanceof File)
  ])('is a file however it is written', async (schema) => {
    expect(await outcomeOf(schema, file)).toBe(file);
    expect((await one(schema).load()).outline[1].kind).toBe('file');
  });

  test('is refined, or a date', async () => {
    const small = z.instanceof(File).refine(({ size }) => size < 2, 'is too big');
    expect(await outcomeOf(small, file)).toEqual(says({ x: ['is too big'] }));
    expect(await outcomeOf(z.instanceof(Date), '2026-03-04')).toEqual(new Date('2026-03-04'));
  });
});

describe('a default', () => {
  const minutes = z
    .number()
    .transform((n) => n * 60)
    .default(90);

  test('of empty text skips what comes before it, but not what follows', async () => {
    const count = z.string().default('').transform(Number).pipe(z.number().min(1));
    expect(await outcomeOf(count, '')).toEqual(says({ x: ['must be at least 1'] }));
    expect(await outcomeOf(z.email().default('').refine(Boolean, 'No'), '')).toEqual(says({ x: ['No'] }));
    expect(
      await outcomeOf(
        z
          .email()
          .transform((text) => `<${text}>`)
          .default(''),
        ''
      )
    ).toBe('');
    expect(await outcomeOf(z.email().or(z.literal('')).refine(Boolean, 'No'), '')).toEqual(
      says({ x: ['No'] })
    );
  });

  test('after a transform is data while it is untouched', async () => {
    for (const body of [scripted({}), scripted({ x: 90 }), scripted({ x: '90' }), plain({ x: '90' })])
      expect(await one(minutes).save(body)).toEqual({ x: 90 });
    expect(await one(minutes).save(scripted({ x: '2' }))).toEqual({ x: 120 });
    expect(await one(minutes, { x: 90 }).save(scripted({ x: 90 }))).toEqual({ x: 5400 });
    expect(await one(minutes).save(scripted({ x: '' }))).toEqual(says({ x: ['must be present'] }));
  });

  test('is data in a new row too', async () => {
    const body = scripted({ x: { rows: [{ m: 90 }, { m: 2 }], refs: [-1, -2] } });
    expect(await one(z.array(z.object({ m: minutes }))).save(body)).toEqual({ x: [{ m: 90 }, { m: 120 }] });
  });

  test.each([
    minutes.transform((n) => n + 1),
    z
      .number()
      .transform((n) => n * 60)
      .prefault(2),
    z
      .string()
      .transform((text) => text.split(','))
      .default([]),
    z
      .string()
      .transform((text) => text.split(','))
      .default(['a', 'b']),
    z.string().transform(Number).default(5),
    z.string().pipe(z.coerce.number()).default(5),
    z.preprocess((n) => (n === undefined ? n : n * 2), z.number().default(5)),
    z
      .array(z.int())
      .transform((items) => items.length)
      .default(7),
    z.array(z.int().transform((n) => n * 2)).default([1]),
    z.object({ m: z.int().transform((n) => n * 60) }).default({ m: 90 }),
    z
      .object({ m: z.int() })
      .transform(({ m }) => ({ m: m * 60 }))
      .default({ m: 90 })
  ])('gives what zod gives, also when the page posts it back (%#)', async (schema) => {
    const form = one(schema);
    expect(await form.save(scripted((await form.load()).values))).toEqual({ x: schema.parse(undefined) });
  });

  test('of an object stays data in the fields that are not edited', async () => {
    const object = z
      .object({ m: z.int().transform((n) => n * 60), name: z.string() })
      .default({ m: 90, name: 'a' });
    expect(await one(object).save(scripted({ x: { m: 90, name: 'b' } }))).toEqual({
      x: { m: 90, name: 'b' }
    });
  });
});

test('a union’s tag is refined and transformed', async () => {
  const union = z.discriminatedUnion('t', [
    z.object({ t: z.literal('a').refine(() => false, 'is closed') }),
    z.object({ t: z.literal('b').transform((tag) => tag.toUpperCase()) }),
    z.object({ t: z.literal(''), n: z.int() })
  ]);
  expect(await outcomeOf(union, { t: 'a' })).toEqual(says({ 'x.t': ['is closed'] }));
  expect(await outcomeOf(union, { t: 'b' })).toEqual({ t: 'B' });
  expect(await outcomeOf(union, { t: '', n: '1' })).toEqual({ t: '', n: 1 });
});

describe('a preprocess function', () => {
  test.each([(v) => v === 'on', (v) => v === 'true', (v) => v !== undefined, (v) => v.length > 0, Boolean])(
    'sees a checkbox as %s expects it',
    async (read) => {
      const form = one(z.preprocess(read, z.boolean()));
      for (const body of [plain({ x: 'on' }), scripted({ x: true })])
        expect(await form.save(body)).toEqual({ x: true });
      for (const body of [plain({}), scripted({ x: false })])
        expect(await form.save(body)).toEqual({ x: false });
    }
  );

  test.each([
    [(v) => !v, z.boolean(), 'on', false],
    [(v) => Math.max(10, v), z.number(), '1,234', 1234],
    [(v) => (v === 0 ? undefined : Number(v)), z.number().optional(), '0', undefined],
    [(v) => Number(v.replace(',', '.')), z.number(), '1,234', 1.234],
    [(v) => v.trim() || undefined, z.string().optional(), '', undefined],
    [(v) => (typeof v === 'string' ? Number(v) : undefined), z.number().optional(), '12', 12],
    [(v) => (typeof v === 'string' ? new Date(v) : null), z.date(), '2026-03-04', new Date('2026-03-04')]
  ])('gets the cast value or the text: %s', async (read, schema, text, value) => {
    expect(await outcomeOf(z.preprocess(read, schema), text)).toEqual(value);
  });

  test('that throws on the text too is an error of the app', async () => {
    const broken = z.preprocess(() => JSON.parse('{'), z.number());
    await expect(outcomeOf(broken, '1')).rejects.toThrow(SyntaxError);
  });
});

describe('zod’s own issues', () => {
  afterEach(() => void z.config({ customError: undefined }));

  test('reach an error function for a blank or uncastable field', async () => {
    const choice = z.enum(['a', 'b'], { error: (issue) => issue.values.join() });
    for (const text of ['', 'c']) expect(await outcomeOf(choice, text)).toEqual(says({ x: ['a,b'] }));
    const format = z.iso.date({ error: (issue) => `${issue.code} ${issue.format} ${issue.path}` });
    expect(await outcomeOf(format, 'x')).toEqual(says({ x: ['invalid_format date x'] }));
    const union = z.discriminatedUnion('t', [z.object({ t: z.literal('a') })], {
      error: (issue) => issue.discriminator
    });
    expect(await outcomeOf(union, { t: 'b' })).toEqual(says({ 'x.t': ['t'] }));
  });

  test('reach `when`', async () => {
    let seen;
    const schema = z
      .object({ a: z.string().min(3), rows: z.array(z.object({ n: z.number() })), c: z.string() })
      .refine(() => false, { message: 'Ran', when: ({ issues }) => Boolean((seen = [...issues])) });
    const { errors } = await outcomeOf(schema, { a: 'x', rows: [{ n: 'y' }] });
    expect(errors.x).toEqual(['Ran']);
    expect(seen).toMatchObject([
      { code: 'too_small', minimum: 3, path: ['a'] },
      { code: 'invalid_type', expected: 'number', input: 'y', path: ['rows', 0, 'n'] },
      { code: 'invalid_type', expected: 'string', input: undefined, path: ['c'] }
    ]);
  });

  test('reach customError, after the schema’s own words', async () => {
    z.config({
      customError: ({ code, path }) => (code === 'too_big' ? undefined : `${code} at ${path.join('/')}`)
    });
    const schema = z.object({
      a: z.int(),
      b: z.int(),
      c: z.int().min(2),
      d: z.int('Own'),
      e: z.int().max(1)
    });
    expect(await outcomeOf(schema, { b: 'x', c: 1, e: 2 })).toEqual(
      says({
        'x.a': ['invalid_type at x/a'],
        'x.b': ['invalid_type at x/b'],
        'x.c': ['too_small at x/c'],
        'x.d': ['Own'],
        'x.e': ['must be at most 1']
      })
    );
  });
});

describe('an optional object whose boolean is false', () => {
  const flag = z.object({ on: z.boolean() }).nullable();

  test('is there when that was said, and absent when a box is merely unticked', async () => {
    expect(await outcomeOf(flag, { on: 'false' })).toEqual({ on: false });
    expect(await one(flag).save(plain({ 'x.on': 'false' }))).toEqual({ x: { on: false } });
    for (const body of [scripted({ x: { on: false } }), plain(hidden({}, { boxes: ['x.on'] }))]) {
      expect(await one(flag, { x: null }).save(body)).toEqual({ x: null });
      expect(await one(flag, { x: { on: false } }).save(body)).toEqual({ x: { on: false } });
    }
  });

  test('can still be cleared', async () => {
    const address = z.object({ street: z.string(), main: z.boolean() }).optional();
    const form = one(address, { x: { street: 'High St', main: false } });
    expect(await form.save(plain({ 'x.street': '', 'x.main': '0' }))).toEqual({});
    expect(await one(flag, { x: { on: false } }).save(scripted({ x: null }))).toEqual({ x: null });
  });
});

test.each([
  [z.enum(['', 'dr']), '', ''],
  [z.enum(['', 'dr']).optional(), '', undefined],
  [z.email().or(z.string().length(0)), '', ''],
  [z.number().or(z.nan()), '', NaN],
  [z.null(), '', null],
  [z.unknown(), '', undefined],
  [z.void(), '', undefined],
  [z.never().optional(), '', undefined],
  [z.iso.date().or(z.iso.datetime()), '2026-03-04', '2026-03-04'],
  [z.int().catch(7), 'x', 7],
  [z.enum(['a']).catch(({ input }) => `not ${input}`), 'b', 'not b'],
  [z.object({ n: z.int() }).catch({ n: 7 }), { n: 'x' }, { n: 7 }],
  [z.object({ n: z.int() }).catch({ n: 7 }), { n: '' }, says({ 'x.n': ['must be present'] })]
])('blanks and catches mean what zod says (%#)', async (schema, input, outcome) => {
  expect(await outcomeOf(schema, input)).toEqual(outcome);
});
