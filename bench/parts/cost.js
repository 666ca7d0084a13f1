import fc from 'fast-check';
import { allocatedBytes } from '../harness/heap.js';
import { importBuilt } from '../harness/import-built.js';
import { atMost, units } from '../harness/report.js';
import { timeCalls } from '../harness/timing.js';

export const title = 'Cost of large requests';

const [SMALL, LARGE] = [200, 2000];
const MIXES = 6;

/** A cost that grows with the square of the size would give 100x. Garbage collection adds some to 10x. */
const linear = atMost(20, '20x');

/** The quickest of some rounds, since whatever disturbs one only adds to it. */
async function quickest(send, { rounds, calls }) {
  const times = [];
  for (let round = 0; round < rounds; round++) times.push(await timeCalls(send, calls));
  return Math.min(...times);
}

/** Measures the way of sending these parts that takes longest. */
async function measureGrowth({ prepare, ways }, names) {
  const trials = [];
  for (const way of Object.keys(ways)) {
    // Large enough for a cost that grows too fast to stand out.
    trials.push({ way, time: await timeCalls(prepare(names, way, LARGE / 2)) });
  }
  const { way } = trials.reduce((worst, trial) => (trial.time > worst.time ? trial : worst));
  const [small, large] = [SMALL, LARGE].map((size) => prepare(names, way, size));
  const time = await quickest(large, { rounds: 2, calls: 1 });
  return {
    time,
    timeGrowth: time / (await quickest(small, { rounds: 2, calls: 10 })),
    memoryGrowth: (await allocatedBytes(large)) / (await allocatedBytes(small))
  };
}

export async function measure() {
  const requests = await importBuilt('cost', 'bench/cost/requests.js');
  const names = Object.keys(requests.parts);
  const growth = (label, ours) => ({ label, values: { ours }, unit: units.growth, must: linear });
  const measureEach = async (mixes) => {
    const results = [];
    for (const mix of mixes) results.push(await measureGrowth(requests, mix));
    return results;
  };

  const alone = await measureEach(names.map((name) => [name]));
  // Some costs are the product of two parts, each of which is harmless alone.
  const mixed = await measureEach([
    ['announced files', 'rejected messages'],
    names,
    ...fc.sample(fc.shuffledSubarray(names, { minLength: 2, maxLength: 5 }), { seed: 13, numRuns: MIXES })
  ]);
  const worst = (results, key) => Math.max(...results.map((result) => result[key]));
  return [
    ...names.map((name, at) => growth(`Growth of time at ten times the size: ${name}`, alone[at].timeGrowth)),
    growth(`The same for the worst of ${mixed.length} mixes of parts`, worst(mixed, 'timeGrowth')),
    growth('Growth of allocated memory, the worst part or mix', worst([...alone, ...mixed], 'memoryGrowth')),
    {
      label: `Time of the slowest part, at ${units.count(LARGE)} items`,
      values: { ours: worst(alone, 'time') },
      unit: units.time
    }
  ];
}
