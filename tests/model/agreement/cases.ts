// Random schemas, each with values that it takes and values that it refuses. No value is blank unless the table of
// blanks gives that very value, so that a form may not differ from zod at all.
import fc from 'fast-check';
import { z } from 'zod';

/** `values` gives pairs: what zod is given, and what a form is given for the same. */
const kind = (source, schema, values) => ({ source, schema, values });
const same = (...values) => fc.constantFrom(...values).map((value) => ({ value, typed: value }));
const asText = (...values) =>
  fc.oneof(
    same(...values),
    fc.constantFrom(...values).map((value) => ({ value, typed: String(value) }))
  );
const asJson = (...values) =>
  fc.constantFrom(...values).map((value) => ({ value, typed: JSON.stringify(value) }));

/** Whether a value's JSON has an even length: a test that suits any schema, whatever the order of keys. */
const isEven = (value) => (JSON.stringify(value) ?? '').length % 2 === 0;
const named = (make) => String(make).replace(/^.*?=>\s*|\(0,\s*|__vite_ssr_import_\d+__\./g, '');
const leaf = (make, values) => kind(named(make), make(), values);

const scalars = fc.constantFrom(
  leaf(() => z.string().min(2), same('a', 'ab', 'abc')),
  leaf(() => z.string().trim().toUpperCase(), same(' a ', 'b')),
  leaf(() => z.email(), same('a@example.com', 'nope')),
  leaf(() => z.email().or(z.literal('all')), same('a@example.com', 'all', 'nope')),
  leaf(() => z.number().max(10), asText(0, 1.5, 11, -3)),
  leaf(() => z.int().positive(), asText(1, 22, 0, 1.5)),
  leaf(() => z.coerce.number().min(2), asText(1, 2, 30)),
  leaf(() => z.int().or(z.literal('all')), same(4, 'all', 'some')),
  leaf(() => z.boolean(), asText(true)),
  leaf(() => z.enum(['a', 'b']), same('a', 'b', 'c')),
  leaf(() => z.literal([1, 2]), asText(1, 2, 3)),
  leaf(() => z.date().min(new Date('2020-01-01')), same(new Date('2026-03-04T09:30:00.123Z'), new Date(0))),
  leaf(() => z.iso.date(), same('2026-03-04', '2026-02-30')),
  leaf(() => z.stringbool(), same('yes', 'no', 'maybe')),
  leaf(() => z.string().pipe(z.coerce.number()), same('12', 'x')),
  leaf(() => z.string().and(z.string().max(2)), same('ab', 'abc')),
  leaf(() => z.json(), asJson(1, 'a', '1', true, [1, { a: null }], { a: [] })),
  leaf(() => z.any(), asJson(0, 'a', { a: 1 })),
  leaf(() => z.union([z.string().min(2), z.number()]), asJson('a', '12', 12, true)),
  leaf(() => z.custom((value) => value?.ok === true), asJson({ ok: true }, { ok: false })),
  leaf(() => z.tuple([z.string()], z.int()), asJson(['a'], ['a', 1, 2], ['a', 'b']))
);

const WRAPPERS = [
  (schema) => schema.refine(isEven),
  (schema) => schema.refine(async (value) => isEven(value)),
  (schema) => schema.refine(isEven, { abort: true }),
  (schema) => schema.transform((value) => ({ was: value })),
  (schema) => schema.pipe(z.any().refine(isEven)),
  (schema) => schema.catch('caught'),
  (schema) => schema.brand(),
  (schema) => schema.readonly(),
  (schema) => schema.optional(),
  (schema) => schema.optional().nonoptional(),
  (schema) => schema.or(z.null()),
  (schema) => z.lazy(() => schema),
  (schema) => z.preprocess((value) => value, schema)
];

const wrap = (inner, make) => kind(`(${named(make)})(${inner.source})`, make(inner.schema), inner.values);

const nullable = (inner) => kind(`${inner.source}.nullable()`, inner.schema.nullable(), inner.values);

const mapFields = (fields, pick) =>
  Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, pick(field)]));
