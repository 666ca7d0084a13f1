import { createOrder } from '../app/orders.js';
import { message, variants } from '../harness/contenders.js';
import { middleQuantity, middleRow, openPage } from '../harness/page.js';
import { units } from '../harness/report.js';
import { median } from '../harness/timing.js';

export const title = 'Beside a slow rule';
export const rivals = [];

const order = '1000';
const debounce = 300;
const roundTrip = 50;

/** `gap` is the time between the edit that starts the slow rule and the one that is wrong. */
const cases = [
  { label: 'Last key to visible error, both fields edited in one pause', gap: 100 },
  { label: 'Last key to visible error, while the slow rule runs', gap: debounce + 100 }
];

/** Runs in the page. Edits the name and then the quantity, and gives the time until the quantity's error is drawn. */
async function editBoth({ selector, message, gap, text, hasSlowRule }) {
  const name = document.querySelector('form input[name=name]');
  const quantity = document.querySelector(selector);
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const type = (input, value) => {
    input.value = value;
    input.dispatchEvent(new InputEvent('input', { bubbles: true }));
  };
  const shows = ({ nextElementSibling: error }, expected) =>
    new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error(`"${error.textContent}" is on show, not "${expected}".`)), 20_000);
      const observer = new MutationObserver(look);
      observer.observe(error, { subtree: true, childList: true, characterData: true });
      function look() {
        if (error.textContent !== expected) return;
        observer.disconnect();
        resolve();
      }
      look();
    });

  type(name, text);
  await pause(gap);
  const started = performance.now();
  type(quantity, '0');
  await shows(quantity, message);
  const inDom = performance.now() - started;
  // A task that is queued in a frame runs once that frame has been laid out and painted.
  await new Promise(requestAnimationFrame);
  await pause(0);
  const drawn = performance.now() - started;

  if (hasSlowRule) await shows(name, `${text} is taken`);
  type(quantity, '7');
  await shows(quantity, '');
  await pause(100);
  return { drawn, inDom };
}

/** Runs in the floor's page. The least that a check can do: wait, post values that it has at hand, and write the answer. */
function checkByHand({ selector, values, row, debounce }) {
  const quantity = document.querySelector(selector);
  async function check() {
    values.rows[row].quantity = Number(quantity.value);
    const request = { method: 'POST', headers: { accept: 'application/json' }, body: JSON.stringify(values) };
    const { data } = await (await fetch('?/validate', request)).json();
    quantity.nextElementSibling.textContent = JSON.parse(data).find((part) => typeof part === 'string') ?? '';
  }
  quantity.addEventListener('input', () => setTimeout(check, debounce));
}

/** For each case, the times of three tries. */
async function timeCases(id) {
  const { page } = await openPage(id, order, { visible: true, roundTrip });
  const selector = middleQuantity(order);
  const hasSlowRule = id !== 'floor';
  if (!hasSlowRule) {
    await page.evaluate(checkByHand, {
      selector,
      values: createOrder(order),
      row: middleRow(order),
      debounce
    });
  }
  await page.focus(selector);

  const times = [];
  for (const { gap } of cases) {
    const tries = [];
    for (let turn = 0; turn < 3; turn++) {
      const text = `Name ${gap} ${turn}`;
      tries.push(await page.evaluate(editBoth, { selector, message, gap, text, hasSlowRule }));
    }
    times.push(tries);
  }
  await page.close();
  return times;
}

export async function measure() {
  const ours = await timeCases(variants.costly.id);
  const floor = await timeCases('floor');
  const row = (label, timesOf) => ({
    label,
    values: { ours: median(timesOf(ours)), floor: median(timesOf(floor)) },
    unit: units.time,
    ratios: true
  });
  return [
    ...cases.map(({ label }, at) => row(label, (byCase) => byCase[at].map(({ drawn }) => drawn))),
    row('Both cases, before layout and paint', (byCase) => byCase.flat().map(({ inDom }) => inDom))
  ];
}
