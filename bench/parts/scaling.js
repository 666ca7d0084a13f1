import { isPeer } from '../harness/contenders.js';
import { allocatedBytes } from '../harness/heap.js';
import { prepareReplay } from '../harness/replay.js';
import { atMost, units, within } from '../harness/report.js';
import { byId, mapValues, median, race } from '../harness/timing.js';

export const title = 'Scaling';
export const rivals = [];

const states = [
  { name: 'valid', suffix: '', quantity: 7 },
  {
    name: 'an error in every row',
    suffix: '-wrong',
    quantity: -1,
    targets: { time: { must: within(1.1, 'floor'), aim: within(0.55, 'floor') } }
  }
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

/** Time and memory, each by contender and size. */
async function measureCosts(entrants, { suffix, quantity }) {
  const checks = {};
  for (const [name, size] of Object.entries(sizes)) {
    for (const contender of Object.values(entrants)) {
      const { replay } = await prepareReplay(contender, { kind: 'check', order: size + suffix, quantity });
      checks[`${contender.id} ${name}`] = replay;
    }
  }
  const byContender = (figures) =>
    mapValues(entrants, (_, id) => mapValues(sizes, (_, name) => figures[`${id} ${name}`]));
  return {
    // Rounds are long enough for the small form to pay for its garbage too, in the old generation as well.
    time: await byContender(await race(checks, { rounds: 5, roundMilliseconds: 700 })),
    memory: await byContender(await mapValues(checks, typicalAllocation))
  };
}

export async function measure(contenders) {
  const entrants = byId(contenders.filter((contender) => !isPeer(contender)));
  const rows = [];
  for (const state of states) {
    const results = await measureCosts(entrants, state);
    for (const [cost, unit] of Object.entries({ time: units.time, memory: units.bytes })) {
      rows.push(
        {
          label: `A check's ${cost} at 10,000 rows, ${state.name}`,
          values: await mapValues(results[cost], ({ large }) => large),
          unit,
          ratios: true,
          ...state.targets?.[cost]
        },
        {
          label: `Growth of ${cost} from 3,000 rows, ${state.name}`,
          values: await mapValues(results[cost], growth),
          unit: units.growth,
          must: atMost(12, '12x')
        }
      );
    }
  }
  return rows;
}
