// What schemas are made of. A new kind of scalar, wrapper or embedding is one more line here.
// The functions that the sources call are in `visit/callbacks.ts`.

const day = (text) => new Date(`${text}T00:00:00Z`);
const file = (text) => new File([text], `${text}.txt`, { type: 'text/plain' });
const upload = (source) => ({
  source: `${source}.optional()`,
  good: [file('good')],
  isFile: true,
  blank: { value: undefined }
});

/**
 * `good` values are stored and typed. The others are only typed: `bad` fails the schema, `banned` fails a rule, and
 * `forged` passes both, but goes to private fields alone.
 */
export const SCALARS = {
  text: {
    source: 'z.string().min(2)',
    good: ['ab', 'Cde', 'a<b & "c"'],
    bad: 'x',
    banned: 'admin',
    forged: 'forged'
  },
  long: { source: 'z.string().min(3)', good: ['abc', 'defg'], bad: 'xy', banned: 'Admin', forged: 'forged' },
  handle: {
    source: 'z.preprocess(lower, z.string().regex(/^[a-z]+$/))',
    good: ['ann', 'Bob'],
    bad: 'a b',
    banned: 'Admin',
    forged: 'forged'
  },
  int: { source: 'z.int().max(999)', good: [1, 0, 42], bad: 1000, banned: 13, forged: 666 },
  amount: { source: "z.number().or(z.literal('all'))", good: [0.5, 'all'], banned: 13, forged: 666 },
  choice: {
    source: "z.enum(['red', 'blue', 'admin', 'forged'])",
    good: ['red', 'blue'],
    bad: 'green',
    banned: 'admin',
    forged: 'forged'
  },
  date: { source: 'z.date()', good: [day('2020-01-02'), day('2021-03-04')], forged: day('2666-01-01') },
  boolean: { source: 'z.boolean()', good: [true, false], isBox: true },
  json: {
    source: 'z.json()',
    good: [{ n: [1, null] }, [2, 'b'], 7],
    forged: { forged: 1 },
    isJson: true,
    blank: { value: null }
  },
  oneOrMany: {
    source: 'z.string().or(z.array(z.string()))',
    good: ['one', ['one', 'two']],
    forged: 'forged',
    isJson: true,
    isGroup: true
  },
  file: { ...upload('z.file().max(9)'), bad: file('much too long') },
  readFile: { ...upload('z.file().refine(readsWell).refine(readsWell)'), bad: file('bad') },
  triedFile: { ...upload('z.file().refine(readsWellOrCatches)'), bad: file('bad') }
};

/** `blank` is what a blank field then gives. One that `fills` is given the source of a valid value. */
export const WRAPPERS = {
  optional: { source: (inner) => `${inner}.optional()`, blank: { value: undefined } },
  nullable: { source: (inner) => `${inner}.nullable()`, blank: { value: null } },
  orNull: { source: (inner) => `${inner}.or(z.null())`, blank: { value: null } },
  default: { source: (inner, value) => `${inner}.default(${value})`, fills: true },
  prefault: { source: (inner, value) => `${inner}.prefault(${value})`, fills: true },
  catch: { source: (inner, value) => `${inner}.catch(${value})`, fills: true },
  lazy: { source: (inner) => `z.lazy(once(() => ${inner}))` },
  pipe: { source: (inner) => `${inner}.pipe(z.any())` },
  preprocess: { source: (inner) => `z.preprocess(lower, ${inner})` },
  transform: { source: (inner) => `${inner}.transform(alter)` },
  refine: { source: (inner) => `${inner}.refine(passes)` },
  refineLater: { source: (inner) => `${inner}.refine(passesLater)` }
};

/** Ways to use a definition's schema. zod takes the result of one that `isOpaque` as no branch of a tagged union. */
export const EMBEDDINGS = {
  plain: { source: (schema) => schema },
  extend: { source: (schema) => `${schema}.extend({ extra: z.string().optional() })` },
  merge: { source: (schema) => `z.object({}).merge(${schema})` },
  mergeStrict: { source: (schema) => `defineForm(z.object({})).schema.merge(${schema}).strict()` },
  strict: { source: (schema) => `${schema}.strict()` },
  pick: { source: (schema, { names }) => `${schema}.pick({ ${names.map((name) => `${name}: true`)} })` },
  and: { source: (schema) => `${schema}.and(z.object({}))`, isOpaque: true },
  pipeInto: { source: (schema, { object }) => `${object}.pipe(${schema})`, isOpaque: true }
};

/** Unions whose branches a field of literals tells apart. */
export const TAGGED = {
  discriminated: (branches) => `z.discriminatedUnion('tag', [${branches}])`,
  union: (branches) => `z.union([${branches}])`,
  xor: (branches) => `z.xor([${branches}])`
};

export const RULES = {
  plain: (id) => `rule('${id}')`,
  later: (id) => `ruleLater('${id}')`,
  costly: (id) => `costly(ruleLater('${id}'))`
};

/** `logs` needs a field `log`, which only the form itself is given. */
export const HOOKS = ['watches', 'repeats', 'logs'];
