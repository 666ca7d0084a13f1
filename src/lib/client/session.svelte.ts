import { DEV } from 'esm-env';
import { tick, untrack } from 'svelte';
import type { Host, LoadedForm } from '../wire/form.js';
import { splitPath } from '../wire/path.js';
import type { Tree } from '../wire/tree.js';
import { dropFound, type Cell } from './cell.svelte.js';
import { requireCell, walk } from './cells.svelte.js';
import { readAll, rewrite } from './controls.js';
import { showFailedSubmit } from './failed-submit.js';
import { svelteKit } from './host.js';
import { conclude, prepare, send, type Answer } from './request.js';
import { createRoot, createStore, merge, reveal, type Store } from './store.js';
import type { LiveFormOptions } from './types.js';
import { warnOfMissingAction } from './warnings.js';

const PRESSED = ':is(a,button,input):not([type=range]):active';

/** A store that talks to the server. One request counts at a time: a newer one supersedes it. */
export interface Session extends Store {
  host: Host;
  element?: HTMLFormElement;
  /** Whether `LiveForm` renders the form. */
  hasHiddenState?: boolean;
  /** The field that the server-rendered page has given `autofocus`. */
  autofocus?: Cell;
  /** The URL of an action or an endpoint. Both get the form's key and the page's query. */
  url(isSubmit: boolean): string;
  /** Changes a field as the user would. */
  set(cell: Cell, value: Tree): void;
  /** Starts the wait for a check. */
  edited(cell?: Cell): void;
  /** Sends a pending check at once. */
  flush(): void;
  validate(...paths: unknown[]): Promise<boolean>;
  submit(): Promise<void>;
  reset(): void;
}

