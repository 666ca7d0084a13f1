import { message, variants } from '../harness/contenders.js';
import { middleQuantity, openPage } from '../harness/page.js';
import { atMost, units } from '../harness/report.js';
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
async function editBoth({ selector, message, gap, text }) {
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

  await shows(name, `${text} is taken`);
  type(quantity, '7');
  await shows(quantity, '');
  await pause(100);
  return { drawn, inDom };
}

export async function measure() {
  const { page } = await openPage(variants.costly.id, order, { visible: true, roundTrip });
  const selector = middleQuantity(order);
  await page.focus(selector);

  const rows = [];
  const frames = [];
  for (const { label, gap } of cases) {
    const times = [];
    for (let turn = 0; turn < 3; turn++) {
      const { drawn, inDom } = await page.evaluate(editBoth, {
        selector,
        message,
        gap,
        text: `Name ${gap} ${turn}`
      });
      times.push(drawn);
      frames.push(drawn - inDom);
    }
    const must = atMost(debounce + 120, 'the debounce plus 120 ms');
    rows.push({ label, values: { ours: median(times) }, unit: units.time, must });
  }
  await page.close();
  return [
    ...rows,
    { label: "Of those, the browser's layout and paint", values: { ours: median(frames) }, unit: units.time }
  ];
}
