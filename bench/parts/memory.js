import assert from 'node:assert/strict';
import { isPeer } from '../harness/contenders.js';
import { retainedBytes } from '../harness/heap.js';
import { middleQuantity, openPage } from '../harness/page.js';
import { prepareReplay } from '../harness/replay.js';
import { atMost, units } from '../harness/report.js';
import { byId, mapValues, timeCalls } from '../harness/timing.js';

export const title = 'Leaks';

const order = '3';

async function serverGrowth(contender) {
  const { replay } = await prepareReplay(contender, { kind: 'check', order, quantity: 0 });
  const heapAfter = async (checks) => {
    for (let done = 0; done < checks; done += 1000) await timeCalls(replay, 1000);
    return retainedBytes();
  };
  const before = await heapAfter(10_000);
  return (await heapAfter(100_000)) - before;
}

/** Runs in the page. Each form is typed in, so it goes away with a check pending. */
async function remount({ times, selector }) {
  const { show, tick } = window.bench;
  let gone = 0;
  for (let time = 0; time < times; time++) {
    show(true);
    await tick();
    const input = document.querySelector(selector);
    input.value = '0';
    input.dispatchEvent(new InputEvent('input', { bubbles: true }));
    await tick();
    show(false);
    await tick();
    if (!input.isConnected) gone++;
  }
  // Longer than the pause before a check, so that a timer which outlives its form would fire.
  await new Promise((resolve) => setTimeout(resolve, 500));
  return gone;
}

async function browserGrowth({ id }) {
  const { page, posts } = await openPage(id, order);
  const devtools = await page.context().newCDPSession(page);
  const stateAfter = async (times) => {
    assert.equal(await page.evaluate(remount, { times, selector: middleQuantity(order) }), times);
    for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
    return {
      ...(await devtools.send('Memory.getDOMCounters')),
      ...(await devtools.send('Runtime.getHeapUsage'))
    };
  };
  // The first mounts fill the heap with compiled code.
  const before = await stateAfter(1000);
  const after = await stateAfter(1000);
  assert.equal(posts.length, 0, `${id} sends nothing for a form that is gone`);
  await page.close();
  return mapValues(after, (value, key) => value - before[key]);
}

export async function measure(contenders) {
  const entrants = byId(contenders.filter((contender) => !isPeer(contender)));
  const server = await mapValues(entrants, serverGrowth);
  const browser = await mapValues(entrants, browserGrowth);
  const kept = (key) => mapValues(browser, (growth) => growth[key]);
  const none = { unit: units.count, must: atMost(0, 'none') };

  return [
    {
      label: 'Server heap growth over 100,000 checks',
      values: server,
      unit: units.bytes,
      must: atMost(400_000, 'flat, 4 B a check')
    },
    {
      label: 'Browser heap growth over 1,000 mounts',
      values: await kept('usedSize'),
      unit: units.bytes,
      must: atMost(200_000, 'flat, 200 B a mount')
    },
    { label: 'DOM nodes left by 1,000 mounts', values: await kept('nodes'), ...none },
    { label: 'Listeners left by 1,000 mounts', values: await kept('jsEventListeners'), ...none }
  ];
}
