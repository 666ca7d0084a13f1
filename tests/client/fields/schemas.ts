import * as mysql from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { createInsertSchema } from 'drizzle-zod';
import { z } from 'zod';

const [text, number, boolean] = ['string', 'number', 'boolean'].map((type) => ({ type }));
const formatted = (format) => ({ ...text, format });
const listOf = (items) => ({ type: 'array', items });
const mapOf = (additionalProperties) => ({ type: 'object', additionalProperties });
const object = (properties, required = Object.keys(properties)) => ({ type: 'object', properties, required });
const json = (schema) => () => z.fromJSONSchema(schema);

const cat = object({ pet: { const: 'cat' }, lives: number });
const dog = object({ pet: { const: 'dog' }, bark: text });

/** `types` are those of the controls for the stored `record`. It is also what is `entered`, unless that is given. */
export const schemas = [
  {
    name: 'formats',
    schema: json(
      object(
        {
          email: formatted('email'),
          site: formatted('uri'),
          either: { anyOf: [formatted('email'), formatted('uri')] },
          day: formatted('date'),
          story: { ...text, maxLength: 2000 },
          extra: {},
          gone: false
        },
        ['email', 'site', 'either', 'day', 'story']
      )
    ),
    record: {
      email: 'a@b.co',
      site: 'https://a.co',
      either: 'https://b.co',
      day: '2026-02-03',
      story: 'Once',
      extra: [1]
    },
    types: 'email url text date textarea textarea'
  },
  {
    name: 'choices',
    schema: json(
      object({
        size: { enum: ['S', 'M'] },
        tone: { enum: ['warm', null] },
        stars: { type: 'integer', oneOf: [{ const: 1 }, { const: 2 }] },
        days: { ...listOf({ enum: ['Mon', 'Tue'] }), uniqueItems: true }
      })
    ),
    record: { size: 'M', tone: 'warm', stars: 2, days: ['Tue'] },
    types: 'radio select radio checkbox'
  },
  {
    name: 'a word beside another kind',
    schema: json(
      object({
        width: { anyOf: [number, { const: 'auto' }] },
        start: { anyOf: [formatted('date'), { const: 'now' }] },
        wrap: { anyOf: [boolean, { const: 'auto' }] }
      })
    ),
    record: { width: 'auto', start: 'now', wrap: 'auto' },
    types: 'text text radio'
  },
  {
    name: 'rows of a union',
    schema: json(object({ pets: listOf({ oneOf: [cat, dog] }) })),
    record: {
      pets: [
        { pet: 'dog', bark: 'Woof' },
        { pet: 'cat', lives: 9 }
      ]
    },
    types: 'radio text radio number'
  },
  {
    name: 'unions that may be null',
    schema: json(
      object({
        tagged: { anyOf: [cat, dog, { type: 'null' }] },
        untagged: { anyOf: [object({ a: text }), object({ b: number }), { type: 'null' }] }
      })
    ),
    record: { tagged: null, untagged: null },
    types: 'select text number'
  },
  {
    name: 'maps',
    schema: json(
      object({
        flags: mapOf(boolean),
        prices: mapOf(mapOf(number)),
        free: { type: 'object' },
        mixed: { type: 'object', patternProperties: { '^s': text, '^n': number } }
      })
    ),
    record: {
      flags: { 'a.b': true },
      prices: { eu: { net: 1.5 } },
      free: { any: [1] },
      mixed: { s: 'x', n: 2 }
    },
    types: 'checkbox number textarea textarea textarea'
  },
  { name: 'a form with no fields yet', schema: json(object({})), record: {}, types: '' },
  {
    name: 'odd names',
    schema: json(object({ a: object({ b: text }), 'a-b': text, 'c.d': text, 'e f': text, '': text })),
    record: { a: { b: '1' }, 'a-b': '2', 'c.d': '3', 'e f': '4', '': '5' },
    types: 'text text text text text'
  },
  {
    name: 'recursion',
    schema: json(object({ name: text, boss: { $ref: '#' } }, ['name'])),
    record: { name: 'Ada', boss: { name: 'Bo', boss: { name: 'Cy' } } },
    types: 'text text text text'
  },
  {
    name: "an app's own schema",
    schema: () =>
      z.object({
        email: z.string().trim().pipe(z.email()),
        site: z.url().or(z.literal('')),
        at: z.iso.time(),
        point: z.tuple([z.coerce.number(), z.number()]),
        gift: z.object({ wrap: z.enum(['red', 'blue']) }).optional()
      }),
    record: { email: 'a@b.co', site: '', at: '10:11:12.123456', point: [1, 2] },
    entered: { email: 'a@b.co', site: '', at: '10:11', point: [1, 2], gift: { wrap: 'red' } },
    types: 'email url text number number select'
  },
  {
    name: 'a table of Postgres',
    schema: () =>
      createInsertSchema(
        pg.pgTable('posts', {
          id: pg.serial(),
          views: pg.bigint({ mode: 'bigint' }),
          state: pg.pgEnum('state', ['draft', 'live'])().notNull(),
          tags: pg.text().array(),
          meta: pg.jsonb()
        })
      ),
    record: { id: 1, views: 2n ** 60n, state: 'live', tags: ['a'], meta: { a: 1 } },
    types: 'number text radio text textarea'
  },
  {
    name: 'a table of MySQL',
    schema: () => createInsertSchema(mysql.mysqlTable('posts', { body: mysql.text(), year: mysql.year() })),
    record: { body: 'Text', year: null },
    types: 'textarea number'
  },
  {
    name: 'a table of SQLite',
    schema: () =>
      createInsertSchema(
        sqlite.sqliteTable('posts', {
          pinned: sqlite.integer({ mode: 'boolean' }),
          at: sqlite.integer({ mode: 'timestamp' })
        })
      ),
    record: { pinned: true, at: new Date('2026-02-03T04:05:06.789Z') },
    entered: { pinned: true, at: new Date('2026-02-03') },
    types: 'checkbox datetime-local'
  }
];
