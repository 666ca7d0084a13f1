import { defineForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { hidden, plain, scripted } from '../server/requests.js';
import { says, serving } from './outcomes.js';

const branch = (t, fields, options = undefined) =>
  defineForm(z.object({ t: z.literal(t), ...fields }), options).schema;
const union = (...branches) => defineForm(z.discriminatedUnion('t', branches));

describe('a private value', () => {
  const details = () => z.object({ note: z.string(), price: z.int().default(0) });
  const stored = { t: 'a', details: { note: 'n', price: 500 } };

  test.each([[[]], [['details.price']]])(
    'outlives a native trip to a branch that has %j private',
    async (paths) => {
      const form = serving(
        union(
          branch('a', { details: details() }, { private: ['details.price'] }),
          branch('b', { details: details(), more: z.string() }, { private: paths })
        ),
        stored
      );
      const { values } = await form.shown(
        plain({ ...hidden(stored), t: 'b', 'details.note': 'm', 'details.price': '1' })
      );
      expect(values.details.price).toBe(paths.length ? 500 : 1);
      expect(await form.save(plain({ ...hidden(values), t: 'a', 'details.price': '1' }))).toEqual({
        t: 'a',
        details: { note: 'm', price: 500 }
      });
    }
  );

  test('stays with its row on such a trip', async () => {
    const lines = () => z.array(z.object({ id: z.int(), name: z.string() }));
    const guarded = branch('a', { lines: lines() }, { private: ['lines.*.id'], keys: { lines: 'id' } });
    const form = serving(union(guarded, branch('b', { lines: lines(), more: z.string() })), {
      t: 'a',
      lines: [{ id: 7, name: 'x' }]
    });
    const { values } = await form.shown(
      plain({ ...hidden({}), t: 'b', 'lines.0.id': '9', 'lines.0.name': 'y' })
    );
    expect(await form.save(plain({ ...hidden(values), t: 'a', 'lines.0.name': 'z' }))).toEqual({
      t: 'a',
      lines: [{ id: 7, name: 'z' }]
    });
  });

  test('that is a tag cannot be posted', async () => {
    const [a, b] = ['a', 'b'].map((t) => branch(t, {}, { private: ['t'] }));
    const open = branch('c', {});
    for (const send of [scripted, plain]) {
      expect(await serving(union(a, b), { t: 'a' }).save(send({ t: 'b' }))).toEqual({ t: 'a' });
      expect(await serving(union(a, open), { t: 'a' }).save(send({ t: 'c' }))).toEqual({ t: 'a' });
      expect(await serving(union(a, open), { t: 'c' }).save(send({ t: 'a' }))).toEqual({ t: 'c' });
    }
  });

  describe('of a row with a public key', () => {
    const order = defineForm(
      z.object({ lines: z.array(z.object({ sku: z.string(), price: z.int().optional(), n: z.int() })) }),
      {
        private: ['lines.*.price'],
        keys: { lines: 'sku' }
      }
    );
    const cheap = { sku: 'cheap', price: 1, n: 1 };
    const lines = [cheap, { sku: 'dear', price: 900, n: 1 }];
    const renamed = { lines: { refs: ['cheap'], rows: [{ sku: 'dear', n: 2 }] } };

    test('never goes with another key', async () => {
      for (const body of [scripted(renamed), plain(hidden(renamed))])
        expect(await serving(order, { lines }).save(body)).toEqual({ lines: [{ sku: 'dear', n: 2 }] });
    });

    test('comes back with its own', async () => {
      const body = plain({ ...hidden(renamed), 'lines.0.sku': 'cheap' });
      expect(await serving(order, { lines }).save(body)).toEqual({ lines: [{ ...cheap, n: 2 }] });

      const form = order.new({ lines }, { castPrivate: true });
      const ref = form.refAt('lines.0');
      const away = form.update(ref, { sku: 'other' }).update(ref, { n: 3 });
      expect([away, away.update(ref, { sku: 'cheap' })].map(({ values }) => values.lines[0].price)).toEqual([
        null,
        1
      ]);
    });
  });

  describe('of a definition that is merged into another object', () => {
    const user = defineForm(z.object({ name: z.string(), role: z.string() }), { private: ['role'] });
    const merged = z.object({}).merge(user.schema);
    const roleIn = (schema) => defineForm(schema).new({ role: 'admin' }).values.role;

    test('stays private', () => {
      const schemas = [
        merged,
        merged.partial(),
        merged.merge(z.object({ n: z.int() })),
        merged.refine(() => true)
      ];
      expect(schemas.map(roleIn)).toEqual([null, null, null, null]);
    });

    test('is public where only its shape is spread', () => {
      expect(roleIn(z.object({ ...user.schema.shape }))).toBe('admin');
    });
  });
});

describe('a field that is sensitive in one branch', () => {
  const definition = (fields, path) =>
    union(
      branch('open', { ...fields(), more: z.string() }),
      branch('secret', fields(), { sensitive: [path] })
    );

  test.each([
    ['code', () => ({ code: z.string() }), 'code'],
    ['code', () => ({ code: z.array(z.string()) }), 'code'],
    ['card.pin', () => ({ card: z.object({ pin: z.string() }) }), 'card.pin'],
    ['rows.*.pin', () => ({ rows: z.array(z.object({ pin: z.string() })) }), 'rows.0.pin']
  ])('is not sent back after a native switch to another (%#)', async (path, fields, name) => {
    const form = serving(definition(fields, path), { t: 'open' });
    for (const state of [hidden({ t: 'secret' }), hidden({ t: null }), {}]) {
      for (const t of ['open', '']) {
        expect(JSON.stringify(await form.shown(plain({ ...state, t, [name]: 'hunter2' })))).not.toContain(
          'hunter2'
        );
      }
    }
  });

  test('is saved after that switch, and shown where nothing was switched', async () => {
    const form = serving(
      definition(() => ({ code: z.string() }), 'code'),
      { t: 'open', code: 'public' }
    );
    expect(await form.save(plain({ ...hidden({ t: 'secret' }), t: 'open', code: 'x', more: 'y' }))).toEqual({
      t: 'open',
      code: 'x',
      more: 'y'
    });
    expect((await form.load()).values.code).toBe('public');
    expect((await form.shown(plain({ ...hidden({}), t: 'open', code: 'typed' }))).values.code).toBe('typed');
  });
});

describe('a stored value that cannot be cast', () => {
  const UNREADABLE = says({ x: ['has a saved value that cannot be read: enter it again'] });
  const beside = (schema, x) => serving(defineForm(z.object({ x: schema, name: z.string() })), { x });

  test('is read from its text if it has one', async () => {
    const form = beside(z.number().nullable(), { toString: () => '1.250' });
    const { values } = await form.load();
    expect(await form.save(scripted({ ...values, name: 'a' }))).toEqual({ x: 1.25, name: 'a' });
  });

  test.each([
    [z.number().nullable(), { amount: 1 }],
    [z.string().optional(), ['a', 'b']],
    [z.boolean(), {}],
    [z.object({ a: z.string() }).nullable(), 'text'],
    [z.record(z.string(), z.int()), new Map([['a', 1]])],
    [z.tuple([z.int()]), [1, 2]],
    [z.array(z.object({ a: z.string() })), { a: 'x' }]
  ])('blocks the save of another field (%#)', async (schema, x) => {
    const form = beside(schema, x);
    const { values } = await form.load();
    for (const body of [scripted({ ...values, name: 'a' }), plain({ ...hidden(values), name: 'a' })])
      expect(await form.save(body)).toEqual(UNREADABLE);
  });

  test('is not erased by a control that cannot show it, but can be replaced or cleared', async () => {
    const form = beside(z.number().nullable(), { amount: 1 });
    expect((await form.load()).values.x).toBe('{"amount":1}');
    expect(await form.save(plain({ ...hidden({}, { exact: ['x'] }), x: '', name: 'a' }))).toEqual(UNREADABLE);
    expect(await form.save(scripted({ x: '2', name: 'a' }))).toEqual({ x: 2, name: 'a' });
    expect(await form.save(scripted({ x: '', name: 'a' }))).toEqual({ x: null, name: 'a' });
  });
});

describe('the other keys of a loose object', () => {
  test.each([z.looseObject({ a: z.int() }), z.object({ a: z.int() }).catchall(z.string())])(
    'reach the data from the store, and never from a post or to the page (%#)',
    async (x) => {
      const form = serving(defineForm(z.object({ x })), { x: { a: 1, kept: 'stored' } });
      for (const body of [
        scripted({ x: { a: 2, kept: 'posted', more: 'posted' } }),
        plain({ 'x.a': '2', 'x.kept': 'posted' })
      ])
        expect(await form.save(body)).toEqual({ x: { a: 2, kept: 'stored' } });
      expect((await form.load()).values).toEqual({ x: { a: 1 } });
    }
  );

  test('keep an optional object whose fields are blank', async () => {
    const form = serving(defineForm(z.object({ x: z.looseObject({ a: z.int().optional() }).optional() })), {
      x: { a: 1, kept: 2 }
    });
    expect(await form.save(scripted({ x: { a: '' } }))).toEqual({ x: { kept: 2 } });
  });
});
