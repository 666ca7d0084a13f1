import fc from 'fast-check';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { eventFor, post, scripted } from '../server/requests.js';
import { cases } from './agreement/cases.js';

const settings = { numRuns: Number(process.env.RUNS ?? 400), seed: Number(process.env.SEED ?? 13) };

/** zod throws where the two sides of an intersection give different values. */
async function zodVerdict(schema, value) {
  const result = await schema.safeParseAsync(value).catch(() => fc.pre(false));
  return { valid: result.success, data: result.data };
}

test('a form gives the verdict and the data of safeParse', async () => {
  const property = fc.asyncProperty(cases, async ({ schema, value, typed }) => {
    const form = z.object({ x: schema });
    const expected = await zodVerdict(form, { x: value });
    const { valid, data } = await defineForm(form).new({ x: typed }).validate();
    expect({ valid, data }).toEqual(expected);
  });
  await fc.assert(property, settings);
}, 600_000);

test('a stored value that the page posts back untouched is saved as safeParse reads it', async () => {
  const property = fc.asyncProperty(cases, async ({ schema, value }) => {
    const form = z.object({ x: schema });
    const expected = await zodVerdict(form, { x: value });
    let data;
    const served = serveForm(defineForm(form), {
      initial: () => ({ x: value }),
      submit: (submission) => void (data = submission.data)
    });
    const { values } = await served.load(eventFor());
    const { status } = await post(served, '?/submit', scripted(values));
    expect({ valid: status === 200, data }).toEqual(expected);
  });
  await fc.assert(property, settings);
}, 600_000);
