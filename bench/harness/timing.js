export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * One figure for each key of several samples, such as `{ ours: 2, floor: 1 }`. A machine's speed drifts, so only figures
 * of the same sample are compared: the first key has its median, and any other its median ratio to that one.
 */
export function pairedMedians(samples) {
  const keys = Object.keys(samples[0]);
  const [first] = keys;
  const scale = median(samples.map((sample) => sample[first]));
  const ratiosOf = (key) => samples.flatMap((sample) => (key in sample ? sample[key] / sample[first] : []));
  return Object.fromEntries(keys.map((key) => [key, scale * median(ratiosOf(key))]));
}

/** The mean of the middle half: as deaf to noise as a median, but finer than one tick of a coarse clock. */
export function middleMean(values) {
  const quarter = values.length >> 2;
  const middle = values.toSorted((a, b) => a - b).slice(quarter, values.length - quarter);
  return middle.reduce((sum, value) => sum + value) / middle.length;
}

/** `{ a: x }` to `{ a: await change(x, 'a') }`, one at a time so that nothing competes for the processor. */
export async function mapValues(object, change) {
  const changed = {};
  for (const [key, value] of Object.entries(object)) changed[key] = await change(value, key);
  return changed;
}

export const byId = (contenders) => Object.fromEntries(contenders.map((entry) => [entry.id, entry]));

/**
 * Milliseconds a call. The clock also counts other programs' turns, and processor time also counts V8's
 * background threads, so the lesser of the two is the nearer.
 */
export async function timeCalls(task, calls = 1) {
  const processor = process.cpuUsage();
  const started = performance.now();
  for (let call = 0; call < calls; call++) await task();
  const elapsed = performance.now() - started;
  const { user, system } = process.cpuUsage(processor);
  // Node frees a Request's streams only between tasks.
  await new Promise(setImmediate);
  return Math.min(elapsed, (user + system) / 1000) / calls;
}

async function warmUp(task, { warmUpMilliseconds = 250, warmUpCalls = 0 }) {
  let each = await timeCalls(task);
  for (let spent = 0, made = 0; spent < warmUpMilliseconds || made < warmUpCalls;) {
    const calls = Math.ceil(5 / each);
    each = await timeCalls(task, calls);
    spent += each * calls;
    made += calls;
  }
  return each;
}

/** The median milliseconds a call of each task. They take turns in short rounds, so noise falls on all alike. */
export async function race(tasks, { rounds = 21, roundMilliseconds = 10, ...warming } = {}) {
  const calls = await mapValues(tasks, async (task) =>
    Math.ceil(roundMilliseconds / (await warmUp(task, warming)))
  );
  const results = [];
  for (let round = 0; round < rounds; round++) {
    results.push(await mapValues(tasks, (task, key) => timeCalls(task, calls[key])));
  }
  return pairedMedians(results);
}
