import { DEV } from 'esm-env';
import { FAILURES } from '../../wire/failures.js';
import type { Reply } from '../../wire/reply.js';
import { STATE_FIELD, STATE_VERSION, type State, type PostEntry } from '../../wire/request.js';
import type { Failure } from '../state/store.svelte.js';
import { warn } from '../state/warn.js';
import type { Link } from './link.js';

/** How long each kind of request may take, in milliseconds. A submit gets more for its files. */
const LONGEST = { check: 15_000, costly: 60_000, button: 120_000, submit: 120_000 };
const SLOWEST_BYTES_PER_MILLISECOND = 10;

export interface Outgoing {
  kind: keyof typeof LONGEST;
  url: string;
  state: State;
  entries: PostEntry[];
}

/** What a host's `fetch` throws when the user has cancelled the request. */
export const CANCELLED = Symbol();

/** What came back: a reply, or why there is none, or neither if it was cancelled. `location` is a guard's redirect. */
export interface Answer {
  reply?: Reply;
  failure?: Failure;
  location?: string;
}

/** What SvelteKit makes of an action's response, or whatever else answered. */
interface Result {
  type?: string;
  data?: Reply;
  error?: { message?: unknown };
  message?: unknown;
  location?: string;
}

/** Gives what the promise does, or `undefined` once the time is up. */
export function within<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  return new Promise((settle, fail) => {
    const timer = setTimeout(settle, milliseconds);
    void promise.then(settle, fail).finally(() => clearTimeout(timer));
  });
}

/** Gives what the promise does, or `undefined` once the signal has aborted. */
export function unlessAborted<T>(signal: AbortSignal, promise: Promise<T>): Promise<T | undefined> {
  return new Promise((settle, fail) => {
    signal.addEventListener('abort', () => settle(undefined));
    promise.then(settle, fail);
  });
}

/**
 * Never throws, and never waits for ever: whatever goes wrong is a failure. A request goes on when nobody waits for it
 * any more, since its answer may renew a cookie.
 */
export async function send({ host, store }: Link, post: Outgoing): Promise<Answer> {
  const { kind, url, entries } = post;
  const { words, replays } = store.form;
  const bytes = entries.reduce((sum, [, value]) => sum + ((value as File).size ?? 0), 0);
  const connection = new AbortController();

  let status = 0;
  let result: Result | null | undefined;
  async function exchange(): Promise<void> {
    const response = await host.fetch(url, { ...encode(post), signal: connection.signal });
    const text = await response.text();
    status = response.status;
    result = host.deserialize(text) as Result | null;
  }
  // `status` says how far the request got.
  const ending = await within(
    LONGEST[kind] + bytes / SLOWEST_BYTES_PER_MILLISECOND,
    exchange().then(
      () => true,
      (error) => error !== CANCELLED
    )
  );
  if (ending === false) return {};
  const isInTime = ending !== undefined;
  if (!isInTime) connection.abort();
  if (result?.data?.v === STATE_VERSION) return { reply: result.data };

  const location = result?.type === 'redirect' ? result.location : undefined;
  const said = result?.error?.message ?? result?.message;
  if (DEV && !post.state.refresh) warnOfMissingAction(status, url, said);
  let text: string = status ? FAILURES.broken : FAILURES.unreachable;
  // A lost connection, or a gateway's error page, does not tell what became of the request.
  const isLost = !status || (status > 500 && !result);
  if (kind === 'submit' && (!isInTime || (replays && isLost))) text = FAILURES.unanswered;
  if (typeof said === 'string' && status >= 300) text = said;
  if (location) text = FAILURES.signedOut;
  const message = (words?.[text] ?? text).replace('{status}', `${status}`);
  return { failure: { status, message }, location };
}

/** A form's encoding, so that a `handle` hook can read it. JSON needs only three characters escaped for that. */
function encode({ state, entries }: Outgoing): RequestInit {
  const headers: Record<string, string> = { accept: 'application/json', 'x-sveltekit-action': 'true' };
  const json = JSON.stringify(state);
  let body: FormData | string;
  if (entries.every(([, value]) => typeof value === 'string')) {
    headers['content-type'] = 'application/x-www-form-urlencoded';
    body = `${STATE_FIELD}=${json.replace(/[%&+]/g, encodeURIComponent)}`;
    if (entries.length) body += `&${new URLSearchParams(entries as string[][])}`;
  } else {
    body = new FormData();
    for (const [name, value] of [[STATE_FIELD, json], ...entries] as PostEntry[]) body.append(name, value);
  }
  return { method: 'POST', headers, body };
}

function warnOfMissingAction(status: number, url: string, said: unknown): void {
  // A 404 in other words than SvelteKit's is the app's own.
  const isMissing = status === 405 || (status === 404 && (said ?? 'Not Found') === 'Not Found');
  if (!isMissing) return;
  warn(
    /[?&]\/\w/.test(url)
      ? `The action "${url}" got ${status}. Add \`export const actions = served.actions\` to +page.server.ts, ` +
          'or correct `changeEvent` and `submitEvent`.'
      : `The check to "${url}" got ${status}. Add \`export const POST = served.endpoint\` to that route's +server.ts.`
  );
}
