// Each law at the places where two kinds of schema meet. `laws.test.ts` tries the combinations.

import { stringify } from 'devalue';
import { configure, defineForm, serveForm, serveQuery } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { outcomeOf, says, serving } from '../model/outcomes.js';
import { echo, eventFor, hidden2, multipart, plain, post, scripted2 } from '../server/requests.js';
import { watchingRejections } from './visit/rejections.js';
import { stepsOf } from './work/steps.js';

const one = (schema, x = undefined, options = undefined) =>
  serving(defineForm(z.object({ x: schema }), options), { x });
const tagged = (...branches) => z.discriminatedUnion('method', branches);
const branch = (method, fields, options = undefined) =>
  defineForm(z.object({ method: z.literal(method), ...fields }), options).schema;
const notAdmin = (handle) => handle === 'admin' && 'is reserved';

/** All that leaves the server for a load, a post and the load after it. */
async function sentFor(definition, stored, body, options = {}) {
  const served = serveForm(definition, { initial: () => stored, ...options });
  const loaded = await served.load(eventFor());
  const { event, ...reply } = await post(served, '?/submit', body);
  return stringify([loaded, reply, await served.load(event)]);
}

describe('nothing that is sent depends on a secret', () => {
  const account = defineForm(z.object({ name: z.string(), password: z.string().optional() }), {
    sensitive: ['password']
  });

  test('a load does not tell whether a stored one is the default', async () => {
    const x = z.union([
      z.object({ rows: z.array(z.string()), note: z.string().prefault('none') }),
      z.strictObject({ pin: z.string().default('0000') })
    ]);
    const definition = defineForm(z.object({ x }), { sensitive: ['x'] });
    const sent = (pin) => sentFor(definition, { x: { pin } }, scripted2({}));
    expect(await sent('0000')).toBe(await sent('1234'));
  });

  test('a stored one does not come back under the same name in another branch', async () => {
    const pay = tagged(
      branch('card', { number: z.string() }, { sensitive: ['number'] }),
      branch('invoice', { number: z.string(), company: z.string() })
    );
    const body = plain({
      ...hidden2(undefined, { controls: [] }),
      'pay.method': 'invoice',
      'pay.number': 'x'
    });
    const sent = (number) =>
      sentFor(defineForm(z.object({ pay })), { pay: { method: 'card', number } }, body);
    expect(await sent('4111')).toBe(await sent('5500'));
  });

  test.each([
    ['a union with null', (schema) => schema.or(z.null()), (value) => value],
    ['a record', (schema) => z.record(z.string(), schema), (value) => ({ a: value })],
    ['a tuple', (schema) => z.tuple([z.int(), schema]), (value) => [1, value]],
    ['a set', (schema) => z.set(schema), (value) => new Set([value])],
    ['a map', (schema) => z.map(z.string(), schema), (value) => new Map([['a', value]])],
    ['an intersection', (schema) => schema.and(z.object({})), (value) => value]
  ])('a private field that is sent whole goes without it: %s', async (_, wrap, hold) => {
    const definition = defineForm(z.object({ owner: wrap(account.schema) }), { private: ['owner'] });
    const stored = { owner: hold({ name: 'Ann', password: 'hunter2' }) };
    const sent = await sentFor(definition, stored, scripted2({}));
    expect(sent).toContain('Ann');
    expect(sent).toBe(await sentFor(definition, { owner: hold({ name: 'Ann' }) }, scripted2({})));
    expect(await serving(definition, stored).save(scripted2({}))).toEqual(stored);
  });

  const pay = tagged(branch('card', { number: z.string() }), branch('cash', { change: z.array(z.int()) }));
  test.each([
    ['the rows of a list', z.array(z.string()), ['a'], ['a', 'b']],
    ['the rows of a list of objects', z.array(z.object({ a: z.string() })), [], [{ a: 'a' }]],
    ['the keys of a record', z.record(z.string(), z.int()), { a: 1 }, { b: 1 }],
    ['the branch of a union', pay, { method: 'card', number: '1' }, { method: 'cash', change: [1] }],
    ['whether an object is there', z.object({ on: z.boolean() }).nullable(), null, { on: false }]
  ])('nor on %s, which a save keeps', async (_, x, first, second) => {
    const definition = defineForm(z.object({ x, name: z.string() }), { sensitive: ['x'] });
    for (const conflicts of [undefined, 'merge']) {
      for (const body of [scripted2({ name: 'a' }, { base: {} }), plain({ ...hidden2({}), name: '' })]) {
        const sent = (x) => sentFor(definition, { x }, body, { conflicts });
        expect(await sent(first)).toBe(await sent(second));
      }
    }
    for (const x of [first, second])
      expect(await serving(definition, { x }).save(scripted2({ name: 'a' }))).toEqual({ x, name: 'a' });
  });

  test('what is entered in a secret record, list or union is laid over what is stored', async () => {
    const secret = (schema, stored) => one(schema, stored, { sensitive: ['x'] });
    const logins = secret(z.record(z.string(), z.object({ user: z.string(), key: z.string() })), {
      a: { user: 'u', key: 'k' },
      b: { user: 'v', key: 'l' }
    });
    expect(await logins.save(scripted2({ x: { a: { key: 'new' } } }))).toEqual({
      x: { a: { user: 'u', key: 'new' }, b: { user: 'v', key: 'l' } }
    });
    const card = secret(pay, { method: 'card', number: '1' });
    expect(await card.save(scripted2({ x: { number: '2' } }))).toEqual({
      x: { method: 'card', number: '2' }
    });

    const rows = secret(z.array(z.object({ a: z.string() })), [{ a: 'stored' }]);
    expect(await rows.save(scripted2((await rows.load()).values))).toEqual({ x: [{ a: 'stored' }] });
    expect(await rows.save(scripted2({ x: { rows: [{ a: 'new' }], refs: [-1] } }))).toEqual({
      x: [{ a: 'new' }]
    });
    expect(await secret(z.array(z.string()), ['a']).save(scripted2({ x: { rows: [] } }))).toEqual({ x: [] });
  });

  test('a hook that sets one field under a secret key keeps the others', async () => {
    const x = z.record(z.string(), z.object({ user: z.string(), key: z.string() }));
    const options = { sensitive: ['x'], afterUpdate: () => ({ 'x.a.user': 'new' }) };
    const form = serving(defineForm(z.object({ x, name: z.string() }), options), {
      x: { a: { user: 'u', key: 'k' } }
    });
    expect((await form.save(plain({ name: 'a' }))).x).toEqual({ a: { user: 'new', key: 'k' } });
  });

  test('it follows its name into another branch only where it cannot fail', async () => {
    const pins = (other) =>
      defineForm(tagged(branch('a', { pin: z.string() }), branch('b', { pin: other })), {
        sensitive: ['pin']
      });
    const switched = (other, pin) =>
      serving(pins(other), { method: 'a', pin }).save(scripted2({ method: 'b' }));
    expect(await switched(z.string(), '12')).toEqual({ method: 'b', pin: '12' });
    for (const pin of ['12', '1234'])
      expect(await switched(z.string().min(3), pin)).toEqual(says({ pin: ['must be present'] }));
  });
});

