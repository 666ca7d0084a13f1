import { Fact } from '../state/fact.svelte.js';

/**
 * - `waiting`: an edit waits for its pause to end. An older check may still be answered.
 * - `preparing`: a save waits for the page's `onSubmit`, or for its turn.
 * - `submitting`: it has its turn, and waits for its reply.
 * - `reloading`: a save has succeeded, and what follows it is being loaded.
 */
export type Status = 'idle' | 'waiting' | 'checking' | 'preparing' | 'submitting' | 'reloading';

/** How long a submit takes before it counts as `delayed`. */
const PATIENCE = 500;

/** Where a form's requests stand. One counts at a time: a newer one supersedes it. */
export class Machine {
  #status: Status = 'idle';
  #request = new AbortController();
  #pause?: ReturnType<typeof setTimeout>;
  #patience?: ReturnType<typeof setTimeout>;

  /** Whether there is an edit that no request has left with. */
  owesCheck = false;
  /** Whether `onSubmit` is running, as it may be for one save while another is under way. */
  isInOnSubmit = false;
  /** Settles when the request that counts is over. */
  done: Promise<void> = Promise.resolve();
  readonly checking = new Fact(false);
  readonly submitting = new Fact(false);
  readonly delayed = new Fact(false);

  get status(): Status {
    return this.#status;
  }

  /** That of the last request. It has aborted if that was dropped and no other has taken its place. */
  get signal(): AbortSignal {
    return this.#request.signal;
  }

  /** The one place where the status changes. */
  enter(status: Status): void {
    const isSubmit = status === 'preparing' || status === 'submitting' || status === 'reloading';
    clearTimeout(this.#pause);
    if (!isSubmit) {
      clearTimeout(this.#patience);
      this.delayed.current = false;
    } else if (!this.submitting.current) {
      this.#patience = setTimeout(() => (this.delayed.current = true), PATIENCE);
    }
    this.#status = status;
    this.submitting.current = isSubmit;
    this.checking.current = status === 'waiting' || status === 'checking';
  }

  wait(milliseconds: number, then: () => void): void {
    this.enter('waiting');
    this.#pause = setTimeout(then, milliseconds);
  }

  /** Starts a request. Its signal aborts when it no longer counts. */
  start(status: Status, run: (signal: AbortSignal) => Promise<void>): Promise<void> {
    this.#request.abort();
    this.#request = new AbortController();
    this.enter(status);
    return (this.done = run(this.#request.signal));
  }

  /** Ends the pause, and drops the reply to any request that is under way. */
  stop(): void {
    this.#request.abort();
    this.owesCheck = false;
    this.enter('idle');
  }
}
