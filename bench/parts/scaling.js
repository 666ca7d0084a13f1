import { isPeer } from '../harness/contenders.js';
import { allocatedBytes } from '../harness/heap.js';
import { prepareReplay } from '../harness/replay.js';
import { atMost, units } from '../harness/report.js';
import { byId, mapValues, median, race } from '../harness/timing.js';

export const title = 'Scaling';
export const rivals = [];

const states = [
  { name: 'valid', suffix: '', quantity: 7 },
  { name: 'an error in every row', suffix: '-wrong', quantity: -1 }
];

async function typicalAllocation(task) {
  const samples = [];
  for (let sample = 0; sample < 3; sample++) samples.push(await allocatedBytes(task));
  return median(samples);
}

/** Both bodies are over 128 KB, from which V8 maps fresh memory for each string. */
const sizes = { small: 3000, large: 10_000 };

/** Scaled to ten times the rows, so that growth in proportion reads 10x. */
const growth = ({ small, large }) => (10 * large * sizes.small) / (small * sizes.large);

async function measureGrowth(contender, { suffix, quantity }) {
  const checks = await mapValues(sizes, async (size) => {
    const { replay } = await prepareReplay(contender, { kind: 'check', order: size + suffix, quantity });
    return replay;
  });
  return {
    // Rounds are long enough for the small form to pay for its garbage too, in the old generation as well.
    time: await race(checks, { rounds: 5, roundMilliseconds: 700 }),
    memory: await mapValues(checks, typicalAllocation)
  };
}

export async function measure(contenders) {
  const entrants = byId(contenders.filter((contender) => !isPeer(contender)));
  const rows = [];
  for (const state of states) {
    const results = await mapValues(entrants, (contender) => measureGrowth(contender, state));
    for (const [cost, unit] of Object.entries({ time: units.time, memory: units.bytes })) {
      rows.push(
        {
          label: `A check's ${cost} at 10,000 rows, ${state.name}`,
          values: await mapValues(results, (result) => result[cost].large),
          unit,
          ratios: true
        },
        {
          label: `Growth of ${cost} from 3,000 rows, ${state.name}`,
          values: await mapValues(results, (result) => growth(result[cost])),
          unit: units.growth,
          must: atMost(12, '12x')
        }
      );
    }
  }
  return rows;
}