describe('no post changes a private value', () => {
  const a = defineForm(z.object({ name: z.string() }), { rules: { name: notAdmin } });
  const b = defineForm(z.object({ name: z.string(), role: z.string() }), { private: ['role'] });
  const open = z.object({ name: z.string(), role: z.string() });
  const stored = { name: 'Ann', role: 'user' };

  test.each([
    ['merged and made strict', a.schema.merge(b.schema).strict()],
    ['merged, made loose and partial', z.object({}).merge(b.schema).loose().partial()],
    ['merged and picked from', a.schema.merge(b.schema).strip().pick({ name: true, role: true })],
    ['piped into', open.pipe(b.schema)],
    ['piped into after a transform', open.transform((value) => value).pipe(b.schema)],
    ['piped into in a side of an intersection', z.object({}).and(open.pipe(b.schema))],
    ['piped into in an option', z.union([z.object({ other: z.int() }), open.pipe(b.schema)])]
  ])('of a definition that is %s', async (_, schema) => {
    const saved = await serving(defineForm(schema), stored).save(plain({ name: 'Bob', role: 'admin' }));
    expect(saved).toEqual({ name: 'Bob', role: 'user' });
  });

  test.each([
    ['deep in the second half of a pipe', z.object({ u: open }).pipe(z.object({ u: b.schema }))],
    [
      'in a record that an object is intersected with',
      z.object({ u: open }).and(z.record(z.string(), b.schema))
    ]
  ])('of a definition that lies %s', async (_, schema) => {
    expect(await serving(defineForm(schema), { u: stored }).save(plain({ 'u.role': 'admin' }))).toEqual({
      u: stored
    });
  });

  test('of a refined definition that contains itself', async () => {
    const node = z.object({
      role: z.string().optional(),
      get kids() {
        return z.array(tree.schema);
      }
    });
    const tree = defineForm(node.refine(Boolean), { private: ['role'] });
    expect(await serving(tree).save(plain({ 'kids.0.role': 'admin' }))).toEqual({ kids: [{ kids: [] }] });
  });

  test('of a merged definition that is defined again', async () => {
    const again = defineForm(a.schema.merge(b.schema).strict());
    expect(
      await serving(defineForm(z.object({}).merge(again.schema)), stored).save(plain({ role: 'admin' }))
    ).toEqual(stored);
  });

  test('under another spelling of its key', async () => {
    const form = one(z.record(z.string().toLowerCase(), z.int()), { quota: 1 }, { private: ['x.quota'] });
    expect(await form.save(plain({ 'x.QUOTA': '99' }))).toEqual(says({ 'x.QUOTA': ['is invalid'] }));
  });

  test.each([
    [
      z
        .string()
        .transform((text) => JSON.parse(text))
        .pipe(b.schema),
      'Give the first schema that field'
    ],
    [z.any().pipe(b.schema), 'is taken whole as JSON'],
    [
      z.union([
        defineForm(z.object({ u: open }), { private: ['u.role'] }).schema,
        z.object({ u: z.string() })
      ]),
      'Make "x.u" an object or a list'
    ]
  ])('and a guard that can reach no field is refused, with its cure (%#)', (x, cure) => {
    expect(() => defineForm(z.object({ x }))).toThrow(cure);
  });

  test('a misspelt option throws', () => {
    expect(() => serveForm(b, { intial: () => stored })).toThrow('`intial` is not an option of serveForm');
    expect(() => serveQuery(b, { intial: () => stored })).toThrow('`intial` is not an option of serveQuery');
    expect(() => serveForm(b, { limits: { row: 1 } })).toThrow('`row` is not one of the limits');
    expect(() => configure({ limit: {} })).toThrow('`limit` is not an option of configure');
  });
});

