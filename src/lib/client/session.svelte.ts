import { DEV } from 'esm-env';
import { tick, untrack } from 'svelte';
import type { Host, LoadedForm } from '../wire/form.js';
import { splitPath } from '../wire/path.js';
import type { Tree } from '../wire/tree.js';
import { NONE, type Cell } from './cell.svelte.js';
import { requireCell, walk } from './cells.svelte.js';
import { readAll, writeAll } from './controls.js';
import { showFailedSubmit } from './failed-submit.js';
import { svelteKit } from './host.js';
import { acknowledge, prepare, send, type Answer } from './request.js';
import { Store } from './store.svelte.js';
import type { LiveFormOptions } from './types.js';
import { warnOfMissingAction } from './warnings.js';

const PRESSED = ':is(a,button,input):not([type=range]):active';

/** Decides when a form talks to the server. One request counts at a time: a newer one supersedes it. */
export class Session {
  declare readonly store: Store;
  declare host: Host;
  declare element?: HTMLFormElement;
  validating = $state.raw(false);
  submitting = $state.raw(false);
  /** Whether `LiveForm` renders the form. */
  declare hasHiddenState?: boolean;
  /** The field that the server-rendered page has given `autofocus`. */
  declare autofocus?: Cell;

  readonly #getForm: () => LoadedForm;
  readonly #options: LiveFormOptions;
  #given: LoadedForm;
  #timer?: ReturnType<typeof setTimeout>;
  /** Whether there is an edit that no request has left with. */
  #pending = false;
  /** Whether the next check must leave even if nothing was edited. */
  #forced = false;
  /** The cells whose errors `validate` is waiting to show. */
  #revealing: Cell[] = [];
  #current?: AbortController;
  #flight?: Promise<void>;

