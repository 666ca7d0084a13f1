import { isActionFailure, isHttpError } from '@sveltejs/kit';
import { STATE_FIELD } from '../../../src/lib/wire/request.js';

const PAGE = 'http://localhost/page';
const GET = new Request(PAGE);

export function eventFor(query = '', request = GET) {
  return { url: new URL(PAGE + query), request, params: {}, locals: {} };
}

/** A post's body, as text where it has no file. */
export function bodyOf({ state, entries }) {
  if (state?.v === 1 && !state.page && !entries.length) return { body: JSON.stringify(state) };
  const all = state ? [[STATE_FIELD, JSON.stringify(state)], ...entries] : entries;
  if (!entries.some(([, value]) => value instanceof File)) {
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    return { body: `${new URLSearchParams(all)}`, headers };
  }
  const body = new FormData();
  for (const [name, value] of all) body.append(name, value);
  return { body };
}

/** Gives the `reply`, or the `refusal` of a request that is at fault. Anything else is thrown on. */
export async function send(served, action, post) {
  const event = eventFor(`?/${action}`, new Request(PAGE, { method: 'POST', ...bodyOf(post) }));
  try {
    const result = await served.actions[action](event);
    return { event, reply: isActionFailure(result) ? result.data : result };
  } catch (thrown) {
    return { event, refusal: refusalIn(thrown) };
  }
}

export function refusalIn(thrown) {
  if (!isHttpError(thrown) || thrown.status >= 500) throw thrown;
  return `${thrown.status} ${thrown.body.message}`;
}
