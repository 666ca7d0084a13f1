import fc from 'fast-check';
import { defineForm } from 'sveltekit-live-form/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { asPosted, record } from './record.js';

const text = z.string().optional();
const pay = z.discriminatedUnion('by', [
  z.object({ by: z.literal('card'), holder: text, memo: text, extra: z.object({ a: text }).optional() }),
  z.object({ by: z.literal('bill'), days: z.int().optional(), memo: text, extra: z.array(z.string()) })
]);
const chain = z.object({
  name: z.string(),
  get next() {
    return chain.optional();
  }
});
const parts = {
  name: text,
  on: z.boolean(),
  tags: z.array(z.string()),
  pay: pay.optional(),
  address: z.object({ street: z.string(), floor: text }).optional(),
  notes: z.array(z.object({ name: text, size: z.int().optional() })),
  words: z.record(z.string(), z.string()),
  chain: chain.optional()
};
const definition = defineForm(
  z.object({ ...parts, lines: z.array(z.object({ id: z.int().optional(), ...parts })) }),
  {
    private: ['lines.*.id'],
    keys: { lines: 'id' }
  }
);

const word = fc.constantFrom('a', 'b');
const some = (fields, ...requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const few = (item) => fc.array(item, { maxLength: 2 });
const fields = {
  name: word,
  on: fc.boolean(),
  tags: few(word),
  pay: fc.oneof(
    some({ by: fc.constant('card'), holder: word, memo: word, extra: some({ a: word }, 'a') }, 'by'),
    some({ by: fc.constant('bill'), days: fc.nat(1), memo: word, extra: few(word) }, 'by')
  ),
  address: some({ street: word, floor: word }, 'street'),
  notes: few(some({ name: word, size: fc.nat(1) })),
  words: some({ de: word, fr: word }),
  chain: some({ name: word, next: some({ name: word }, 'name') }, 'name')
};
const lines = fc.uniqueArray(some({ id: fc.nat(2), ...fields }, 'id'), {
  selector: ({ id }) => id,
  maxLength: 3
});
const version = some({ ...fields, lines });

/** What a page posts when it has been edited from one version to another. */
async function valuesFor(edited, loaded) {
  const { values } = await record(definition, edited).open();
  const blankKeys = (now) => (now.words = { de: null, fr: null, ...now.words });
  [values, ...values.lines.rows].forEach(blankKeys);
  const known = new Set(loaded.lines?.map(({ id }) => `${id}`));
  values.lines.refs = values.lines.refs?.map((ref, index) => (known.has(ref) ? ref : -1 - index));
  return asPosted(values);
}

/** Loads one version and saves another over a third, twice if need be. */
async function save({ loaded, values, stored }, options = {}) {
  const form = record(definition, loaded, options);
  const page = await form.open();
  form.stored = stored;
  if (values) page.values = values;
  const first = await page.submit();
  const last = first.saved ? first : await page.submit();
  return { data: form.data, errors: last.errors, clashed: Boolean(first.clashes) };
}

const holds = (law) =>
  fc.assert(fc.asyncProperty(version, version, version, law), {
    seed: Number(process.env.SEED ?? 15),
    numRuns: Number(process.env.RUNS ?? 100)
  });

test('with nobody else editing, a merge saves what any save does', { timeout: 600_000 }, () =>
  holds(async (loaded, edited) => {
    const versions = { loaded, values: await valuesFor(edited, loaded), stored: loaded };
    expect(await save(versions)).toEqual(await save(versions, { conflicts: undefined }));
  })
);

test('with no edit, a merge saves what is stored', { timeout: 600_000 }, () =>
  holds(async (loaded, stored) => {
    expect(await save({ loaded, stored })).toEqual(
      await save({ loaded: stored, stored }, { conflicts: undefined })
    );
  })
);

test(
  'two valid versions merge into a valid one, by the second save at the latest',
  { timeout: 600_000 },
  () =>
    holds(async (loaded, edited, stored) => {
      const { data, errors } = await save({ loaded, values: await valuesFor(edited, loaded), stored });
      expect([errors, data]).toEqual([{}, expect.any(Object)]);
    })
);
