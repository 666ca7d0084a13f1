import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { createOrder } from '../app/orders.js';
import { loadApp } from '../harness/app.js';
import { hasPage } from '../harness/contenders.js';
import { click, openPage } from '../harness/page.js';
import { aheadOfRemote, units, within } from '../harness/report.js';
import { byId, mapValues, race } from '../harness/timing.js';

export const title = 'First load';
export const rivals = ['remote'];

const order = '1000';

/** Runs in the page. */
const shownValues = () => [...document.querySelectorAll('input:has(+ span)')].map((input) => input.value);

async function assertWorks(page, id) {
  const { name, email, rows } = createOrder(order);
  const expected = [name, email, ...rows.flatMap(Object.values)].map(String);
  assert.deepEqual(await page.evaluate(shownValues), expected, `${id} shows the order`);

  await click(page, '#add');
  await page.waitForFunction(
    (count) => document.querySelectorAll('form p').length === count,
    rows.length + 1
  );
}

async function timeLoad(id, verify) {
  const { page } = await openPage(id, order);
  const { started, hydrated } = await page.evaluate(() => window.bench);
  if (verify) await assertWorks(page, id);
  await page.close();
  // Its process takes a while to end, which would count against whoever comes next.
  await setTimeout(200);
  return { hydration: hydrated - started, whole: hydrated };
}

/** Each contender's least times over several loads. */
async function timeLoads(entrants) {
  const loads = await mapValues(entrants, async ({ id }) => [await timeLoad(id, true)]);
  // Noise cannot explain such a gap, and waiting for it again would double the run.
  const close = Object.keys(loads).filter((id) => loads[id][0].hydration < 25 * loads.floor[0].hydration);
  for (let round = 1; round < 11; round++) {
    for (const id of round % 2 ? close.toReversed() : close) loads[id].push(await timeLoad(id));
  }

  const least = (part) => mapValues(loads, (times) => Math.min(...times.map((time) => time[part])));
  return { hydration: await least('hydration'), whole: await least('whole') };
}

async function prepareRender(id) {
  const { respond } = await loadApp(id);
  const render = async () => (await respond(new Request(`http://127.0.0.1/${order}`))).text();
  assert.match(await render(), /value="Item 999"/, `${id} renders the last row on the server`);
  return render;
}

export async function measure(contenders) {
  const entrants = byId(contenders.filter(hasPage));
  const renders = await mapValues(entrants, ({ id }) => prepareRender(id));
  const rendering = await race(renders, { warmUpCalls: 20, rounds: 21, roundMilliseconds: 150 });

  const { hydration, whole } = await timeLoads(entrants);

  const time = { unit: units.time, ratios: true };
  return [
    {
      label: 'Server rendering, 1,000 rows',
      values: rendering,
      ...time,
      inManual: true,
      must: aheadOfRemote,
      aim: within(2, 'floor')
    },
    { label: 'Hydration, 1,000 rows', values: hydration, ...time },
    {
      label: 'From the request to a hydrated page',
      values: whole,
      ...time,
      inManual: true
    },
    {
      label: 'HTML before compression, 1,000 rows',
      values: await mapValues(renders, async (render) => Buffer.byteLength(await render())),
      unit: units.bytes,
      ratios: true,
      inManual: true
    }
  ];
}
