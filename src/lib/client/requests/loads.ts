import { tick } from 'svelte';
import type { LoadedForm } from '../../wire/form.js';
import type { Reply, Stored } from '../../wire/reply.js';
import { STATE_VERSION } from '../../wire/request.js';
import { changesSoFar } from '../state/fact.svelte.js';
import { checkUrl, submitUrl } from './address.js';
import type { Checks } from './checks.js';
import type { Link } from './link.js';
import type { Sent } from './sent.js';
import { send, within } from './transport.js';

const LONGEST_RELOAD = 30_000;

/**
 * Load data that a save has overtaken, with what is stored now if that is known. The page may well show it again
 * with no `load` in between, as when a dialog is opened a second time.
 */
const outdated = new WeakMap<LoadedForm, Stored | undefined>();

export const isOutdated = (form: LoadedForm): boolean => outdated.has(form);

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
    const isTranslated = JSON.stringify(form.words) !== JSON.stringify(store.form.words);
    const changes = changesSoFar();
    store.form = form;
    if (!this.#keepsValues) this.#take(form);
    if (store.verdict.askAgain((cell) => isTranslated || cell.revision > changes)) this.#checks.doubt();
  }

  /** Call it when a form has been saved. */
  outdate(form: LoadedForm): void {
    outdated.set(form, undefined);
    if (this.#held) outdated.set(this.#held, undefined);
  }

  /** Call it when the session starts on a form. It shows what has been saved since that was loaded. */
  async catchUp(): Promise<void> {
    const { store, machine } = this.#link;
    const { form, stored } = store;
    if (!isOutdated(form)) return;
    const known = outdated.get(form);
    if (known) return store.reload(known);
    const fresh = await this.#refresh(submitUrl(this.#link));
    if (fresh && store.stored === stored && !machine.submitting.current) this.#take(fresh);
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
    else this.#doubtUnchecked();
    if (store.save.current && (fresh || stays || quiet)) this.#take(fresh);
    this.#keepsValues = Boolean(stays) && !store.form.merges;

    const reloaded = quiet && !location ? undefined : await this.reload(location);
    await tick();
    if (reloaded && !signal.aborted) this.receive(reloaded);
    if (signal.aborted || !store.save.current) return;

    // The page's data has nothing new for a form that came from elsewhere, as one in a shallow route does.
    const stored = await this.#refresh(url, signal);
    if (!signal.aborted && store.save.current) this.#take(stored);
  }

  /** Loads the page's data again, or goes to another page. It ends even if that does not. */
  reload(location?: string): Promise<LoadedForm | void> {
    return within(LONGEST_RELOAD, this.#link.host.reload(location));
  }

  /** Asks what `initial` gives now. A form with no checks asks where it submits. */
  async #refresh(submitsTo: string, signal?: AbortSignal): Promise<Stored | undefined> {
    const link = this.#link;
    const url = link.options.changeEvent === null ? submitsTo : checkUrl(link);
    const state = { v: STATE_VERSION, refresh: true } as const;
    return (await send(link, { kind: 'check', url, state, entries: [] }, signal)).reply?.fresh;
  }

  /** A draft's reply has no errors, however many the form has. */
  #doubtUnchecked(): void {
    this.#link.store.verdict.doubt();
    this.#checks.doubt();
  }

  #take(stored?: Stored): void {
    const { store, page } = this.#link;
    const save = store.save.current;
    page.willChange();
    if (save && !save.stays && isOutdated(store.form)) outdated.set(store.form, stored);
    if (save) store.afterSave(save, stored);
    else store.reload(stored!);
    if (store.needsCheck) this.#checks.doubt();
  }
}
