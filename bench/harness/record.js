import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { createOrder } from '../app/orders.js';
import { buildFolder, fingerprint } from './build.js';
import { click, middleQuantity, middleRow, openPage, waitUntil } from './page.js';

/** The stored order after the edit that a recorded request carries. */
export function editedOrder({ order, quantity }) {
  const edited = createOrder(order);
  edited.rows[middleRow(order)].quantity = quantity;
  return edited;
}

/** Runs in the page. */
function enter(input, text) {
  input.value = text;
  input.dispatchEvent(new InputEvent('input', { bubbles: true }));
}

async function recordInBrowser({ id, errors }, { kind, order, quantity }) {
  const { page, posts } = await openPage(id, order, { javaScriptEnabled: kind !== 'native' });
  await page.$eval(middleQuantity(order), enter, String(quantity));

  if (kind !== 'check' || errors !== 'check') {
    // A person would pause, so the submit is not the first that the server hears of the edit.
    if (kind === 'submit' && errors === 'check') await waitUntil(() => posts.length, `a check from ${id}`);
    posts.length = 0;
    await click(page, '#save');
  }
  await waitUntil(() => posts.length, `a ${kind} from ${id}`);
  const post = posts.at(-1);
  await page.close();
  return post;
}

/** The floor page makes no checks. This is the least that one could be: the values, as JSON. */
function floorCheck(edit) {
  const origin = 'http://127.0.0.1';
  return {
    url: `${origin}/${edit.order}?/validate`,
    headers: { origin, accept: 'application/json', 'content-type': 'text/plain' },
    body: Buffer.from(JSON.stringify(editedOrder(edit)))
  };
}

/**
 * The request that a contender's own page sends for `{ kind, order, quantity }`: a check, submit or native
 * post after the middle row's quantity was typed. It is kept until the build changes.
 */
export async function recordPost(contender, edit) {
  const { id } = contender;
  if (id === 'floor' && edit.kind === 'check') return floorCheck(edit);

  const current = fingerprint(id);
  const file = join(buildFolder('posts'), `${id}-${edit.kind}-${edit.order}-${edit.quantity}`);
  const kept = existsSync(file) ? deserialize(readFileSync(file)) : undefined;
  if (kept?.fingerprint === current) return kept.post;

  const post = await recordInBrowser(contender, edit);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, serialize({ fingerprint: current, post }));
  return post;
}
