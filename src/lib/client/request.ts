import type { Host } from '../wire/form.js';
import type { Reply } from '../wire/reply.js';
import { STATE_FIELD, STATE_VERSION, type State } from '../wire/request.js';
import { dropFound, NONE, settle, type Cell } from './cell.svelte.js';
import { walk } from './cells.svelte.js';
import type { ListCell } from './list-cell.js';
import { takeSnapshot } from './snapshot.js';
import { applyReply, type Failure, type Store } from './store.js';

/** A cell that the server has no answered news of, with what a request says of it. */
type News = [cell: Cell, raw: unknown, dirty: boolean, asked: boolean];

/** A request that is ready to leave. */
export interface Outgoing {
  /** The clock when it was made. */
  at: number;
  body: string | FormData;
  news: News[];
}

/** What came back: a reply, or why there is none. `location` is a guard's redirect. */
export interface Answer {
  reply?: Reply;
  failure?: Failure;
  location?: string;
}

export function prepare(store: Store, isSubmit: boolean): Outgoing {
  const news: News[] = [];
  const ask: string[] = [];
  let files: FormData | undefined;

  const { values, dirty } = takeSnapshot(store.root, (cell, path) => {
    const { raw } = cell;
    if (cell.part.item) (cell as ListCell).sent = raw as Cell[];
    if (isSubmit && raw instanceof File) (files ??= new FormData()).append(path, raw);
    if (raw !== cell.seen || (cell.dirty && !(cell.shown && cell.seenDirty))) {
      const asked = typeof raw === 'string' && !cell.part.readonly && !cell.part.sensitive;
      if (asked) ask.push(path);
      news.push([cell, raw, cell.dirty, asked]);
    }
    return raw;
  });

  const state: State = { v: STATE_VERSION, values, ask };
  if (store.form.hooked && news.length) {
    state.dirty = dirty;
    state.before = takeSnapshot(store.root, (cell) => cell.seen, 'seenDirty');
  }
  const text = JSON.stringify(state);
  files?.append(STATE_FIELD, text);
  return { at: ++store.clock, body: files ?? text, news };
}

/** Takes in the reply to a request, or the lack of one. */
export function conclude(store: Store, { at, news }: Outgoing, isSubmit: boolean, reply?: Reply): void {
  if (!reply) {
    if (news.length || !isSubmit) store.valid = false;
    // An error that is about earlier text would stay until the server answers again.
    for (const [cell, raw] of news) if (raw !== cell.seen) dropFound(cell);
    return;
  }

  if (isSubmit) walk(store.root, (cell) => (cell.rejected = NONE));
  const changed = news.map(([cell, raw, dirty, asked]) => {
    cell.seen = raw;
    cell.seenDirty = dirty;
    if (cell.editedAt <= at) {
      cell.shown ||= dirty;
      // The reply has a value only for text that is not its own value.
      if (asked) settle(cell, raw);
    }
    return cell;
  });
  applyReply(store, reply, at, changed);
}

/** Never throws: whatever goes wrong is a failure. */
export async function send(
  host: Host,
  url: string,
  body: Outgoing['body'],
  signal?: AbortSignal
): Promise<Answer> {
  const failure = { status: 0, message: 'The server could not be reached.' };
  try {
    const headers = { accept: 'application/json', 'x-sveltekit-action': 'true' };
    const response = await host.fetch(url, { method: 'POST', headers, body, signal });
    const text = await response.text();
    failure.status = response.status;
    failure.message = `The server could not answer (${response.status}).`;

    const { data, error, message, location } = host.deserialize(text) as Record<string, never>;
    if ((data as Reply | undefined)?.v === 1) return { reply: data };
    const said: unknown = (error as Partial<Failure> | undefined)?.message ?? message;
    if (typeof said === 'string' && !response.ok) failure.message = said;
    if (location) failure.message = 'You may have to sign in again.';
    if (response.ok) return { failure, location };
  } catch {
    // `failure` says how far the request got.
  }
  return { failure };
}