describe('a rule passes on the value that submit gets', () => {
  const handle = z.string().regex(/^[a-z]+$/);
  const lower = (value) => ({ ...value, handle: value.handle?.toLowerCase() });
  const RESERVED = says({ 'x.handle': ['is reserved'] });
  const rules = { 'x.handle': notAdmin };

  test('beneath a preprocess function', async () => {
    const schema = z.preprocess(lower, z.object({ handle }));
    expect(await outcomeOf(schema, { handle: 'Admin' }, { rules })).toEqual(RESERVED);
    expect(await outcomeOf(schema, { handle: 'Ann' }, { rules })).toEqual({ handle: 'ann' });
  });

  test('in the option that fits, and after a pipe', async () => {
    const [raw, lowered] = [z.object({ handle: z.string() }), z.object({ handle: z.string().toLowerCase() })];
    const union = z.union([raw.extend({ n: z.int() }), lowered]);
    for (const schema of [union, raw.pipe(lowered)])
      expect(await outcomeOf(schema, { handle: 'Admin' }, { rules })).toEqual(RESERVED);
    const guarded = defineForm(lowered, { rules: { handle: notAdmin } });
    expect(await outcomeOf(raw.transform(lower).pipe(guarded.schema), { handle: 'Admin' })).toEqual(RESERVED);
  });

  test('in the row that it came from, when a function drops rows', async () => {
    const kept = (rows) => rows.filter((row) => row.handle).map(lower);
    const schema = z.preprocess(kept, z.array(z.object({ handle, n: z.int() })));
    const rows = [{ n: 1 }, { handle: 'Admin', n: 2 }];
    expect(await outcomeOf(schema, rows, { rules: { 'x.*.handle': notAdmin } })).toEqual(
      says({ 'x.1.handle': ['is reserved'] })
    );
  });

  test('in a row or a key that a function has made', async () => {
    const rows = z.preprocess((given) => [...given, 'admin'], z.array(z.string()));
    const keys = z.preprocess(() => ({ 'a.b': 'admin' }), z.record(z.string(), z.string()));
    const options = { rules: { 'x.*': notAdmin } };
    expect(await outcomeOf(rows, ['a'], options)).toEqual(says({ x: ['is reserved'] }));
    expect(await outcomeOf(keys, {}, options)).toEqual(says({ 'x..a~1b': ['is reserved'] }));
  });

  test('under a key that a loose record does not know', async () => {
    const schema = z.looseRecord(z.string().startsWith('a'), z.string());
    expect(await outcomeOf(schema, { handle: 'admin' }, { rules: { 'x.*': notAdmin } })).toEqual(RESERVED);
  });

  test('in the branch that a function has chosen', async () => {
    const union = tagged(branch('a', { handle }), branch('b', { handle }, { rules: { handle: notAdmin } }));
    const schema = z.preprocess((value) => ({ ...value, method: 'b' }), union);
    expect(await outcomeOf(schema, { method: 'a', handle: 'admin' })).toEqual(RESERVED);
  });

  test('in a private field that is sent whole', async () => {
    const user = defineForm(z.object({ handle }), { rules: { handle: notAdmin } });
    const form = one(user.schema.or(z.null()), { handle: 'admin' }, { private: ['x'] });
    expect(await form.save(scripted2({}))).toEqual(says({ x: ['is reserved'] }));
  });
});