/** Call it while a component initialises. It follows the getter until that component is destroyed. */
export function createSession(getForm: () => LoadedForm, options: LiveFormOptions): Session {
  let given = getForm();
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether there is an edit that no request has left with. */
  let pending = false;
  /** Whether the next check must leave even if nothing was edited. */
  let forced = false;
  /** The cells whose errors `validate` is waiting to show. */
  let revealing: Cell[] = [];
  let current: AbortController | undefined;
  let flight: Promise<void>;

  const session: Session = Object.assign(createStore(given), {
    host: given.host ?? svelteKit,
    url,
    set,
    edited,
    flush,
    validate,
    submit,
    reset
  });

  $effect.pre(() => {
    const form = getForm();
    void session.submitting;
    untrack(() => receive(form));
  });
  $effect(() => stop);
  return session;

  function url(isSubmit: boolean): string {
    const event = isSubmit
      ? (options.submitEvent ?? session.form.actions.submit)
      : (options.changeEvent ?? session.form.actions.validate);
    return (
      (event[0] === '/' ? `${event}${event.includes('?') ? '&' : '?'}/` : `?/${event}`) + session.form.suffix
    );
  }

  /** Takes what the getter gives, if that is new. */
  function receive(form: LoadedForm): void {
    const isAnother = form.identity !== session.form.identity;
    // Data that arrives during a submit may be from before the save or after it, so it has to wait.
    if (form === given || (!isAnother && session.submitting && !session.savedAt)) return;
    given = form;
    if (isAnother) {
      session.form = form;
      session.root = createRoot(form);
      return reset();
    }
    if (merge(session, form)) {
      forced = true;
      if (!session.validating) edited();
    }
    void rewrite(session);
  }

  function set(cell: Cell, value: Tree): void {
    untrack(() => {
      const at = ++session.clock;
      cell.put(value, at, true);
      if (cell.touchedAt === at) edited(cell);
      // Svelte does not write to a file control, and cannot tell that rows trade names.
      if (cell.part.item || cell.part.type === 'file') void rewrite(session);
    });
  }

  function edited(cell?: Cell): void {
    // No check will come to take the error away.
    if (options.changeEvent === null) return dropFound(cell);
    const debounce = cell?.debounce ?? options.debounceInMilliseconds ?? 300;
    pending = true;
    if (debounce === 'blur') return;
    stopTimer();
    session.validating = true;
    timer = setTimeout(flush, debounce);
  }

  function flush(): void {
    if (!pending || session.submitting) return;
    pending = false;
    flight = exchange(false);
  }

  async function validate(...args: unknown[]): Promise<boolean> {
    // As an event handler, it is given the event.
    const paths = args.flat().filter((path) => typeof path === 'string');
    await (untrack(() => session.submitting) && flight);
    const cells = (paths.length ? paths : ['']).map((path) => requireCell(session.root, splitPath(path)));
    revealing.push(...cells);
    forced = pending = true;
    flush();
    // A request that supersedes this one answers for it, and what is typed meanwhile is checked too.
    for (let awaited; awaited !== flight; flush()) await (awaited = flight);

    let passed = !session.failure && !current?.signal.aborted;
    for (const from of cells) walk(from, (cell) => (passed &&= !cell.found));
    return passed;
  }

  function submit(): Promise<void> {
    if (!session.submitting) flight = exchange(true);
    return flight;
  }

  function reset(): void {
    stop();
    merge(session, session.form, Infinity);
    session.result = undefined;
    session.failure = null;
    void rewrite(session, true);
  }

  /** Stops the timer, and drops the reply to any request that is under way. */
  function stop(): void {
    stopTimer();
    current?.abort();
    revealing = [];
    pending = forced = session.validating = session.submitting = false;
  }

  function stopTimer(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  async function exchange(isSubmit: boolean): Promise<void> {
    current?.abort();
    const { signal } = (current = new AbortController());
    session.submitting = isSubmit;
    session.validating = !isSubmit;

    // The controls can be read only when they have caught up with the cells.
    await tick();
    if (signal.aborted) return;
    readAll(session);
    stopTimer();
    const request = prepare(session, isSubmit);
    const isNeeded = isSubmit || forced || request.news.length || revealing.length || session.failure;
    pending = forced = false;

    if (isNeeded) {
      if (isSubmit) session.result = undefined;
      // A submit is never cut off, though its reply may be dropped.
      const answer = await send(session.host, url(isSubmit), request.body, isSubmit ? undefined : signal);
      // An error that moved a button between press and release would make the click miss. A simulated DOM
      // calls whatever has focus active, but gives it no width.
      while (document.querySelector<HTMLElement>(PRESSED)?.offsetWidth)
        await new Promise((resume) => setTimeout(resume, 50));
      if (signal.aborted) return;

      session.failure = answer.failure ?? null;
      if (DEV && answer.failure) warnOfMissingAction(answer.failure, url(isSubmit));
      conclude(session, request, isSubmit, answer.reply);
      if (answer.reply) revealing.forEach(reveal);
      revealing = [];
      if (answer.reply?.patch) {
        // A suggestion that lands under the caret is selected, so that the next key replaces it.
        const active = document.activeElement as HTMLInputElement;
        const { value } = active;
        void rewrite(session).then(() => active.value === value || active.select?.());
      }
      if (isSubmit) await finishSubmit(answer, request.at, signal);
      if (signal.aborted) return;
    }

    session.submitting = false;
    session.validating = Boolean(timer);
    // A check that came due during a submit, or a reload during a check, has had to wait.
    if (forced || (isSubmit && pending)) edited();
  }

  async function finishSubmit({ reply, location }: Answer, at: number, signal: AbortSignal): Promise<void> {
    if (!reply?.saved) {
      if (reply) await showFailedSubmit(session);
      // Last, so that an `ErrorSummary`, which watches this, has the final word on focus.
      session.failedSubmits++;
      if (location) await session.host.reload(location);
      return;
    }

    session.result = reply.saved.result;
    session.savedAt = at;
    const reloaded = await session.host.reload(reply.saved.location);
    await tick();
    if (signal.aborted) return;
    // The getter may have nothing new to give, or the page may have taken it already.
    receive(getForm());
    if (reloaded || session.savedAt) merge(session, reloaded ?? session.form);
    await rewrite(session);
  }
}
