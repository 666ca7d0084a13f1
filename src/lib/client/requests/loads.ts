import { tick } from 'svelte';
import type { LoadedForm } from '../../wire/form.js';
import type { Reply, Stored } from '../../wire/reply.js';
import { STATE_VERSION } from '../../wire/request.js';
import { checkUrl } from './address.js';
import type { Checks } from './checks.js';
import type { Link } from './link.js';
import type { Sent } from './sent.js';
import { send, within } from './transport.js';

const LONGEST_RELOAD = 30_000;

/** Takes in newer values for the same form, from the page's data or after a save. */
export class Loads {
  readonly #link: Link;
  readonly #checks: Checks;
  /** Data that arrived during a submit. It may be from before the save or after it. */
  #held?: LoadedForm;
  /** Whether the page keeps its values through the reload that is under way. */
  #keepsValues = false;

  constructor(link: Link, checks: Checks) {
    this.#link = link;
    this.#checks = checks;
  }

  receive(form: LoadedForm): void {
    const { store, machine } = this.#link;
    this.#held = machine.status === 'submitting' ? form : undefined;
    if (this.#held) return;
    store.form = form;
    if (!this.#keepsValues) this.#take(form);
  }

  /** Call it when a submit is over. */
  release(): void {
    this.#keepsValues = false;
    if (this.#held) this.receive(this.#held);
  }

  /** Has the form show what is stored after a save. `url` is where that was posted. */
  async afterSave(
    { saved, fresh }: Reply,
    { at, rows }: Sent,
    url: string,
    signal: AbortSignal
  ): Promise<void> {
    const { store, machine } = this.#link;
    const { location, quiet, stays } = saved!;
    machine.enter('reloading');
    this.#held = undefined;
    // A merge goes on comparing with what is stored, which a draft that was kept elsewhere has not changed.
    if (fresh || !stays || !store.form.merges) store.save.current = { at, rows, stays };
    if (store.save.current && (fresh || stays || quiet)) this.#take(fresh);
    this.#keepsValues = Boolean(stays) && !store.form.merges;

    const reloaded = quiet && !location ? undefined : await this.reload(location);
    await tick();
    if (reloaded && !signal.aborted) this.receive(reloaded);
    if (signal.aborted || !store.save.current) return;

    // The page's data has nothing new for a form that came from elsewhere, as one in a shallow route does.
    const link = this.#link;
    const state = { v: STATE_VERSION, refresh: true } as const;
    const post = {
      kind: 'check',
      url: link.options.changeEvent === null ? url : checkUrl(link),
      state
    } as const;
    const { reply } = await send(link, { ...post, entries: [] }, signal);
    if (!signal.aborted && store.save.current) this.#take(reply?.fresh);
  }

  /** Loads the page's data again, or goes to another page. It ends even if that does not. */
  reload(location?: string): Promise<LoadedForm | void> {
    return within(LONGEST_RELOAD, this.#link.host.reload(location));
  }

  #take(stored?: Stored): void {
    const { store, page } = this.#link;
    const save = store.save.current;
    page.willChange();
    if (save) store.afterSave(save, stored);
    else store.reload(stored!);
    if (store.needsCheck) this.#checks.doubt();
  }
}