describe('submit gets what zod gives for what was typed', () => {
  test.each([z.union, z.xor])('a blank list does not make an option fit (%#)', async (either) => {
    const contact = either([z.object({ emails: z.array(z.email()) }), z.object({ phone: z.e164() })]);
    expect(await outcomeOf(contact, { phone: '+4930123456' })).toEqual({ phone: '+4930123456' });
    expect(await outcomeOf(contact, { phone: 'x' })).toEqual(says({ 'x.phone': ['has an invalid format'] }));
    expect(await outcomeOf(contact, {})).toEqual({ emails: [] });
  });

  const isGood = async (file) => {
    await Promise.resolve();
    try {
      return (await file.text()) === 'good';
    } catch {
      return false;
    }
  };
  const announced = (size) => scripted2({ x: { name: 'a.txt', size, type: 'text/plain' } });
  test.each([
    ['refinement', z.file().refine(isGood), undefined],
    ['refinement in a union', z.file().refine(isGood).or(z.url()), undefined],
    ['rule', z.file(), { rules: { x: async (file) => !(await isGood(file)) && 'is invalid' } }]
  ])('a %s that catches the refusal of a file’s bytes is left for the submit', async (_, schema, options) => {
    const form = one(schema, undefined, options);
    expect((await post(form.served, '?/validate', announced(4))).errors).toEqual({});
    expect(await form.save(multipart({ x: new File(['bad'], 'a.txt') }))).toEqual(
      says({ x: ['is invalid'] })
    );
  });

  test('while one beside it that reads no bytes is heard', async () => {
    const { served } = one(
      z
        .file()
        .refine(isGood)
        .refine(({ size }) => size < 5, 'is too big')
    );
    expect((await post(served, '?/validate', announced(9))).errors).toEqual({ x: ['is too big'] });
  });

  test('several boxes of a field that takes one value or a list', async () => {
    const form = one(z.string().or(z.array(z.string())).optional(), 'a');
    const ticked = (...values) =>
      form.save(
        plain([...Object.entries(hidden2({}, { boxes: ['x'] })), ...values.map((value) => ['x', value])])
      );
    expect([await ticked('a', '12'), await ticked('b'), await ticked()]).toEqual([
      { x: ['a', '12'] },
      { x: 'b' },
      {}
    ]);
  });

  test('a merge takes an explicit false over a stored null, and an untouched box does not', async () => {
    const served = serveForm(defineForm(z.object({ x: z.boolean().nullable() })), {
      conflicts: 'merge',
      initial: () => ({ x: null }),
      submit: echo
    });
    const saved = async (x, base) =>
      (await post(served, '?/submit', scripted2({ x }, { base: { x: base } }))).saved.result.x;
    expect([await saved('false', false), await saved(false, true), await saved(false, false)]).toEqual([
      false,
      false,
      null
    ]);
  });

  test('each new row draws its own default, and the page is told', async () => {
    const row = z.object({ id: z.uuid().default(() => crypto.randomUUID()), n: z.int().default(1) });
    const form = one(z.array(row), []);
    const { undrawnStart: start } = (await form.load()).outline[1];
    const body = scripted2({ x: { rows: [start, start], refs: [-1, -2] } });
    const { x } = await form.save(body);
    expect([start.n, new Set(x.map(({ id }) => id)).size]).toEqual([1, 2]);
    expect(Object.keys((await post(form.served, '?/validate', body)).patch)).toEqual(['x.0.id', 'x.1.id']);
    expect(await form.save(scripted2({ x: { rows: [{ id: '' }], refs: [-1] } }))).toEqual(
      says({ 'x.0.id': ['must be present'] })
    );
  });

  test('a blank under a list’s name drops the default rows of a search', async () => {
    const filters = z.array(z.object({ q: z.string() })).default([{ q: 'a' }, { q: 'b' }]);
    const search = serveQuery(defineForm(z.object({ filters })));
    const found = async (query) => (await search.load(eventFor(query))).data.filters.map(({ q }) => q);
    expect(await found('?filters=')).toEqual([]);
    expect(await found('?filters=&filters.0.q=b')).toEqual(['b']);
    expect(await found('?filters.0.q=c')).toEqual(['c', 'b']);
  });
});

