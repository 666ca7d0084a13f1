import { defineForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';

describe.each([
  ['record', z.record(z.string(), z.int()), { a: 1 }],
  ['map', z.map(z.string(), z.int()), new Map([['a', 1]])],
  ['set', z.set(z.int()), new Set([1])],
  ['tuple', z.tuple([z.int(), z.string()]), [1, 'a']],
  ['any', z.any(), { deep: [1] }],
  ['custom', z.instanceof(URL), new URL('https://example.com')],
  ['union', z.union([z.string(), z.int()]), 1],
  ['intersection', z.object({ a: z.int() }).and(z.object({ b: z.int() })), { a: 1, b: 2 }],
  ['preprocessed array', z.preprocess((value) => value, z.array(z.int())), [1]]
])('a zod %s', (_, kind, value) => {
  const schema = z.object({ rows: z.array(z.object({ x: kind })) });

  test('can be public', async () => {
    const form = defineForm(schema).new({ rows: [{ x: value }] });
    expect((await form.validate()).data).toEqual({ rows: [{ x: value }] });
  });

  test('can be private', async () => {
    const form = defineForm(schema, { private: ['rows.*.x'] }).new(
      { rows: [{ x: value }] },
      { castPrivate: true }
    );
    expect((await form.validate()).data).toEqual({ rows: [{ x: value }] });
  });
});

describe('defineForm names the mistake in', () => {
  const schema = z.object({ name: z.string(), rows: z.array(z.object({ id: z.int() })) });

  test.each([
    [{ private: ['nmae'] }, '"nmae" in `private` matches no field'],
    [{ private: ['rows.id'] }, 'write * for the rows'],
    [{ sensitive: ['rows.0.id'] }, '"rows.0.id" in `sensitive` matches no field'],
    [{ rules: { 'name.x': () => {} } }, '"name.x" in `rules`'],
    [{ computed: { total: () => 1 } }, '"total" in `computed`'],
    [{ keys: { name: 'id' } }, '"name" in `keys` is not a list'],
    [{ keys: { rows: 'key' } }, 'The key "key" of "rows"'],
    [{ keys: { rows: 'id' }, sensitive: ['rows.*.id'] }, 'not sensitive'],
    [{ private: ['name'], sensitive: ['name'] }, '"name" is both private and sensitive'],
    [{ private: ['rows.*'] }, 'name the list itself'],
    [{ privates: ['name'] }, '`privates` is not an option']
  ])('%j', (options, message) => {
    expect(() => defineForm(schema, options)).toThrow(message);
  });

  test('a schema that is no zod object', () => {
    expect(() => defineForm({ name: z.string() })).toThrow('needs a zod 4 schema');
    expect(() => defineForm(z.array(schema))).toThrow('needs a z.object()');
  });

  test('a field name that is no path', () => {
    expect(() => defineForm(z.object({ ['__proto__']: z.string() }))).toThrow(
      '"__proto__" cannot be written as a path'
    );
  });

  test.each([
    ['a.x', z3.string()],
    ['a.x', z.optional(z3.string())],
    ['a.x.*', z.array(z3.string())],
    ['a.x', z.set(z3.string())],
    ['a.x', z.string().pipe(z3.string())]
  ])('a zod 3 schema at %s', (path, x) => {
    expect(() => defineForm(z.object({ a: z.object({ x }) }))).toThrow(
      `"${path}" holds a zod 3 schema. Build it with zod 4`
    );
  });

  test('a field that is no schema', () => {
    expect(() => defineForm(z.object({ x: z.string }))).toThrow('"x" is not a zod 4 schema');
  });

  test('a definition inside a field that is taken whole', () => {
    const guarded = defineForm(schema, { private: ['name'] });
    expect(() => defineForm(z.object({ x: z.string().or(guarded.schema) }))).toThrow(
      '"x" is taken whole as JSON, so the `private` of a definition in it would have no effect'
    );
  });

  test('a record whose every key is private', () => {
    expect(() => defineForm(z.object({ x: z.record(z.string(), z.int()) }), { private: ['x.*'] })).toThrow(
      'name the record itself'
    );
  });
});
