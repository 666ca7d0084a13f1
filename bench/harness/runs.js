import { fork } from 'node:child_process';
import { once } from 'node:events';
import { isPeer } from './contenders.js';
import { mapValues, median, pairedMedians } from './timing.js';

/** A new process, since how V8 happened to optimise the code lasts as long as the process does. */
async function runAgain(name, contenders) {
  const child = fork(new URL('rerun.js', import.meta.url), [name, ...contenders.map(({ id }) => id)]);
  let figures;
  child.on('message', (message) => (figures = message));
  await once(child, 'close');
  if (!figures) throw new Error(`A further run of ${name} failed.`);
  return figures;
}

/**
 * A part's title and rows, each figure the median of its runs. Only a part that exports `rivals` is run again, and
 * then with no other peers than those, which its targets name.
 */
export async function runPart(name, contenders, runs) {
  const { title, measure, rivals } = await import(`../parts/${name}.js`);
  const rows = await measure(contenders);
  if (!rivals) return { title, rows, runs: 1 };

  const repeated = contenders.filter((contender) => !isPeer(contender) || rivals.includes(contender.id));
  const further = [];
  while (further.length < runs - 1) further.push(await runAgain(name, repeated));

  for (const { label, values, ratios } of rows) {
    const samples = [values, ...further.flatMap((figures) => figures[label] ?? [])];
    const medianOf = (_, id) => median(samples.flatMap((sample) => sample[id] ?? []));
    Object.assign(values, ratios ? pairedMedians(samples) : await mapValues(values, medianOf));
  }
  return { title, rows, runs };
}