  constructor(getForm: () => LoadedForm, options: LiveFormOptions) {
    this.#getForm = getForm;
    this.#options = options;
    this.#given = getForm();
    this.store = new Store(this.#given);
    this.host = this.#given.host ?? svelteKit;
  }

  /** The URL of an action or an endpoint. Both get the form's key and the page's query. */
  url(action: 'validate' | 'submit'): string {
    const { actions, suffix } = this.store.form;
    const event = this.#options[action === 'submit' ? 'submitEvent' : 'changeEvent'] ?? actions[action];
    return (event[0] === '/' ? `${event}${event.includes('?') ? '&' : '?'}/` : `?/${event}`) + suffix;
  }

  /** Takes what the getter gives, if that is new. */
  receive(form: LoadedForm): void {
    const isAnother = form.identity !== this.store.form.identity;
    // Data that arrives during a submit may be from before the save or after it, so it has to wait.
    if (form === this.#given || (!isAnother && this.submitting && !this.store.savedAt)) return;
    this.#given = form;
    if (isAnother) {
      this.stop();
      this.store.replace(form);
    } else if (this.store.merge(form)) {
      this.#forced = true;
      if (!this.validating) this.edited();
    }
    void this.rewrite(isAnother);
  }

  set(cell: Cell, value: Tree): void {
    untrack(() => {
      const at = ++this.store.clock;
      cell.put(value, at, true);
      if (cell.touchedAt === at) this.edited(cell);
      // Svelte does not write to a file control, and cannot tell that rows trade names.
      if (cell.part.item || cell.part.type === 'file') void this.rewrite();
    });
  }

  /** Starts the wait for a check. */
  edited(cell?: Cell): void {
    const { changeEvent, debounceInMilliseconds = 300 } = this.#options;
    if (changeEvent === null) {
      // No check will come to take the error away.
      cell?.dropFound();
      return;
    }
    const debounce = cell?.debounce ?? debounceInMilliseconds;
    this.#pending = true;
    if (debounce === 'blur') return;
    this.#stopTimer();
    this.validating = true;
    this.#timer = setTimeout(() => this.flush(), debounce);
  }

  /** Sends a pending check at once. */
  flush(): void {
    if (!this.#pending || this.submitting) return;
    this.#pending = false;
    this.#flight = this.#exchange('validate');
  }

  async validate(paths: string[]): Promise<boolean> {
    await (untrack(() => this.submitting) && this.#flight);
    const cells = (paths.length ? paths : ['']).map((path) => requireCell(this.store.root, splitPath(path)));
    this.#revealing.push(...cells);
    this.#forced = this.#pending = true;
    this.flush();
    // A request that supersedes this one answers for it, and what is typed meanwhile is checked too.
    for (let flight; flight !== this.#flight; this.flush()) await (flight = this.#flight);

    let passed = !this.store.failure && !this.#current?.signal.aborted;
    for (const cell of cells) walk(cell, ({ found }) => (passed &&= !found));
    return passed;
  }

  submit(): Promise<void> {
    if (!this.submitting) this.#flight = this.#exchange('submit');
    return this.#flight!;
  }

  reset(): void {
    this.stop();
    this.store.reset();
    void this.rewrite(true);
  }

  /** Stops the timer, and drops the reply to any request that is under way. */
  stop(): void {
    this.#stopTimer();
    this.#current?.abort();
    this.#revealing = [];
    this.#pending = this.#forced = this.validating = this.submitting = false;
  }

  async rewrite(text?: boolean): Promise<void> {
    await tick();
    writeAll(this.store, this.element, text);
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  async #exchange(action: 'validate' | 'submit'): Promise<void> {
    const { store } = this;
    const isSubmit = action === 'submit';
    this.#current?.abort();
    const { signal } = (this.#current = new AbortController());
    this.submitting = isSubmit;
    this.validating = !isSubmit;

    // The controls can be read only when they have caught up with the cells.
    await tick();
    if (signal.aborted) return;
    readAll(store, this.element);
    this.#stopTimer();
    const request = prepare(store, isSubmit);
    const isNeeded =
      isSubmit || this.#forced || request.fresh.length || this.#revealing.length || store.failure;
    this.#pending = this.#forced = false;

    if (isNeeded) {
      if (isSubmit) store.result = undefined;
      // A submit is never cut off, though its reply may be dropped.
      const answer = await send(this.host, this.url(action), request.body, isSubmit ? undefined : signal);
      // An error that moved a button between press and release would make the click miss. A simulated DOM
      // calls whatever has focus active, but gives it no width.
      while (document.querySelector<HTMLElement>(PRESSED)?.offsetWidth)
        await new Promise((resume) => setTimeout(resume, 50));
      if (signal.aborted) return;

      const { reply, failure = null } = answer;
      store.failure = failure;
      if (DEV && failure) warnOfMissingAction(failure, this.url(action));
      if (reply) {
        if (isSubmit) walk(store.root, (cell) => (cell.rejected = NONE));
        store.apply(reply, request.at, acknowledge(request));
        for (const cell of this.#revealing) store.reveal(cell);
      } else {
        if (request.fresh.length || !isSubmit) store.valid = false;
        // An error that is about earlier text would stay until the server answers again.
        for (const { cell, raw } of request.fresh) if (raw !== cell.seen) cell.dropFound();
      }
      this.#revealing = [];
      if (reply?.patch) {
        // A suggestion that lands under the caret is selected, so that the next key replaces it.
        const active = document.activeElement as HTMLInputElement;
        const { value } = active;
        void this.rewrite().then(() => active.value === value || active.select?.());
      }
      if (isSubmit) await this.#finishSubmit(answer, request.at, signal);
      if (signal.aborted) return;
    }

    this.submitting = false;
    this.validating = Boolean(this.#timer);
    // A check that came due during a submit, or a reload during a check, has had to wait.
    if (this.#forced || (isSubmit && this.#pending)) this.edited();
  }

  async #finishSubmit({ reply, location }: Answer, at: number, signal: AbortSignal): Promise<void> {
    const { store } = this;
    if (!reply?.saved) {
      if (reply) await showFailedSubmit(store, this.element);
      // Last, so that an `ErrorSummary`, which watches this, has the final word on focus.
      store.failedSubmits++;
      if (location) await this.host.reload(location);
      return;
    }

    store.result = reply.saved.result;
    store.savedAt = at;
    const reloaded = await this.host.reload(reply.saved.location);
    await tick();
    if (signal.aborted) return;
    // The getter may have nothing new to give, or the page may have taken it already.
    this.receive(this.#getForm());
    if (reloaded || store.savedAt) store.merge(reloaded ?? store.form);
    await this.rewrite();
  }
}
