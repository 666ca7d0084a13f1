import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as core from 'zod/v4/core';
import * as mini from 'zod/mini';
import { isInRange } from '../../src/lib/model/definition/safe-range.js';
import { readSafeRange } from '../../src/lib/model/zod/safe-range.js';

const bounds = [-Infinity, -(2 ** 53), -1.5, -1, 0, 0.5, 1, 2, 3, 2 ** 53, Infinity, NaN];
const numbers = [...bounds, -0, 0.25, 1.5, 4, 2 ** 53 - 1, 1 - 2 ** 53, 1e300];
const texts = ['', ' ', 'a', 'ab', 'abc', 'abcd', 'abcdef', '1', '😀', '😀😀', 'a😀', '😀😀😀'];
const values = [...numbers, ...texts, true, false, null, undefined, 1n, new Date(0), ['a']];

/** Older versions of zod cannot even make a string whose bounds contradict each other. */
function withBound(schema, method, bound) {
  try {
    return [schema[method](bound)];
  } catch (error) {
    if (error instanceof SyntaxError) return [];
    throw error;
  }
}

const bounded = (schemas, methods) =>
  schemas.flatMap((schema) =>
    methods.flatMap((method) => bounds.flatMap((bound) => withBound(schema, method, bound)))
  );

describe('a value that skips its schema', () => {
  test('is one that zod passes unchanged', () => {
    const schemas = [
      ...bounded(
        [z.number(), z.int(), z.number().int(), z.coerce.number().lt(3)],
        ['gt', 'gte', 'lt', 'lte']
      ),
      ...bounded([z.string(), z.string().min(2), z.coerce.string().max(4)], ['min', 'max']),
      z.boolean(),
      mini.string().check(mini.minLength(2))
    ].flatMap((schema) => [schema, z.optional(schema), z.catch(schema, 'caught'), z.prefault(schema, 1)]);

    const skipping = schemas.flatMap((schema) => {
      const range = readSafeRange(schema);
      return values.filter((value) => isInRange(range, value)).map((value) => ({ schema, value }));
    });
    expect(skipping.length).toBeGreaterThan(2000);
    expect(
      skipping.filter(({ schema, value }) => !Object.is(z.safeParse(schema, value).data, value))
    ).toEqual([]);
  });

  const Shouted = core.$constructor('Shouted', (schema, def) => {
    core.$ZodString.init(schema, def);
    schema._zod.parse = (parse) => ({ ...parse, value: parse.value.toUpperCase() });
  });

  test.each([
    ['a refinement', z.string().refine(() => false)],
    [
      'a refinement of a wrapper',
      z
        .string()
        .optional()
        .refine(() => false)
    ],
    ['a format', z.email()],
    ['a pattern', z.string().regex(/x/)],
    ['an exact length', z.string().length(2)],
    ['a rewrite', z.string().trim()],
    ['a transform', z.number().transform((number) => number + 1)],
    ['a preprocess', z.preprocess(Number, z.number())],
    ['a step', z.number().multipleOf(2)],
    ['a narrower number', z.int32()],
    ['a literal', z.literal(true)],
    ['a class of its own', new Shouted({ type: 'string' })]
  ])('is never that of a schema with %s', (_, schema) => {
    expect(readSafeRange(schema)).toBe(undefined);
  });
});
