import { defineForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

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
])('a zod %s', (name, kind, value) => {
  const schema = z.object({ rows: z.array(z.object({ x: kind })) });

  test('cannot be public, and the error names the path', () => {
    expect(() => defineForm(schema)).toThrow(`No control can post "rows.*.x", which is a zod ${name}.`);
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
    expect(() => defineForm(z.object({ 'a.b': z.string() }))).toThrow('"a.b" cannot be written as a path');
  });

  test('branches that disagree about a field’s structure', () => {
    const one = z.object({ kind: z.literal(1), x: z.string() });
    const two = z.object({ kind: z.literal(2), x: z.array(z.string()) });
    expect(() => defineForm(z.discriminatedUnion('kind', [one, two]))).toThrow(
      '"x" is a scalar, object or list'
    );
  });
});