describe('what was saved loads again', () => {
  const lines = (stored, sku = z.string()) =>
    one(z.array(z.object({ sku, n: z.int() })), stored, { keys: { x: 'sku' } });
  const REPEATED = ['is already used in another row'];

  test('a key that is typed twice is an error on the row that does not own it', async () => {
    const form = lines([{ sku: 'a', n: 1 }]);
    const rows = [{ sku: 'a', n: 2 }, {}];
    expect(await form.save(scripted2({ x: { rows, refs: [-1, 'a'] } }))).toEqual(
      says({ 'x.0.sku': REPEATED })
    );
    expect(await form.save(plain({ 'x.0.sku': 'a', 'x.1.sku': 'a', 'x.1.n': '2' }))).toEqual(
      says({ 'x.1.sku': REPEATED })
    );
  });

  test('also where only the schema makes the keys the same', async () => {
    const form = lines([], z.string().trim().toUpperCase());
    const body = plain({ 'x.0.sku': 'a', 'x.0.n': '1', 'x.1.sku': ' A', 'x.1.n': '1' });
    expect(await form.save(body)).toEqual(says({ 'x.1.sku': REPEATED }));
  });

  test('a stored duplicate loads, and can be mended', async () => {
    const form = lines([1, 2].map((n) => ({ sku: 'a', n })));
    const { values, invalid } = await form.load();
    expect(invalid).toEqual({ 'x.1.sku': [] });
    values.x.rows[1].sku = 'b';
    expect(await form.save(scripted2(values))).toEqual({
      x: [
        { sku: 'a', n: 1 },
        { sku: 'b', n: 2 }
      ]
    });
  });
});

describe('no request ends the process', () => {
  const reads = async (file) => (await file.text()) !== '';
  const fails = async () => Promise.reject(new Error('The database is down.'));
  const throws = () => JSON.parse('{');

  test('two async refinements that read a file wait for the submit', async () => {
    const { served } = one(z.file().refine(reads).refine(reads));
    const body = scripted2({ x: { name: 'a', size: 1, type: '' } });
    expect(await watchingRejections(() => post(served, '?/validate', body))).toMatchObject({
      errors: {},
      rejections: []
    });
  });

  test.each([
    [z.string().refine(fails).refine(fails), 'a'],
    [z.string().refine(fails).refine(throws), 'a'],
    [z.object({ a: z.string() }).refine(fails).refine(fails), { a: 'a' }],
    [z.set(z.string().refine(fails).refine(fails)), '["a","b"]'],
    [z.union([z.string().transform(fails), z.string().refine(throws), z.int()]), 'a'],
    [z.string().refine(fails).catch('caught'), 'a']
  ])('functions that throw fail the request, and leave no promise behind (%#)', async (schema, input) => {
    const failure = () =>
      outcomeOf(schema, input).then(
        () => ({}),
        (error) => ({ error })
      );
    expect(await watchingRejections(failure)).toMatchObject({ error: expect.any(Error), rejections: [] });
  });

  test('more issues than a call takes arguments all reach the page', async () => {
    const text = z.string().min(2).startsWith('a').endsWith('z').includes('m');
    const row = z.object({ a: text, b: text, c: text, d: text });
    const rows = Array.from({ length: 10_000 }, () => ({ a: '.', b: '.', c: '.', d: '.' }));
    const { errors } = await outcomeOf(z.object({ rows: z.array(row) }).refine(Boolean), { rows });
    expect(Object.keys(errors)).toHaveLength(40_000);
  }, 60_000);
});

