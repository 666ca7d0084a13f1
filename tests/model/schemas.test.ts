import { defineForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';

/** What one field makes of an input: its data, or its messages. */
async function read(schema, input, { sensitive = false, ...options } = {}) {
  const definition = defineForm(z.object({ x: schema }), { sensitive: sensitive ? ['x'] : [] });
  const { valid, data, messages } = await definition.new({ x: input }, options).validate();
  return valid ? data.x : { errors: Object.values(messages).flat() };
}

const says = (...errors) => ({ errors });
const PRESENT = says('must be present');
const file = (size, type = 'text/plain') => new File(['x'.repeat(size)], 'a.txt', { type });
const day = (text) => new Date(text);

/** Makes a test of each row: a function that gives the schema, the input, the outcome and any options. */
function table(rows) {
  for (const [schema, input, outcome, options] of rows) {
    const source = String(schema).replace(/^\(\) =>\s*|\(0,\s*|__vite_ssr_import_\d+__\./g, '');
    test(`${source.replace(/\s+/g, ' ')} reads ${JSON.stringify(input)} ${JSON.stringify(options) ?? ''}`, async () => {
      expect(await read(schema(), input, options)).toEqual(outcome);
    });
  }
}

describe.each(['', ' \t\r\n', '\u00a0', null])('the blank %j', (blank) => {
  const kinds = [
    z.string(),
    z.email(),
    z.number(),
    z.int(),
    z.bigint(),
    z.date(),
    z.iso.date(),
    z.iso.time()
  ];
  kinds.push(
    z.iso.datetime(),
    z.enum(['a', 'b']),
    z.literal(2),
    z.file(),
    z.coerce.number(),
    z.coerce.string()
  );

  test('is missing from a required field of any type', async () => {
    for (const kind of kinds) expect(await read(kind, blank)).toEqual(PRESENT);
  });

  test('is undefined where optional, and null where nullable', async () => {
    for (const kind of kinds) {
      expect(await read(kind.optional(), blank)).toBe(undefined);
      expect(await read(kind.nullable(), blank)).toBe(null);
      expect(await read(kind.nullish(), blank)).toBe(null);
    }
  });

  table([
    [() => z.int().default(3), blank, PRESENT],
    [() => z.int().prefault(3), blank, PRESENT],
    [() => z.int().catch(3), blank, PRESENT],
    [() => z.int().nullable().default(3), blank, null],
    [() => z.string().default(''), blank, ''],
    [() => z.email().default(''), blank, ''],
    [() => z.string().min(1, 'Say something').default(''), blank, says('Say something')],
    [() => z.boolean().default(true), blank, false],
    [() => z.array(z.string()).default(['a']), blank, []],
    [() => z.array(z.string()).optional(), blank, []],
    [() => z.array(z.string()).min(1).optional(), blank, undefined],
    [() => z.array(z.string()).min(1), blank, says('must have at least 1 item')],
    [() => z.object({ a: z.string(), b: z.boolean() }).optional(), { a: blank }, undefined],
    [() => z.object({ a: z.string() }).nullable(), { a: blank }, null],
    [() => z.object({ a: z.string(), b: z.int() }).optional(), { a: blank, b: '0' }, PRESENT]
  ]);
});

describe('text and choices', () => {
  const uuid = '3f2b8c1e-5d4a-4b6f-9a7c-0e1d2c3b4a59';
  table([
    [() => z.string().max(3), 'a\r\nb', 'a\nb'],
    [() => z.email(), ' a@example.com ', 'a@example.com'],
    [() => z.string().email(), ' a@example.com ', 'a@example.com'],
    [() => z.string().pipe(z.email()), ' a@example.com ', 'a@example.com'],
    [() => z.url(), ' https://example.com ', 'https://example.com'],
    [() => z.uuid(), ` ${uuid} `, uuid],
    [() => z.string(), ' a ', ' a '],
    [() => z.string().trim(), ' a ', 'a'],
    [() => z.string(), ' a ', ' a ', { sensitive: true }],
    ...['on', 'TRUE', '1', 'Yes', ['0', '1']].map((text) => [() => z.boolean(), text, true]),
    ...['OFF', 'false', '0', 'No'].map((text) => [() => z.boolean(), text, false]),
    [() => z.boolean(), 'maybe', says('must be yes or no')],
    [() => z.enum(['red', 'blue']), 'RED', 'red'],
    [() => z.enum(['mb', 'Mb']), 'Mb', 'Mb'],
    [() => z.enum(['mb', 'Mb']), 'MB', says('must be one of the options')],
    [() => z.enum({ One: 1, Two: 2 }), '2', 2],
    [() => z.literal([1, 2]), '2', 2],
    [() => z.union([z.literal(1), z.literal(2)]), '2', 2],
    [() => z.array(z.int()), '1', [1]],
    [() => z.array(z.int()), ['1', '2'], [1, 2]],
    [() => z.string(), ['a', 'b'], says('must be a single value')]
  ]);
});

describe('numbers and dates', () => {
  const de = { locale: 'de-DE' };
  const berlin = { timeZone: 'Europe/Berlin' };
  table([
    ...[' 42 ', '+42', '042', '４２', '42.0'].map((text) => [() => z.int(), text, 42]),
    [() => z.int(), '0', 0],
    [() => z.number(), '−3', -3],
    [() => z.number(), '1.234,5', 1234.5],
    [() => z.number(), '1,234', 1234],
    [() => z.number(), '1,234', 1.234, de],
    [() => z.number(), 1.234, 1.234, de],
    [() => z.number(), '1.234', says('is ambiguous: write 1234 or 1,234'), de],
    [() => z.number(), '1.234', says('must be a number'), { ...de, sensitive: true }],
    ...['12abc', '0x10', 'Infinity', NaN, '-'].map((text) => [
      () => z.number(),
      text,
      says('must be a number')
    ]),
    [() => z.int(), '1.5', says('must be a whole number')],
    [() => z.number().int(), 1.5, says('must be a whole number')],
    [() => z.bigint(), '9007199254740993', 9007199254740993n],
    [() => z.number(), '9007199254740993', says('has too many digits')],
    [() => z.iso.date(), 'Mar 4, 2026', '2026-03-04'],
    [() => z.iso.date(), '4. März 2026', '2026-03-04', de],
    [() => z.iso.date(), '03/04/2026', '2026-03-04', { locale: 'en-US' }],
    [() => z.iso.date(), '03/04/2026', '2026-04-03', { locale: 'en-GB' }],
    [() => z.iso.date(), '03/04/2026', says('has an ambiguous day and month: write it as year-month-day')],
    [() => z.iso.date(), '2026-02-30', says('must be a date')],
    [() => z.iso.time(), '9:30 AM', '09:30'],
    [() => z.iso.time({ precision: 0 }), '9:30', '09:30:00'],
    [() => z.date(), '2026-03-04', day('2026-03-04T00:00Z'), berlin],
    [() => z.date(), '2026-03-04T09:30', day('2026-03-04T09:30Z')],
    [() => z.date(), '2026-03-04T09:30', day('2026-03-04T08:30Z'), berlin],
    [
      () => z.date(),
      '2026-03-29T02:30',
      says('does not exist in Europe/Berlin, because the clocks go forward'),
      berlin
    ],
    [() => z.iso.datetime(), '2026-03-04T09:30', '2026-03-04T08:30:00Z', berlin],
    [() => z.iso.datetime({ local: true }), '2026-03-04T09:30', '2026-03-04T09:30', berlin]
  ]);
});

describe('the schemas that people write', () => {
  const toUndefined = (value) => (value === '' ? undefined : value);
  table([
    [() => z.coerce.number().min(1), '1,234.5', 1234.5],
    [() => z.coerce.boolean(), 'false', false],
    [() => z.coerce.date(), '4 March 2026', day('2026-03-04')],
    [() => z.coerce.bigint(), '12', 12n],
    [() => z.string().pipe(z.coerce.number()), '12', 12],
    [() => z.string().pipe(z.coerce.number()), 'x', says('must be a number')],
    [() => z.string().transform((text) => text.split(',')), 'a,b', ['a', 'b']],
    [
      () =>
        z
          .string()
          .optional()
          .transform((text) => text ?? 'none'),
      '',
      'none'
    ],
    [() => z.string().trim().toLowerCase().pipe(z.email()), ' A@Example.com', 'a@example.com'],
    [() => z.preprocess(toUndefined, z.email().optional()), '', undefined],
    [() => z.preprocess((value) => Number(String(value).replace('$', '')), z.number()), '$5', 5],
    [() => z.preprocess((value) => value, z.number()), 'x', says('must be a number')],
    [() => z.preprocess((value) => typeof value, z.enum(['string'])), 'other', 'string'],
    [() => z.preprocess((value) => value + 1, z.int()), '12', 13],
    [() => z.int().min(5).catch(5), '1', 5],
    [() => z.string().brand('Name'), 'a', 'a'],
    [() => z.array(z.int()).readonly(), ['1'], [1]],
    [() => z.object({ a: z.int() }).readonly(), { a: '1' }, { a: 1 }],
    [() => z.lazy(() => z.int()), '1', 1],
    [() => z.stringbool(), 'yes', true],
    [() => z.stringbool().default(false), undefined, false],
    [() => z.stringbool(), 'perhaps', says('must be one of the options')],
    [() => z.codec(z.iso.date(), z.date(), { decode: day, encode: String }), '2026/3/4', day('2026-03-04')],
    [() => z.email().or(z.literal('')), '', ''],
    [() => z.email().or(z.literal('')), ' a@example.com', 'a@example.com'],
    [() => z.email().optional().or(z.literal('')), 'x', says('must be a valid email address')],
    [() => z.literal('').or(z.url()), 'x', says('must be a valid URL')],
    [() => z.int().min(2).or(z.literal('')), '1', says('must be at least 2')],
    [() => z.int().or(z.literal('all')), 'all', 'all'],
    [() => z.int().or(z.literal('all')), '7', 7],
    [() => z.union([z.int(), z.null()]), '', null],
    [() => z.string().optional().nonoptional(), '', PRESENT],
    [() => z.string().exactOptional(), '', undefined],
    [() => z.templateLiteral([z.int(), 'px']), '3em', says('has an invalid format')],
    [() => z.literal(true), false, says('must be accepted')],
    [() => z.literal(true).optional(), false, undefined],
    [() => z.strictObject({ a: z.int() }), { a: '1', b: 2 }, { a: 1 }],
    [() => z.looseObject({ a: z.int() }), { a: '1', b: 2 }, { a: 1 }],
    [() => z.object({ a: z.int() }).partial(), {}, {}],
    [() => z.object({ a: z.int() }).default({ a: 4 }), undefined, { a: 4 }],
    [() => z.object({ a: z.int().default(4) }).prefault({}), undefined, { a: 4 }],
    [() => z.object({ a: z.int() }).transform(({ a }) => a + 1), { a: '1' }, 2],
    [() => z.array(z.int()).transform((items) => new Set(items)), ['1', '1'], new Set([1])],
    [() => z.instanceof(File).optional(), '', undefined],
    [() => mini.string().check(mini.minLength(2)), 'a', says('must be at least 2 characters')],
    [() => mini._default(mini.int(), 3), undefined, 3],
    [() => mini.optional(mini.email()), '', undefined],
    [() => mini.array(mini.object({ a: mini.int() })).check(mini.maxLength(1)), [{ a: '1' }], [{ a: 1 }]]
  ]);

  test('zod/mini can be the whole form', async () => {
    const form = defineForm(mini.object({ a: mini.int() })).new({ a: '1' });
    expect((await form.validate()).data).toEqual({ a: 1 });
  });
});

describe('default messages are for end users', () => {
  table([
    [() => z.string().max(1), 'ab', says('must be at most 1 character')],
    [() => z.string().length(3), 'ab', says('must be exactly 3 characters')],
    [() => z.string().regex(/^a$/), 'b', says('has an invalid format')],
    [
      () => z.string().startsWith('a').endsWith('z').includes('m'),
      'b',
      says('must start with a', 'must end with z', 'must include m')
    ],
    [() => z.uuid(), '?', says('has an invalid format')],
    [() => z.ipv4(), '?', says('has an invalid format')],
    [() => z.e164(), '?', says('has an invalid format')],
    [() => z.base64(), '?', says('has an invalid format')],
    [() => z.jwt(), '?', says('has an invalid format')],
    [() => z.iso.duration(), '?', says('has an invalid format')],
    [() => z.hostname(), '?', says('has an invalid format')],
    [() => z.httpUrl(), 'ftp://example.com', says('must be a valid URL')],
    [() => z.number().positive(), '0', says('must be greater than 0')],
    [() => z.number().lt(1.5), '2', says('must be less than 1,5'), { locale: 'de' }],
    [() => z.number().multipleOf(0.01), '0.001', says('must be a multiple of 0.01')],
    [() => z.int32(), '3000000000', says('must be at most 2147483647')],
    [() => z.bigint().min(5n), '1', says('must be at least 5')],
    [() => z.date().min(day('2026-01-01')), '2025-01-01', says('must not be before 2026-01-01')],
    [() => z.array(z.int()).max(1), ['1', '2'], says('must have at most 1 item')],
    [() => z.array(z.int()).length(2), ['1'], says('must have exactly 2 items')],
    [() => z.file().max(1000), file(1001), says('must be at most 1 kB')],
    [() => z.file().mime(['image/png']), file(1), says('must be a file of type image/png')],
    [() => z.file(), 'a.txt', says('must be a file')],
    [() => z.instanceof(File), 'a.txt', says('must be a file')],
    [() => z.instanceof(File), '', PRESENT],
    [() => z.string(), file(1), says('must be text')],
    [() => z.string().refine(() => false), 'a', says('is invalid')],
    [
      () => z.string().superRefine((_, issues) => issues.addIssue({ code: 'custom' })),
      'a',
      says('is invalid')
    ],
    [() => z.email().or(z.url()), 'a', says('is invalid')],
    [
      () =>
        z
          .string()
          .transform((text) => JSON.parse(text))
          .pipe(z.strictObject({ a: z.string() })),
      '{"b":1}',
      says('is invalid')
    ]
  ]);
});

describe('a message in the schema wins', () => {
  table([
    [() => z.string().min(3, 'Longer'), 'a', says('Longer')],
    [() => z.string().min(3, 'Longer'), '', PRESENT],
    [() => z.string().min(1, 'Needed'), '', says('Needed')],
    [() => z.string().nonempty({ message: 'Needed' }), '', says('Needed')],
    [() => z.string('Needed'), '', says('Needed')],
    [() => z.email('An email, please'), 'a', says('An email, please')],
    [() => z.number('A number, please'), 'a', says('A number, please')],
    [() => z.number().int('Whole, please'), '1.5', says('Whole, please')],
    [() => z.string().date('A day, please'), 'x', says('A day, please')],
    [
      () => z.number({ error: ({ input }) => (input === undefined ? 'None' : undefined) }),
      'a',
      says('must be a number')
    ],
    [() => z.number().min(2, { error: ({ minimum }) => `From ${minimum}` }), '1', says('From 2')],
    [() => z.enum(['a'], 'Choose'), 'b', says('Choose')],
    [() => z.literal(true, 'Agree'), false, says('Agree')],
    [() => z.array(z.int()).min(1, 'One at least'), [], says('One at least')],
    [() => z.string().refine(() => false, 'No'), 'a', says('No')],
    [() => z.string().transform((_, issues) => issues.addIssue('No')), 'a', says('No')],
    [() => z.email('An email, please').or(z.literal('')), 'a', says('An email, please')],
    [() => z.instanceof(File, { message: 'Choose one' }), '', says('Choose one')]
  ]);
});