const pairOf = (parts) => ({
  value: mapFields(parts, (part) => part.value),
  typed: mapFields(parts, (part) => part.typed)
});
const rowsOf = (rows) => ({ value: rows.map((row) => row.value), typed: rows.map((row) => row.typed) });

function object(fields) {
  const source = Object.entries(fields).map(([name, field]) => `${name}: ${field.source}`);
  const values = fc.record(mapFields(fields, (field) => field.values)).map(pairOf);
  return kind(
    `z.object({ ${source.join(', ')} })`,
    z.object(mapFields(fields, (field) => field.schema)),
    values
  );
}

const literal = (value) => kind(`z.literal('${value}')`, z.literal(value), same(value));

const either = (name, make, options) =>
  kind(
    `${name}(${options.map((option) => option.source).join(' | ')})`,
    make(options.map((option) => option.schema)),
    fc.oneof(...options.map((option) => option.values))
  );

const CONTAINERS = [
  (a, b) => object({ a, b }),
  (a) => object({ a, b: leaf(() => z.int().nullable(), same(null, 1)) }),
  (a) =>
    kind(
      `z.array(${a.source}).max(2)`,
      z.array(a.schema).max(2),
      fc.array(a.values, { minLength: 1, maxLength: 3 }).map(rowsOf)
    ),
  (a, b) =>
    kind(
      `z.tuple([${a.source}, ${b.source}])`,
      z.tuple([a.schema, b.schema]),
      fc.tuple(a.values, b.values).map(rowsOf)
    ),
  (a) =>
    kind(
      `z.record(${a.source})`,
      z.record(z.string().max(3), a.schema),
      fc.dictionary(fc.constantFrom('de', 'a.b', '7', 'long'), a.values, { minKeys: 1 }).map(pairOf)
    ),
  (a) =>
    kind(
      `z.record(enum, ${a.source})`,
      z.record(z.enum(['de', 'en']), a.schema),
      fc.record({ de: a.values, en: a.values }).map(pairOf)
    ),
  (a) =>
    kind(
      `z.partialRecord(${a.source})`,
      z.partialRecord(z.enum(['de', 'en']), a.schema),
      fc.dictionary(fc.constantFrom('de', 'en', 'fr'), a.values, { minKeys: 1 }).map(pairOf)
    ),
  (a, b) => {
    const [left, right] = [object({ a }), object({ b })];
    return kind(
      `${left.source}.refine().and(${right.source})`,
      left.schema.refine(isEven).and(right.schema),
      object({ a, b }).values
    );
  },
  (a, b) =>
    either('tagged', (options) => z.discriminatedUnion('t', options), [
      object({ t: literal('one'), a }),
      object({ t: literal('two'), a: b })
    ]),
  (a, b) => either('union', z.union, [object({ t: literal('one'), a }), object({ t: literal('two'), b })]),
  (a, b) => either('union', z.union, [object({ n: literalFree, a }), object({ m: literalFree, b })]),
  (a, b) => either('xor', z.xor, [object({ n: literalFree, a }), object({ m: literalFree, b })])
];

/** A required field that is no tag. */
const literalFree = kind('z.string()', z.string(), same('text'));

const { any } = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    scalars,
    tie('wrapped'),
    tie('container'),
    tie('container')
  ),
  wrapped: fc.oneof(
    {
      weight: 12,
      arbitrary: fc.tuple(tie('any'), fc.constantFrom(...WRAPPERS)).map(([inner, make]) => wrap(inner, make))
    },
    { weight: 1, arbitrary: tie('any').map(nullable) }
  ),
  container: fc
    .tuple(fc.constantFrom(...CONTAINERS), tie('any'), tie('any'))
    .map(([make, a, b]) => make(a, b))
}));

export const cases = any.chain(({ source, schema, values }) =>
  values.map((pair) => ({
    ...pair,
    schema,
    [fc.toStringMethod]: () => `${source} given ${fc.stringify(pair.typed)}`
  }))
);
