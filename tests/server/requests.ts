import { isActionFailure, isHttpError } from '@sveltejs/kit';

export const URL_ENCODED = 'application/x-www-form-urlencoded';

export function eventFor(target = '', init = undefined, locals = {}) {
  const url = new URL(target, 'http://localhost/page');
  return {
    url,
    request: new Request(url, init && { method: 'POST', duplex: 'half', ...init }),
    params: {},
    locals
  };
}

/** Posts to an action as SvelteKit would. An error that SvelteKit would answer with a 500 is thrown on. */
export async function post(served, target, init, locals = {}) {
  const event = eventFor(target, init, locals);
  const action = [...event.url.searchParams.keys()].find((name) => name.startsWith('/')).slice(1);
  try {
    const result = await served.actions[action](event);
    return isActionFailure(result)
      ? { event, status: result.status, ...result.data }
      : { event, status: 200, ...result };
  } catch (error) {
    if (!isHttpError(error)) throw error;
    return { event, status: error.status, message: error.body.message };
  }
}

/** The body that a page's script sends. */
export const scripted = (values, more = {}) => ({ body: JSON.stringify({ v: 1, values, ...more }) });

/** The body of a plain form. */
export const plain = (entries) => ({ body: new URLSearchParams(entries) });

export function multipart(entries) {
  const body = new FormData();
  for (const [name, value] of Array.isArray(entries) ? entries : Object.entries(entries))
    body.append(name, value);
  return { body };
}

/** The hidden state of a server-rendered page, as an entry to spread into a body. */
export const hidden = (values, page = {}) => ({ $state: JSON.stringify({ v: 1, values, page }) });

/** A body without a Content-Length, which makes each chunk only when it is asked for. */
export function streamed(chunks, type) {
  const iterator = chunks[Symbol.iterator]();
  const pull = (controller) => {
    const { done, value } = iterator.next();
    if (done) controller.close();
    else controller.enqueue(typeof value === 'string' ? new TextEncoder().encode(value) : value);
  };
  return { body: new ReadableStream({ pull }, { highWaterMark: 0 }), headers: { 'content-type': type } };
}

/** A `submit` whose result is the data that it got. */
export const echo = ({ data }) => data;

/** The body that a script of version 2 sends, with the entries that follow its state. */
export function scripted2(values, more = {}, entries = []) {
  const state = JSON.stringify({ v: 2, values, ...more }).replace(/[%&+]/g, encodeURIComponent);
  const body = [`$state=${state}`, `${new URLSearchParams(entries)}`].filter(Boolean).join('&');
  return { body, headers: { 'content-type': URL_ENCODED } };
}

/** The hidden state of a page of version 2. */
export const hidden2 = (values, page = {}, more = {}) => ({
  $state: JSON.stringify({ v: 2, values, page, ...more })
});
