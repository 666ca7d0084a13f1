import { tick } from 'svelte';
import type { Cell } from '../state/cell.js';
import { cellsIn } from '../state/find.js';
import { dropFound, reveal } from '../state/verdict.js';
import { checkUrl } from './address.js';
import { CostlyRules } from './costly.js';
import type { Link } from './link.js';
import type { LiveFormOptions } from './options.js';
import { conclude, prepare } from './sent.js';
import { send, unlessAborted, type Answer } from './transport.js';

const DEFAULT_DEBOUNCE = 300;

/** A browser opens six connections to a server of HTTP/1.1, and a save must find one free. */
const MOST_UNANSWERED = 4;

/** How long a check waits after an edit: for milliseconds, or until the control is left. An error on show does not. */
export function pauseAfter(cell: Cell | undefined, options: LiveFormOptions): number | 'blur' {
  const own = cell?.usage.debounce;
  const mayMend = own === 'blur' && cell!.messages.visible.current.length;
  return (mayMend ? undefined : own) ?? options.debounceInMilliseconds ?? DEFAULT_DEBOUNCE;
}

/** A form's live checks. */
export class Checks {
  readonly #link: Link;
  readonly costly: CostlyRules;
  readonly #unanswered = new Set<Promise<Answer>>();

  constructor(link: Link) {
    this.#link = link;
    this.costly = new CostlyRules(link);
  }

  get isValidating(): boolean {
    return this.#link.machine.checking.current || this.costly.isAsking.current;
  }

  /** Starts the pause before a check. During a submit, the pause starts when that is over. */
  edited(cell?: Cell): void {
    const { machine, options, page } = this.#link;
    if (!page) return;
    // No check will come to take the error away.
    if (options.changeEvent === null) return dropFound(cell);
    const debounce = pauseAfter(cell, options);
    machine.owesCheck = true;
    if (debounce !== 'blur' && !machine.submitting.current) machine.wait(debounce, () => this.flush());
  }

  /** Has the form checked again, since errors may depend on what the page is not told, such as the language. */
  doubt(): void {
    const { store, machine } = this.#link;
    store.verdict.doubtedAt = ++store.clock;
    if (machine.status !== 'waiting') this.edited();
  }

  /** Sends the check that is owed at once. */
  flush(): void {
    const { machine } = this.#link;
    if (!machine.owesCheck || machine.submitting.current) return;
    machine.owesCheck = false;
    void machine.start('checking', (signal) => this.#check(signal));
  }

  /** Checks now, shows the errors at and beneath the cells, and gives whether there are none. */
  async validate(locate: () => Cell[]): Promise<boolean> {
    const { store, machine } = this.#link;
    // `onSubmit` may be the caller, and then the submit is waiting for this.
    const isPartOfSubmit = machine.isInOnSubmit;
    await (machine.submitting.current && !isPartOfSubmit && machine.done);
    const wanted = locate();
    const cells = (): Cell[] => wanted.flatMap((cell) => cellsIn(cell));
    const startedAt = (store.verdict.doubtedAt = ++store.clock);
    if (isPartOfSubmit) await this.#exchange(machine.signal);
    else machine.owesCheck = true;

    // A request that supersedes this one answers for it, and what is typed meanwhile is checked too.
    const isBusy = (): boolean => !isPartOfSubmit && (machine.owesCheck || machine.status !== 'idle');
    do {
      while (isBusy()) {
        this.flush();
        await machine.done;
      }
      if (!store.failure && store.clearedAt < startedAt) reveal(cells());
      await this.costly.done;
    } while (isBusy() || this.costly.isAsking.current);
    return !store.failure && !machine.signal.aborted && !cells().some((cell) => cell.messages.isFailing);
  }

  async #check(signal: AbortSignal): Promise<void> {
    const { machine } = this.#link;
    // A component's inputs hold its latest value only when it has been rendered.
    await tick();
    while (this.#unanswered.size >= MOST_UNANSWERED && !signal.aborted)
      await unlessAborted(signal, Promise.race(this.#unanswered));
    if (signal.aborted) return;
    try {
      // What was edited meanwhile leaves with this check.
      machine.owesCheck = false;
      machine.enter('checking');
      await this.#exchange(signal);
    } finally {
      if (!signal.aborted && machine.status === 'checking') machine.enter('idle');
    }
  }

  async #exchange(signal: AbortSignal): Promise<void> {
    const link = this.#link;
    const { store } = link;
    const { checkedAt } = store.verdict;
    const entries = link.page?.read().filter(([, value]) => typeof value === 'string') ?? [];
    const sent = prepare(store, 'check');

    if (sent.news.length || store.failure || store.verdict.doubtedAt > checkedAt.current) {
      const sending = send(link, { kind: 'check', url: checkUrl(link), state: sent.state, entries });
      this.#unanswered.add(sending);
      void sending.then(() => this.#unanswered.delete(sending));
      const answer = await unlessAborted(signal, sending);
      await link.page?.calm();
      if (!answer || signal.aborted || checkedAt.current > sent.at) return;
      if (link.mayClashWithItself) delete answer.reply?.clashes;
      conclude(link, sent, answer);
    } else {
      store.verdict.noteChecked(sent.at);
    }
    if (store.failure) this.costly.recount();
    else this.costly.ask(entries);
  }
}
