import { variants } from '../harness/contenders.js';
import { prepareReplay } from '../harness/replay.js';
import { aheadOf, aheadOfRemote, atMost, units, within } from '../harness/report.js';
import { byId, mapValues, race } from '../harness/timing.js';

export const title = 'Server';
export const rivals = ['superforms', 'remote', 'conform'];

const twiceSuperforms = within(0.5, 'superforms', '2x as fast as Superforms');
const checkTargets = {
  3: { must: within(1, 'superforms', 'as fast as Superforms'), aim: within(1.3, 'floor') },
  100: { must: twiceSuperforms, aim: within(1.5, 'floor') },
  1000: { must: twiceSuperforms, aim: within(1.5, 'floor') }
};

const nearConform = (factor) => ({
  must: within(factor, 'conform', `${factor}x Conform`),
  aim: aheadOf('conform', 'ahead of Conform')
});
const nearRemote = (factor) => ({
  must: within(factor, 'remote', `${factor}x the remote form`),
  aim: aheadOfRemote
});
const farAheadOfRemote = { must: aheadOfRemote, aim: within(0.6, 'remote', '0.6x the remote form') };

/**
 * The smallest form comes first, and needs thousands of calls before V8 has optimised its path. Its times are so
 * short that one garbage collection sways a round, so it gets more of them.
 */
const settingsFor = (size) => (size === 3 ? { warmUpCalls: 4000, rounds: 101 } : { warmUpMilliseconds: 120 });

const requests = [
  { name: 'Live check', kind: 'check', quantity: 0, targets: checkTargets },
  { name: 'Submit', kind: 'submit', quantity: 7, sizesInManual: [1000] },
  {
    name: 'Native post',
    kind: 'native',
    quantity: 0,
    sizesInManual: [3, 1000],
    targets: { 3: nearConform(1.4), 100: nearConform(1.1) }
  },
  {
    name: 'Live check through all of SvelteKit',
    kind: 'check',
    quantity: 0,
    throughKit: true,
    sizesInManual: [3, 1000],
    targets: { 3: nearRemote(1.2), 100: nearRemote(1.3), 1000: farAheadOfRemote }
  }
];

async function sizeRows(replays) {
  return [
    {
      label: 'Request of a check, 1,000 rows',
      values: await mapValues(replays, ({ requestBytes }) => requestBytes),
      unit: units.bytes,
      inManual: true
    },
    {
      label: 'Reply with one error, 1,000 rows',
      values: await mapValues(replays, ({ replyBytes }) => replyBytes),
      unit: units.bytes,
      inManual: true,
      must: atMost(1023, 'under 1 KB')
    }
  ];
}

/** Our check of a form that merges, against the same checks of the others. */
async function mergingRows(replays) {
  const prepare = (order) =>
    prepareReplay(variants.merging, { kind: 'check', quantity: 0, order }, { throughKit: true });
  // This build has its own copy of SvelteKit, which needs the calls at 3 rows that the others have had.
  await race({ ours: (await prepare('3')).replay }, settingsFor(3));
  const merging = { ...replays, ours: await prepare('1000') };
  return [
    {
      label: "Live check through all of SvelteKit with `conflicts: 'merge'`, 1,000 rows",
      values: await race(await mapValues(merging, ({ replay }) => replay), { warmUpMilliseconds: 500 }),
      unit: units.time,
      ratios: true,
      inManual: true,
      ...farAheadOfRemote
    },
    {
      label: "Request of a check with `conflicts: 'merge'`, 1,000 rows",
      values: await mapValues(merging, ({ requestBytes }) => requestBytes),
      unit: units.bytes,
      inManual: true,
      must: atMost(1023, 'under 1 KB')
    }
  ];
}

export async function measure(contenders) {
  const rows = [];
  for (const { name, kind, quantity, targets, throughKit, sizesInManual = [] } of requests) {
    // A remote form is no action: only SvelteKit's server can call it.
    const entrants = contenders.filter(
      ({ id, posts }) => posts.includes(kind) && (throughKit || id !== 'remote')
    );
    for (const size of [3, 100, 1000]) {
      const replays = await mapValues(byId(entrants), (contender) =>
        prepareReplay(contender, { kind, quantity, order: String(size) }, { throughKit })
      );
      const values = await race(await mapValues(replays, ({ replay }) => replay), settingsFor(size));
      const label = `${name}, ${units.count(size)} rows`;
      const inManual = sizesInManual.includes(size);
      rows.push({ label, values, unit: units.time, ratios: true, inManual, ...targets?.[size] });
      if (throughKit && size === 1000)
        rows.push(...(await sizeRows(replays)), ...(await mergingRows(replays)));
    }
  }
  return rows;
}