describe('no request costs more than its size explains', () => {
  test('a field is sent once, however often and in whatever spelling it is asked for', async () => {
    const { served } = one(z.array(z.json()), [{ text: 'x'.repeat(21_000) }]);
    const ask = Array.from({ length: 1000 }, (_, n) => `x.${'0'.repeat(1 + (n % 50))}`);
    let parses = 0;
    const { parse } = JSON;
    JSON.parse = (...given) => (parses++, parse(...given));
    const { values } = await post(served, '?/validate', scripted2({}, { ask })).finally(
      () => (JSON.parse = parse)
    );
    expect([Object.keys(values), parses < 10]).toEqual([['x.0'], true]);
  });

  const row = z.object({ a: z.string(), b: z.string() });
  const rows = { rows: Array.from({ length: 9000 }, () => ({})) };

  test('a long path over many empty rows is refused, and an ordinary one is not', async () => {
    const { served } = one(z.record(z.string(), z.array(row)));
    const statusFor = async (key) =>
      (await post(served, '?/validate', scripted2({ x: { [key]: rows } }))).status;
    expect([await statusFor('<'.repeat(200)), await statusFor(crypto.randomUUID())]).toEqual([413, 200]);
  });

  test('so is a deep one', async () => {
    const level = z.object({
      rows: z.array(row),
      get subdivision() {
        return level.optional();
      }
    });
    const deep = Array.from({ length: 28 }).reduce((subdivision) => ({ subdivision }), { rows });
    expect((await post(one(level).served, '?/validate', scripted2({ x: deep }))).status).toBe(413);
  });

  test('a deep name is followed once, whatever kinds its steps have', async () => {
    const filter = z.discriminatedUnion('op', [
      z.object({
        op: z.literal('not'),
        get args() {
          return z.tuple([filter.optional()]);
        }
      }),
      z.object({
        op: z.literal('and'),
        get args() {
          return z.array(filter);
        }
      })
    ]);
    const search = serveQuery(defineForm(z.object({ f: filter.optional() })));
    const stepsAt = (depth) => stepsOf(() => search.load(eventFor(`?f${'.args.0'.repeat(depth)}.nope=1`)));
    await stepsAt(1);
    expect(await stepsAt(14)).toBeLessThan(3 * (await stepsAt(7)));
  });

  test('a hook patches ten times the keys in ten times the steps', async () => {
    const stepsFor = (length) => {
      const afterUpdate = () => Object.fromEntries(Array.from({ length }, (_, n) => [`x.key${n}`, n]));
      const schema = z.object({ name: z.string(), x: z.record(z.string(), z.int()) });
      const form = serving(defineForm(schema, { afterUpdate }));
      return stepsOf(() => form.save(plain({ name: 'a' })));
    };
    expect(await stepsFor(5000)).toBeLessThan(12 * (await stepsFor(500)));
  });

  test('a schema that doubles its work at each level is stopped', async () => {
    const next = () => z.preprocess((value) => structuredClone(value), link).optional();
    const link = z.union([
      z.object({
        get next() {
          return next();
        },
        a: z.string()
      }),
      z.object({
        get next() {
          return next();
        },
        b: z.string()
      })
    ]);
    const chain = Array.from({ length: 28 }).reduce((next) => ({ b: 'x', next }), undefined);
    expect((await post(one(link).served, '?/validate', scripted2({ x: chain }))).status).toBe(413);
  }, 60_000);
});

