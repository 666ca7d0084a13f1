import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { createOrder } from '../app/orders.js';
import { build, buildFolder } from './build.js';
import { click, middleQuantity, middleRow, openPage, waitUntil } from './page.js';

/** The stored order after the edit that a recorded request carries. */
export function editedOrder({ order, quantity }) {
  const edited = createOrder(order);
  edited.rows[middleRow(order)].quantity = quantity;
  return edited;
}

async function recordInBrowser({ id, errors }, { kind, order, quantity }) {
  const { page, posts } = await openPage(id, order, { javaScriptEnabled: kind !== 'native' });
  const input = await page.$(middleQuantity(order));
  await input.fill(String(quantity), { force: true });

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
 * post after the middle row's quantity was typed. It is kept with the build, so a new wire format is recorded anew.
 */
export async function recordPost(contender, edit) {
  if (contender.id === 'floor' && edit.kind === 'check') return floorCheck(edit);

  await build(contender.id);
  const file = join(buildFolder(contender.id), `${edit.kind}-${edit.order}-${edit.quantity}.post`);
  if (!existsSync(file)) writeFileSync(file, serialize(await recordInBrowser(contender, edit)));
  return deserialize(readFileSync(file));
}
