import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forms } from './cases/arbitrary.js';
import { CASES_PER_FORM } from './cases/plans.js';
import { runs, seed, wanted } from './settings.js';
import { Tally } from './tally.js';
import { report, tryPlan } from './trial.js';

test('the laws of trust hold for every combination of schemas, options and posts', async () => {
  const tally = new Tally();
  const property = fc.asyncProperty(forms, async (plans) => {
    for (const plan of plans) {
      const trial = await tryPlan(plan);
      tally.add(trial);
      const faults = wanted(trial.faults);
      if (faults.length) throw new Error(report({ ...trial, faults }));
    }
  });
  const { failed, errorInstance, numRuns } = await fc.check(property, {
    seed,
    numRuns: Math.ceil(runs / CASES_PER_FORM)
  });
  if (failed) expect.fail(`Form ${numRuns} of seed ${seed}, shrunk:\n${errorInstance?.stack}`);
  if (process.env.RUNS) console.log(tally.counts);

  expect(tally.shareOf('refused definition') + tally.shareOf('invalid store')).toBeLessThan(0.25);
  expect(tally.shareOf('saved')).toBeGreaterThan(0.3);
  expect(tally.shareOf('saved and held against zod')).toBeGreaterThan(0.15);
  expect(tally.shareOf('with a twin')).toBeGreaterThan(0.2);
}, 3_600_000);