describe('where branches meet', () => {
  test('a post that does not say the secret branch is cast for the stored one', async () => {
    const union = tagged(branch('a', { v: z.string() }), branch('b', { v: z.array(z.int()) }));
    const served = (conflicts) =>
      serveForm(defineForm(z.object({ x: union }), { sensitive: ['x'] }), {
        initial: () => ({ x: { method: 'b', v: [1] } }),
        conflicts,
        submit: echo
      });
    const body = scripted2({ x: { v: { rows: ['2'], refs: [-1] } } }, { base: { x: { method: null } } });
    for (const conflicts of [undefined, 'merge'])
      expect((await post(served(conflicts), '?/submit', body)).saved.result).toEqual({
        x: { method: 'b', v: [2] }
      });
  });

  test('a definition in a branch that is piped into guards that branch alone', async () => {
    const union = (options) => tagged(branch('a', { n: z.int() }, options), branch('b', { n: z.int() }));
    const form = (method) => one(union().pipe(union({ private: ['n'] })), { method, n: 1 });
    const saved = async (method) => (await form(method).save(plain({ 'x.n': '2' }))).x.n;
    expect([await saved('a'), await saved('b')]).toEqual([1, 2]);
  });

  test('an option of blanks keeps its private values', async () => {
    const union = z.union([
      z.object({ a: z.string() }),
      z.object({ b: z.object({ c: z.json(), id: z.int() }) })
    ]);
    const form = one(union, { b: { c: 1, id: 7 } }, { private: ['x.b.id'] });
    expect(await form.save(scripted2({ x: { b: { c: null } } }))).toEqual({ x: { b: { c: null, id: 7 } } });
  });

  test.each([
    [
      z.union([z.object({ a: z.json() }), z.object({ b: z.preprocess((b) => b, z.object({ c: z.int() })) })]),
      { b: { c: 1 } }
    ],
    [
      z.preprocess(
        (value) => value,
        z.union([z.strictObject({ a: z.int() }), z.object({ on: z.boolean() })])
      ),
      { a: 1 }
    ]
  ])('a preprocess function does not change which option fits (%#)', async (schema, value) => {
    expect(await outcomeOf(schema, value)).toEqual(value);
  });

  test('the defaults of an unfinished option do not count as typed', async () => {
    const unfinished = z.object({ a: z.string(), m: z.int().default(1), n: z.int().default(2) });
    const union = z.union([unfinished, z.object({ phone: z.string().optional(), on: z.boolean() })]);
    expect(await outcomeOf(union, { phone: '1' })).toEqual({ phone: '1', on: false });
    expect(await outcomeOf(union, {})).toEqual({ on: false });
  });

  test.each([
    [z.boolean().optional(), {}],
    [z.boolean().nullable(), { a: null }]
  ])('a private boolean that has no value gets none from its option (%#)', async (a, stored) => {
    const union = z.union([z.object({ a, b: z.string() }), z.object({ c: z.string() })]);
    const form = one(union, { ...stored, b: 'old' }, { private: ['x.a'] });
    expect(await form.save(scripted2({ x: { b: 'new' } }))).toEqual({ x: { ...stored, b: 'new' } });
  });

  test('a hook runs in a new row of a secret branch that the user has chosen', async () => {
    const row = defineForm(z.object({ b: z.string() }), { afterUpdate: (before) => void before.values });
    const union = tagged(branch('rows', { a: z.array(row.schema) }), branch('text', { a: z.string() }));
    const form = one(union, { method: 'text', a: 'old' }, { sensitive: ['x'] });
    const x = { method: 'rows', a: { rows: [{ b: 'new' }], refs: [-1] } };
    expect(await form.save(scripted2({ x }, { before: {} }))).toEqual({
      x: { method: 'rows', a: [{ b: 'new' }] }
    });
  });

  test('an empty record does not make an option fit', async () => {
    const union = z.union([
      z.object({ a: z.string().min(2) }),
      z.object({ b: z.record(z.string(), z.int()) })
    ]);
    expect(await outcomeOf(union, { a: 'x' })).toEqual(says({ 'x.a': ['must be at least 2 characters'] }));
  });

  test('a button’s value for a name that was an object in the last branch reaches the page', async () => {
    const union = tagged(
      branch('a', { v: z.object({ w: z.string() }) }),
      branch('b', { v: z.string(), more: z.int() })
    );
    const body = plain({ ...hidden2({}, { controls: [] }), method: 'b', v: 'text' });
    expect(await sentFor(defineForm(union), { method: 'a', v: { w: 'stored' } }, body)).toContain('"text"');
  });
});
