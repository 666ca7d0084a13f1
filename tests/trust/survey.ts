// `SURVEY=file` goes on after a failure, and writes a small case of each kind of fault to that file.

import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forms, simplerPlans } from './cases/arbitrary.js';
import { CASES_PER_FORM } from './cases/plans.js';
import { runs, seed, wanted } from './settings.js';
import { Tally } from './tally.js';
import { report, tryPlan } from './trial.js';

const EXAMPLES = Number(process.env.EXAMPLES ?? 5);

const kindOf = ({ law, message }) => `${law}: ${message.split('\n')[0]}`;

/** Refusals are shown too, since one of a sound definition would hide its faults. */
function findingsOf({ faults, reason }) {
  return wanted(reason ? [{ law: 'refused', message: reason.replace(/"[^"]*"/g, '…') }] : faults);
}

async function shrunk(trial, kind) {
  for (const plan of simplerPlans(trial.plan)) {
    const simpler = await tryPlan(plan);
    if (findingsOf(simpler).some((fault) => kindOf(fault) === kind)) return shrunk(simpler, kind);
  }
  return { ...trial, faults: [findingsOf(trial).find((fault) => kindOf(fault) === kind)] };
}

test('no kind of fault is left', async () => {
  const tally = new Tally();
  const counts = {};
  const reports = new Map();
  const count = (name) => (counts[name] = (counts[name] ?? 0) + 1);
  for (const plan of fc.sample(forms, { seed, numRuns: Math.ceil(runs / CASES_PER_FORM) }).flat()) {
    const trial = await tryPlan(plan);
    tally.add(trial);
    if (trial.meaning?.doubt) count(`in doubt: ${trial.meaning.doubt}`);
    for (const kind of new Set(findingsOf(trial).map(kindOf))) {
      if (count(kind) > (trial.reason ? 1 : EXAMPLES)) continue;
      const small = await shrunk(trial, kind);
      reports.set(kind + small.source, report(small));
    }
  }
  const lines = [tally.counts, counts].map((each) =>
    Object.entries(each)
      .sort()
      .map(([name, n]) => `${n}\t${name}`)
      .join('\n')
  );
  writeFileSync(process.env.SURVEY, [...lines, ...[...reports.values()].sort()].join('\n\n'));
  expect(Object.keys(counts).filter((name) => !/^(refused|in doubt)/.test(name))).toEqual([]);
}, 3_600_000);
