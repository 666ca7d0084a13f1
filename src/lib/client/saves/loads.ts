import { tick } from 'svelte';
import type { LoadedForm } from '../../wire/form.js';
import type { Reply, Stored } from '../../wire/reply.js';
import { STATE_VERSION } from '../../wire/request.js';
import { checkUrl, submitUrl } from '../requests/address.js';
import type { Checks } from '../requests/checks.js';
import { send, within } from '../requests/transport.js';
import type { Copy } from '../state/cell.js';
import { changesSoFar } from '../state/fact.svelte.js';
import { isSameData } from '../state/input.js';
import type { Failure } from '../state/store.svelte.js';
import type { Sender } from './outbox.js';

const LONGEST_RELOAD = 30_000;

/** The one way by which stored values reach an editor. It takes none that may be older than the last save. */
export class Loads {
  readonly #editor: Sender;
  readonly #checks: Checks;
  /** How many of the outbox's saves the values are known to follow. */
  saves = -1;
  /** The last save, if it got no answer. Whatever is loaded may have it in it. */
  unanswered?: Copy;
  /** Whether the page is on its way to where a save sent it. */
  isRedirecting = false;
  /** Data that waits for the answer to a save. */
  #held?: LoadedForm;
  /** The clock when the values that were last taken were asked for. */
  #askedAt = 0;
  /** Whether the page keeps its values through the reload that is under way. */
  #keepsValues = false;

  constructor(editor: Sender, checks: Checks) {
    this.#editor = editor;
    this.#checks = checks;
    if (this.#believes(editor.store.form)) this.saves = editor.outbox.saves;
  }

  receive(form: LoadedForm): void {
    this.#editor.outbox.hasOvertaken((this.#held = form));
    // The page renders the new fields at once, whenever their values are taken.
    this.#editor.refit(form);
    void this.catchUp();
  }

  /**
   * Takes in what is newer than the editor's values, and asks the server for it if need be. With `findsOut` it asks
   * in any case. Gives the failure of that request.
   */
  async catchUp(findsOut?: boolean): Promise<Failure | undefined> {
    const editor = this.#editor;
    const { store, outbox, options, page } = editor;
    if (outbox.isSending) return;
    if (this.#held) this.#takeHeld(this.#held);
    const isBehind = this.saves < outbox.saves;
    if (!isBehind && !findsOut) return;
    if (store.form.actions.cannotRefresh || (outbox.latest && !findsOut)) return this.#take(outbox.latest);

    const { saves } = outbox;
    const askedAt = ++store.clock;
    const url = options.changeEvent === null ? (page?.action ?? submitUrl(editor)) : checkUrl(editor);
    const state = { v: STATE_VERSION, refresh: true } as const;
    const { reply, failure } = await send(editor, { kind: 'check', url, state, entries: [] });
    if (outbox.isSending || outbox.saves > saves || this.#askedAt > askedAt) return;

    const fresh = reply?.fresh;
    // A form that saves where `initial` does not look may hold values of its own, which have to stay.
    if (!isBehind && !store.form.merges && isSameData(fresh?.values, store.form.values)) return;
    this.#take(fresh, askedAt);
    if (fresh && saves) outbox.latest = fresh;
    if (!fresh && isBehind) this.saves = -1;
    return failure;
  }

  /** Has the form and the page show what is stored after a save. */
  async afterSave({ saved, fresh }: Reply, copy: Copy): Promise<void> {
    const editor = this.#editor;
    const { store, outbox, host } = editor;
    const { location, quiet, stays } = saved!;
    const keepsValues = Boolean(stays && !store.form.merges);
    editor.machine.enter('reloading');
    outbox.noteSaved(copy.changes, keepsValues ? undefined : fresh);
    this.unanswered = undefined;

    // A merge goes on comparing with what is stored, which a draft that was kept elsewhere has not changed.
    if (fresh || !stays || keepsValues) store.save.current = { copy, stays };
    else store.verdict.doubt();
    if (fresh || stays || quiet) this.#take(fresh);
    editor.onNews?.();

    this.#keepsValues = keepsValues;
    if (!quiet || (location && editor.page)) await this.reload(location);
    else host.dropPreloaded?.();
    await tick();
    this.#keepsValues = false;
    // The page's data has nothing new for a form that came from elsewhere, or that the page has left.
    if (editor.page || editor.resumes) await this.catchUp();
  }

  /** Loads the page's data again, or sends a user who is still there to another page. It ends even if that does not. */
  async reload(location?: string): Promise<void> {
    const { host, outbox, page, store } = this.#editor;
    // SvelteKit 2 would cancel the navigation. Its data may be older than the save, so the reload follows it.
    const navigation = host.navigation?.();
    if (navigation) return void navigation.then(() => this.reload());

    // From here on, SvelteKit drops the data of any load that began earlier.
    outbox.doubtsLoads = false;
    this.isRedirecting = Boolean(page && location) && store.outcome === 'saved';
    const form = await within(LONGEST_RELOAD, host.reload(page && location));
    this.isRedirecting = false;
    if (form) this.receive(form);
  }

  /** Whether data is sure to be no older than the last save. If it may be newer, the server has to be asked. */
  #believes(form: LoadedForm): boolean {
    const { outbox } = this.#editor;
    if (outbox.hasOvertaken(form)) return false;
    const isSure =
      !outbox.doubtsLoads || form.actions.cannotRefresh || isSameData(form.values, outbox.latest?.values);
    if (isSure) return true;
    outbox.disbelieve(form);
    this.saves = -1;
    return false;
  }

  #takeHeld(form: LoadedForm): void {
    const { store, outbox } = this.#editor;
    const isTranslated = !isSameData(form.words, store.form.words);
    const changes = changesSoFar();
    this.#held = undefined;
    store.form = form;
    if (this.#believes(form)) {
      outbox.latest = form;
      if (!this.#keepsValues) this.#take(form);
    }
    if (store.verdict.askAgain((cell) => isTranslated || cell.revision > changes)) this.#checks.doubt();
  }

  #take(stored: Stored | undefined, askedAt = ++this.#editor.store.clock): undefined {
    const editor = this.#editor;
    const { store, outbox, page } = editor;
    const { unanswered } = this;
    const save = store.save.current;
    const typedIn = page?.willLoad();
    const focused = editor.autosaves ? typedIn : undefined;
    if (save) store.afterSave(save, stored, focused);
    else if (stored) {
      const own =
        unanswered?.changes ?? (this.saves < outbox.saves || outbox.hasLostOne ? outbox.changes : undefined);
      store.reload(stored, { unanswered, own, focused });
    }
    this.saves = outbox.saves;
    this.#askedAt = askedAt;
    if (store.needsCheck) this.#checks.doubt();
    editor.onNews?.();
  }
}
