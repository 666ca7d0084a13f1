import { stringify, uneval } from 'devalue';
import assert from 'node:assert/strict';
import { loadApp } from './app.js';
import { message } from './contenders.js';
import { editedOrder, recordPost } from './record.js';

/** Runs the action, and serialises its result as SvelteKit does. A native post also runs `load`. */
function callAction({ actions, load }, url, createRequest, { kind, order }) {
  const name = [...url.searchParams.keys()].find((key) => key.startsWith('/')).slice(1);
  return async () => {
    const event = { request: createRequest(), url, params: { order }, locals: {}, route: { id: '/[order]' } };
    const result = await actions[name](event);
    // Each build has its own ActionFailure class.
    const failed = result?.constructor.name === 'ActionFailure';
    const data = failed ? result.data : result;
    if (kind === 'native') return uneval(data) + uneval(await load(event));
    const status = failed ? result.status : 200;
    return JSON.stringify({ type: failed ? 'failure' : 'success', status, data: stringify(data) });
  };
}

/** Counts the message in a reply. devalue writes equal strings once, so it is the references that count. */
function countErrors(reply) {
  const table = JSON.parse(JSON.parse(reply).data);
  const count = (entry) =>
    typeof entry === 'string'
      ? entry.split(message).length - 1
      : Object.values(entry instanceof Object ? entry : {}).reduce((sum, at) => sum + count(table[at]), 0);
  return count(table[0]);
}

function assertReply(id, edit, reply) {
  const expected = editedOrder(edit);
  const errors = expected.rows.filter((row) => row.quantity < 1).length;
  const about = `${id}, ${edit.kind} of order ${edit.order}: ${reply.slice(0, 300)}`;

  if (edit.kind === 'native') assert.equal(reply.includes(message), errors > 0, about);
  else assert.equal(countErrors(reply), errors, about);
  assert.deepEqual(globalThis.savedOrder, edit.kind === 'submit' ? expected : undefined, about);
}

/**
 * A function that answers a contender's recorded request once more and gives the reply's text. With
 * `throughKit` it goes through SvelteKit's whole server. The first reply is asserted to be right.
 */
export async function prepareReplay(contender, edit, { throughKit = false } = {}) {
  const post = await recordPost(contender, edit);
  const app = await loadApp(contender.id);
  // The other headers are the browser's own and the same for everyone. Copying them would only pad the floor.
  const needed = ([name]) => /^(accept|content-type|content-length|origin|x-.*)$/.test(name);
  const headers = Object.entries(post.headers).filter(needed);
  const createRequest = () => new Request(post.url, { method: 'POST', headers, body: post.body });

  const replay = throughKit
    ? async () => (await app.respond(createRequest())).text()
    : callAction(app.route, new URL(post.url), createRequest, edit);

  globalThis.savedOrder = undefined;
  const reply = await replay();
  assertReply(contender.id, edit, reply);
  return { replay, requestBytes: post.body.length, replyBytes: Buffer.byteLength(reply) };
}
