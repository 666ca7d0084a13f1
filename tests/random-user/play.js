import { RandomUser } from './draw.js';
import { History } from './history.js';
import { faultsOf } from './laws/index.js';
import { take } from './steps.js';
import { World } from './world.js';

const STEPS = 40;
const MOST_STEPS_TO_REST = 200;

/** The user leaves the field, the network comes back, and all that is under way arrives, oldest first. */
async function comeToRest(world) {
  await take(world, 'online');
  await take(world, 'blur');
  if (world.views[1]) for (const step of ['tab', 'blur']) await take(world, step);
  for (let count = 0; count < MOST_STEPS_TO_REST; count++) {
    if (!world.underWay.length) await take(world, 'wait 1000');
    if (!world.underWay.length) await take(world, 'wait 60000');
    if (!world.underWay.length) return;
    await take(world, `pass ${world.underWay[0].kind}`);
  }
}

async function play(stage, options, stepsIn) {
  const world = new World(stage, options);
  const steps = [];
  try {
    await take(world, 'start');
    for (const step of stepsIn(world)) if (await take(world, step)) steps.push(step);
    const restsAt = world.moments.length;
    await comeToRest(world);
    const history = new History(world, restsAt);
    return { trace: { options, steps }, history, faults: faultsOf(history) };
  } finally {
    for (const tab of stage.tabs) await tab.finish();
  }
}

export function playSeed(stage, seed) {
  const user = new RandomUser(seed);
  return play(stage, user.options, function* (world) {
    for (let count = 0; count < STEPS; count++) yield user.next(world);
  });
}

export const playTrace = (stage, { options, steps }) => play(stage, options, () => steps);
