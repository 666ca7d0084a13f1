import { parse, stringify } from 'devalue';
import { defineForm, pathTo, serveForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { hidden, multipart, plain, post, scripted } from '../server/requests.js';
import { outcomeOf, says, serving } from './outcomes.js';

const one = (schema, stored = undefined, options = undefined) =>
  serving(defineForm(z.object({ x: schema }), options), stored);
/** What a browser posts for a file control in which nothing is chosen. */
const NO_FILE = {
  headers: { 'content-type': 'multipart/form-data; boundary=b' },
  body: '--b\r\nContent-Disposition: form-data; name="x"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n\r\n--b--\r\n'
};
const PRESENT = ['must be present'];

describe('a record', () => {
  const texts = z.record(z.string(), z.object({ title: z.string().min(2), note: z.string().optional() }));
  const stored = { x: { en: { title: 'Hello' }, 'pt.BR': { title: 'Olá' } } };

  test('takes new keys, and keeps the stored ones that are not posted', async () => {
    for (const body of [scripted({ x: { de: { title: 'Hallo' } } }), plain({ 'x.de.title': 'Hallo' })])
      expect(await one(texts, stored).save(body)).toEqual({ x: { ...stored.x, de: { title: 'Hallo' } } });
  });

  test('lacks a key whose value is blank, also after a failed native post', async () => {
    const form = one(texts, stored);
    const blanked = { 'x.en.title': '', 'x.fr.title': '' };
    expect(await form.save(plain(blanked))).toEqual({ x: { 'pt.BR': { title: 'Olá' } } });
    const { values } = await form.shown(plain({ ...blanked, 'x.de.title': 'H' }));
    expect(Object.keys((await form.save(plain({ ...hidden(values), 'x.de.title': 'Hallo' }))).x)).toEqual([
      'pt.BR',
      'de'
    ]);
  });

  test('has errors at its keys, even at one with a dot', async () => {
    expect(await outcomeOf(texts, { de: { note: 'n' }, 'a.b': { title: 'x' } })).toEqual(
      says({ 'x.de.title': PRESENT, [pathTo('x', 'a.b', 'title')]: ['must be at least 2 characters'] })
    );
    expect(await outcomeOf(z.record(z.string().length(2), z.int()), { abc: 1 })).toEqual(
      says({ 'x.abc': ['is invalid'] })
    );
    expect(await outcomeOf(z.record(z.enum(['a', 'b']), z.int()), { a: 1 })).toEqual(
      says({ 'x.b': PRESENT })
    );
  });

  test.each([
    [z.boolean(), { a: false, b: true }],
    [z.int().nullable(), { a: null }],
    [z.array(z.int()), { a: [] }],
    [z.any(), { a: null, b: false, c: {} }]
  ])('keeps stored values that look blank (%#)', async (value, x) => {
    const form = one(z.record(z.string(), value), { x });
    expect(await form.save(scripted((await form.load()).values))).toEqual({ x });
  });

  test('drops a boolean’s key for a blank, and not for false', async () => {
    const form = one(z.record(z.string(), z.boolean()), { x: { a: true, b: true } });
    expect(await form.save(scripted({ x: { a: false, b: null, c: '' } }))).toEqual({ x: { a: false } });
  });

  test('never reaches a prototype', async () => {
    const names = { 'x.__proto__.title': 'ab', 'x.constructor.title': 'ab', 'x.toString.title': 'ab' };
    const json = {
      body: '{"v":1,"values":{"x":{"__proto__":{"title":"ab"},"constructor":{"title":"ab"},"toString":{"title":"ab"}}}}'
    };
    for (const body of [plain(names), json]) {
      const { x } = await one(texts).save(body);
      expect([Object.keys(x), Object.getPrototypeOf(x), x.title]).toEqual([
        ['constructor', 'toString'],
        Object.prototype,
        undefined
      ]);
    }
  });

  test('counts its keys towards the limits', async () => {
    const served = serveForm(defineForm(z.object({ x: z.record(z.string(), z.int()) })), {
      limits: { fields: 3 }
    });
    for (const x of [{ a: 1, b: 1, c: 1 }, { ['k'.repeat(201)]: 1 }])
      expect((await post(served, '?/submit', scripted({ x }))).status).toBe(413);
  });

  test('takes options for any key and for one, and patches for a key that it lacks', async () => {
    const priced = z.record(z.string(), z.object({ name: z.string(), price: z.int().optional() }));
    const options = { private: ['x.*.price'], rules: { 'x.de.name': () => 'is closed' } };
    const form = one(priced, { x: { en: { name: 'a', price: 5 } } }, options);
    expect(await form.save(scripted({ x: { en: { price: 1 }, fr: { name: 'b', price: 1 } } }))).toEqual({
      x: { en: { name: 'a', price: 5 }, fr: { name: 'b' } }
    });
    expect(await form.save(scripted({ x: { de: { name: 'c' } } }))).toEqual(
      says({ 'x.de.name': ['is closed'] })
    );

    const hooked = defineForm(z.object({ name: z.string(), x: texts }), {
      afterUpdate: () => ({ 'x.de.title': 'Neu' })
    }).new();
    expect(hooked.update(hooked.ref, { name: 'a' }).values.x).toEqual({ de: { title: 'Neu', note: null } });
  });

  test('can be the whole form', async () => {
    expect(await serving(defineForm(z.record(z.string(), z.int()))).save(plain({ a: '1' }))).toEqual({
      a: 1
    });
  });
});

describe('a tuple', () => {
  const point = z.tuple([z.number(), z.number(), z.string().optional()]);

  test('travels as an object, and is an array in drafts and data', async () => {
    const form = one(point, { x: [1, 2] });
    const { values, outline } = await form.load();
    expect([values, outline[1].tuple]).toEqual([{ x: { 0: 1, 1: 2, 2: null } }, true]);
    expect(await form.save(plain({ 'x.1': '2,5' }))).toStrictEqual({ x: [1, 2.5] });
    expect(await form.save(scripted({ x: { 0: '' } }))).toEqual(says({ 'x.0': PRESENT }));
    expect(defineForm(z.object({ point })).new({ point: [1] }).values.point).toEqual([1, null, null]);
  });
});

describe('an intersection', () => {
  const passwords = z
    .object({ a: z.string(), b: z.string() })
    .refine(({ a, b }) => a === b, { path: ['b'], message: 'differs' });

  test('can be the whole form, and refines one side while the other is unfinished', async () => {
    const form = serving(
      defineForm(passwords.and(z.object({ n: z.int('Count'), on: z.boolean(), m: z.int().nullish() })))
    );
    expect(await form.save(plain({ a: 'x', b: 'y' }))).toEqual(says({ b: ['differs'], n: ['Count'] }));
    expect(await form.save(plain({ a: 'x', b: 'x', n: '1,000' }))).toStrictEqual({
      a: 'x',
      b: 'x',
      n: 1000,
      on: false,
      m: null
    });
  });

  test('may have a union for a side, and keeps the options of each', async () => {
    const owned = defineForm(z.object({ id: z.int(), name: z.string() }), {
      private: ['id'],
      rules: { name: (name) => name === 'x' && 'is taken' }
    });
    const union = z.discriminatedUnion('t', [
      z.object({ t: z.literal('a'), n: z.int() }),
      z.object({ t: z.literal('b') })
    ]);
    const form = serving(defineForm(owned.schema.and(union)), { id: 1 });
    expect(await form.save(plain({ id: '2', name: 'y', t: 'b', n: '3' }))).toEqual({
      id: 1,
      name: 'y',
      t: 'b'
    });
    expect(await form.save(plain({ name: 'x', t: 'a' }))).toEqual(says({ n: PRESENT, name: ['is taken'] }));
  });

  test('gives blanks as any object does', async () => {
    const left = z.object({ owner: z.boolean().optional(), n: z.int().default(3), tags: z.array(z.int()) });
    const form = serving(defineForm(left.and(z.object({})), { private: ['owner'] }));
    expect(await form.save(scripted({}))).toStrictEqual({ n: 3, tags: [] });
    expect(await form.save(scripted({ n: '' }))).toEqual(says({ n: PRESENT }));
  });

  test('does not let a coercion guess', async () => {
    const schema = z.object({ day: z.coerce.date() }).and(z.object({}));
    expect((await outcomeOf(schema, { day: '03/04/2026' })).errors['x.day'][0]).toContain('ambiguous');
  });

  test('runs no more async refinements at a time than the limit', async () => {
    let [running, most] = [0, 0];
    const slow = async () => {
      most = Math.max(most, ++running);
      await new Promise((resolve) => setTimeout(resolve));
      return running--;
    };
    const row = z.object({ n: z.int().refine(slow) }).refine(slow);
    const rows = Array.from({ length: 50 }, () => ({ n: 1 }));
    expect(await outcomeOf(z.object({ rows: z.array(row) }).and(z.object({})), { rows })).toEqual({ rows });
    expect(most).toBe(16);
  });
});

describe('a preprocessed list or object', () => {
  test.each([
    (v) => (typeof v === 'string' ? v.split(',') : v),
    (v) => (typeof v === 'string' ? v.split(',') : []),
    (v) => v.split(',')
  ])('takes its text through %s', async (split) => {
    const form = one(z.preprocess(split, z.array(z.int())), { x: [7, 8] });
    for (const body of [
      plain({ x: '1,2' }),
      scripted({ x: '1,2' }),
      scripted({ x: { rows: ['1,2'], refs: [-1] } })
    ])
      expect(await form.save(body)).toEqual({ x: [1, 2] });
    expect(await form.save(scripted({}))).toEqual({ x: [7, 8] });
  });

  test('gets cast values, and has errors at its fields', async () => {
    const rows = z.preprocess((v) => v.filter(Boolean), z.array(z.int()));
    expect(await outcomeOf(rows, ['1', '', '2'])).toEqual([1, 2]);
    const named = z.preprocess(
      (v) => ({ ...v, slug: v.slug ?? v.name }),
      z.object({ name: z.string(), slug: z.string().max(2) })
    );
    expect(await serving(defineForm(named)).save(plain({ name: 'ab' }))).toEqual({ name: 'ab', slug: 'ab' });
    expect(await outcomeOf(named, {})).toEqual(says({ 'x.name': PRESENT, 'x.slug': PRESENT }));
  });

  test('takes no private value from JSON text', async () => {
    const schema = z.preprocess((v) => JSON.parse(v), z.object({ id: z.int(), name: z.string() }));
    const form = one(schema, { x: { id: 1, name: 'a' } }, { private: ['x.id'] });
    expect(await form.save(plain({ x: '{"id":2,"name":"b"}' }))).toEqual({ x: { id: 1, name: 'b' } });
    expect(await form.save(plain({ x: '{' }))).toEqual(says({ x: ['is invalid'] }));
  });
});

describe('a plain union of objects', () => {
  const contact = z.union([
    z.strictObject({ email: z.email(), news: z.boolean() }),
    z.strictObject({ phone: z.e164(), hours: z.array(z.int()) })
  ]);

  test('gives the option that fits, or the errors of the one that comes closest', async () => {
    expect(await outcomeOf(contact, { phone: '+4930123456' })).toEqual({ phone: '+4930123456', hours: [] });
    expect(await outcomeOf(contact, { email: 'a@example.com' })).toEqual({
      email: 'a@example.com',
      news: false
    });
    expect(await outcomeOf(contact, { phone: 'x' })).toEqual(says({ 'x.phone': ['has an invalid format'] }));
    expect(await outcomeOf(contact, {})).toEqual(says({ 'x.email': PRESENT }));
  });

  test('runs no rule on the blank field of another option', async () => {
    const rules = { 'x.email': (email) => email.endsWith('.org') || 'is no charity' };
    expect(await outcomeOf(contact, { phone: '+4930123456' }, { rules })).toMatchObject({ hours: [] });
    expect(await outcomeOf(contact, { email: 'a@example.com' }, { rules })).toEqual(
      says({ 'x.email': ['is no charity'] })
    );
  });

  test('parses each level of a recursive one once', async () => {
    let calls = 0;
    const link = z.union([
      z.object({
        get next() {
          return link.optional();
        },
        a: z.string()
      }),
      z.object({
        get next() {
          return link.optional();
        },
        b: z.string().refine(() => ++calls)
      })
    ]);
    const chain = Array.from({ length: 12 }).reduce((next) => ({ b: 'x', next }), undefined);
    expect([await outcomeOf(link, chain), calls]).toEqual([chain, 12]);
  });

  test('with null is a nullable object', async () => {
    const schema = z.object({ a: z.string(), b: z.string() }).or(z.null());
    expect(await outcomeOf(schema, {})).toBe(null);
    expect(await outcomeOf(schema, { a: 'x' })).toEqual(says({ 'x.b': PRESENT }));
  });
});

describe('one name with different kinds in two branches', () => {
  const answer = z.discriminatedUnion('t', [
    z.object({ t: z.literal('one'), value: z.string() }),
    z.object({ t: z.literal('many'), value: z.array(z.int()) }),
    z.object({ t: z.literal('none') })
  ]);
  const form = one(answer, { x: { t: 'one', value: 'a' } });

  test('is a chain of parts that ends in the kind of no branch', async () => {
    const { outline } = await form.load();
    const first = outline[outline[1].fields.value];
    expect([first, outline[first.or]]).toMatchObject([
      { kind: 'group', when: [{ t: 'many' }] },
      { kind: 'text', when: [{ t: 'one' }] }
    ]);
  });

  test('is cast as the chosen branch has it', async () => {
    for (const body of [
      scripted({ x: { t: 'many', value: { rows: ['1'] } } }),
      plain({ 'x.t': 'many', 'x.value.0': '1' })
    ])
      expect(await form.save(body)).toEqual({ x: { t: 'many', value: [1] } });
  });
});

describe('a field that is taken whole', () => {
  // As drizzle-zod writes a JSON column and a buffer.
  const column = z.union([
    z.union([z.string(), z.number(), z.boolean(), z.null()]),
    z.record(z.string(), z.any()),
    z.array(z.any())
  ]);
  const buffer = z.custom((value) => value instanceof Buffer);

  test.each([
    [column, '{"a":[1]}', { a: [1] }],
    [column, 'false', false],
    [column, '', null],
    [column, 'plain', 'plain'],
    [z.any(), 'null', null],
    [z.string().or(z.int()), '12', 12],
    [z.string().or(z.int()), '"12"', '12'],
    [z.set(z.date()), '["2026-03-04"]', new Set([new Date('2026-03-04')])],
    [z.map(z.string(), z.bigint()), '[["a","1"]]', new Map([['a', 1n]])],
    [z.int().or(z.array(z.int())), '[1', says({ x: ['must be valid JSON'] })],
    [z.string().min(3).or(z.int()), 'a', says({ x: ['must be at least 3 characters'] })],
    [z.json(), '[9007199254740993]', says({ x: ['has too many digits'] })],
    [z.json(), '["9007199254740993", 0.30000000000000004]', ['9007199254740993', 0.1 + 0.2]],
    [z.date().or(z.int()), '2026-03-04', new Date('2026-03-04')],
    [z.set(z.int()), '', says({ x: PRESENT })]
  ])('reads JSON text (%#)', async (schema, text, outcome) => {
    for (const body of [scripted({ x: text }), plain({ x: text })])
      expect(await one(schema).save(body)).toEqual(outcome?.errors ? outcome : { x: outcome });
  });

  test.each([
    [buffer, Buffer.from('ab')],
    [z.instanceof(URL), new URL('https://example.com')],
    [z.any(), { at: new Date(0), big: 1n }]
  ])('keeps a stored value exactly while its text is untouched (%#)', async (schema, x) => {
    const form = serving(defineForm(z.object({ x: schema, n: z.int() })), { x });
    const { values } = await form.load();
    for (const body of [scripted({ ...values, n: 1 }), plain({ ...values, n: '1' })])
      expect((await form.save(body)).x).toBe(x);
    const shown = await form.shown(plain({ ...values, n: '' }));
    expect(parse(stringify(shown)).values.x).toBe(values.x);
  });

  test('is held to the limits, and has no __proto__', async () => {
    expect((await one(z.json()).save(scripted({ x: '['.repeat(5000) + ']'.repeat(5000) }))).errors).toContain(
      'limits.depth'
    );
    expect(Object.keys((await one(z.any()).save(scripted({ x: '{"__proto__":{"a":1}}' }))).x)).toEqual([]);
  });

  test.each([z.file().or(z.url()), z.any().refine((value) => value)])(
    'takes a file where its schema may (%#)',
    async (schema) => {
      const form = one(schema, { x: 'https://example.com/a.png' });
      expect((await form.save(multipart({ x: new File(['a'], 'b.png') }))).x.name).toBe('b.png');
      expect(await form.save(NO_FILE)).toEqual({ x: 'https://example.com/a.png' });
    }
  );
});
