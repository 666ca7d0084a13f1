import assert from 'node:assert/strict';
import { hasPage, message } from '../harness/contenders.js';
import { click, middleQuantity, openPage } from '../harness/page.js';
import { aheadOfRemote, units, within } from '../harness/report.js';
import { byId, mapValues, median, middleMean } from '../harness/timing.js';

export const title = 'Typing';
export const rivals = ['remote'];

const order = '1000';

/** Runs in the page. Gives it `bench.type`, and `bench.watch` to see what one edit does to the DOM. */
function instrument(selector) {
  const { bench } = window;
  const input = document.querySelector(selector);
  const error = input.nextElementSibling;
  const value = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  input.focus();

  bench.type = async (text) => {
    value.set.call(input, text);
    const event = new InputEvent('input', { bubbles: true, inputType: 'insertText', data: text });
    const started = performance.now();
    input.dispatchEvent(event);
    // Svelte's flush, then room for a validator's chain of promises and the flush after that.
    await bench.tick();
    for (let hop = 0; hop < 50; hop++) await null;
    return performance.now() - started;
  };

  let arrived;
  for (const method of ['text', 'json']) {
    const read = Response.prototype[method];
    Response.prototype[method] = function () {
      return read.call(this).finally(() => (arrived = performance.now()));
    };
  }

  bench.watch = async (text, expected) => {
    let writes = 0;
    let shown;
    const observer = new MutationObserver((records) => {
      writes += records.length;
      if (error.textContent === expected) shown ??= performance.now();
    });
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true
    });
    // Setting a control's value is a write that no observer reports.
    Object.defineProperty(HTMLInputElement.prototype, 'value', {
      ...value,
      set(next) {
        writes++;
        value.set.call(this, next);
      }
    });

    await bench.type(text);
    const keyWrites = writes;
    for (let waited = 0; !shown && waited < 20_000; waited += 20) await pause(20);
    await pause(50);
    observer.disconnect();
    Object.defineProperty(HTMLInputElement.prototype, 'value', value);
    return { keyWrites, replyWrites: writes - keyWrites, replyTime: shown - arrived };
  };
}

/**
 * Runs in the page. Types for up to 300 keys or 150 ms, and gives each key's time. With fewer keys, the result
 * says mainly whether V8 had yet optimised Svelte's walk over the rows.
 */
async function typeRound() {
  const times = [];
  const started = performance.now();
  while (times.length < 300 && performance.now() - started < 150) {
    window.bench.keys = (window.bench.keys ?? 0) + 1;
    times.push(await window.bench.type(String(10 + window.bench.keys)));
  }
  // Paint, garbage collection and a debounced check must not run into the next contender's turn.
  await new Promise((resolve) => setTimeout(resolve, 500));
  return times;
}

/** Runs in the page. Each error on show, with the text of its control. */
function visibleErrors() {
  const errors = [...document.querySelectorAll('form span')].filter((span) => span.textContent);
  return errors.map((span) => [span.previousElementSibling.value, span.textContent]);
}

/** Types a wrong quantity and a right one in turn, so that every reply has something to change. */
async function watchEdits(page, turns) {
  const edits = [];
  for (let turn = 0; turn < turns; turn++) {
    if (turn > 0) await page.evaluate(() => window.bench.watch('7', ''));
    edits.push(await page.evaluate((expected) => window.bench.watch('0', expected), message));
  }
  return { ...edits.at(-1), replyTime: median(edits.map((edit) => edit.replyTime)) };
}

async function provokeError(page, { id, errors }) {
  let edit;
  if (errors === 'submit') {
    await page.evaluate(() => window.bench.type('0'));
    await click(page, '#save');
    await page.waitForSelector('form span:not(:empty)', { state: 'attached' });
  } else {
    edit = await watchEdits(page, errors === 'check' ? 5 : 1);
  }
  assert.deepEqual(await page.evaluate(visibleErrors), [['0', message]], `${id} shows the one error`);
  return edit;
}

export async function measure(contenders) {
  const entrants = byId(contenders.filter(hasPage));
  const pages = await mapValues(entrants, async ({ id }) => {
    const { page } = await openPage(id, order, { visible: true });
    await page.evaluate(instrument, middleQuantity(order));
    return page;
  });

  const rounds = [];
  for (let round = 0; round < 9; round++) {
    rounds.push(await mapValues(pages, (page) => page.evaluate(typeRound)));
  }
  const warm = rounds.slice(2);
  const times = await mapValues(pages, (_, id) => middleMean(warm.flatMap((round) => round[id])));

  const edits = await mapValues(pages, (page, id) => provokeError(page, entrants[id]));
  await mapValues(pages, (page) => page.close());
  const checked = Object.keys(edits).filter((id) => entrants[id].errors === 'check');
  const column = (key) => Object.fromEntries(checked.map((id) => [id, edits[id][key]]));
  const oneField = { text: 'one field, 6 writes', test: ({ ours }) => ours <= 6 };

  return [
    {
      label: 'A keystroke, 1,000 rows',
      values: times,
      unit: units.time,
      ratios: true,
      inManual: true,
      must: within(3, 'floor'),
      aim: aheadOfRemote
    },
    { label: 'DOM writes for the keystroke', values: column('keyWrites'), unit: units.count, must: oneField },
    {
      label: 'DOM writes for its check and reply',
      values: column('replyWrites'),
      unit: units.count,
      must: oneField
    },
    { label: 'From the reply to its error in the DOM', values: column('replyTime'), unit: units.time }
  ];
}
