import { BROWSER } from 'esm-env';
import type { Host, LoadedForm } from '../../wire/form.js';
import { Checks } from '../requests/checks.js';
import type { PagePort } from '../requests/link.js';
import { Machine } from '../requests/machine.js';
import type { LiveFormOptions } from '../requests/options.js';
import { Store } from '../state/store.svelte.js';
import { takePosted } from '../state/take-reply.js';
import { EntryId } from './entry-id.js';
import type { Saver } from './exchange.js';
import { Loads } from './loads.js';
import { outboxOf, type Outbox } from './outbox.js';
import { Saves } from './saves.js';

/** How long an editor lingers for a page to come back to it. */
const LONGEST_WAIT = 60_000;

/** The component that an editor works for, or last did. */
export interface Owner {
  readonly options: LiveFormOptions;
  readonly host: Host;
  /** Hears that the editor's cells have other fields. */
  onRefit(): void;
}

/**
 * The values and requests of one form, from when a page starts to show it until its last save is over. It never
 * turns to another record: a page that does so, or that is reset or closed, leaves it to finish by itself.
 */
export class Editor implements Saver {
  readonly store: Store;
  readonly outbox: Outbox;
  readonly machine = new Machine();
  readonly checks = new Checks(this);
  readonly saves = new Saves(this, this.checks);
  readonly loads: Loads;
  readonly entry: EntryId;
  page?: PagePort;
  autosaves = false;
  resumes = false;
  lingers = false;
  onNews?: () => void;
  #owner: Owner;
  #heardSchema?: string;
  #expiry?: ReturnType<typeof setTimeout>;

  private constructor(form: LoadedForm, owner: Owner, outbox: Outbox) {
    this.#owner = owner;
    this.outbox = outbox;
    this.store = new Store(form);
    this.entry = new EntryId(this.store);
    this.loads = new Loads(this, this.checks);
    outbox.editors.add(this);
  }

  /** The editor that waits for a page to show this form again, or else a new one. */
  static open(form: LoadedForm, owner: Owner): Editor {
    const outbox = outboxOf(form);
    const waiting = ([...outbox.editors] as Editor[]).findLast(
      (each) => each.resumes && !each.page && each.#hasWork
    );
    if (waiting) {
      waiting.#owner = owner;
      // It has its own errors to show.
      outbox.untold = undefined;
      waiting.loads.receive(form);
      return waiting;
    }

    const editor = new Editor(form, owner, outbox);
    const { posted } = form;
    if (posted && !outbox.hasOvertaken(form)) {
      takePosted(editor.store, posted);
      if (BROWSER && posted.reply.saved && !posted.id) editor.entry.end();
    }
    return editor;
  }

  get options(): LiveFormOptions {
    return this.#owner.options;
  }

  get host(): Host {
    return this.#owner.host;
  }

  get mayClashWithItself(): boolean {
    const { store, outbox, loads } = this;
    // A save that was refused has found out.
    return (
      (outbox.hasLostOne && store.outcome !== 'refused') || outbox.isSending || loads.saves < outbox.saves
    );
  }

  get #hasWork(): unknown {
    return this.saves.isPending || this.saves.stopWaiting || this.lingers;
  }

  attach(page: PagePort): void {
    const { store, checks } = this;
    // Before the page has it, so that no update is announced for what is rendered from the start.
    void this.loads.catchUp();
    store.root.sheet.shownRows.clear();
    this.page = page;
    this.lingers = false;
    this.#showUntold();
    if (this.resumes && store.needsCheck) checks.doubt();
  }

  refit(form: LoadedForm): void {
    if (!this.store.refit(form) || !this.page) return;
    this.page.willLoad();
    this.#owner.onRefit();
  }

  /** Has the page load its data again, once for each schema that it does not have. */
  hearSchema(schema: string): void {
    if (this.page && ![this.store.form.schema, this.#heardSchema].includes(schema)) void this.loads.reload();
    this.#heardSchema = schema;
  }

  afterTurn(): void {
    if (!this.page) return;
    this.#showUntold();
    void this.loads.catchUp();
  }

  /** Lets go of the page. The saves that were asked for go on. */
  detach(): void {
    const { saves, machine } = this;
    saves.look();
    if (!saves.isPending) machine.stop();
    this.page = undefined;
    // A component that is only being mounted anew says so by then.
    queueMicrotask(() => this.expire());
  }

  /** Goes back to what was loaded, and gives the editor that has that. This one keeps the values of its saves. */
  reset(): Editor {
    const { store, saves, loads } = this;
    saves.stopWaiting?.();
    if (saves.isPending) {
      this.resumes = false;
      const next = new Editor(store.form, this.#owner, this.outbox);
      next.store.reload(store.stored);
      next.loads.saves = loads.saves;
      return next;
    }
    this.machine.stop();
    this.entry.end();
    loads.unanswered = undefined;
    store.reset();
    this.checks.costly.recount();
    return this;
  }

  expire(): void {
    const { saves } = this;
    clearTimeout(this.#expiry);
    if (this.page || saves.isPending) return;
    if (this.#hasWork) {
      this.#expiry = setTimeout(() => (navigator.onLine ? this.close() : this.expire()), LONGEST_WAIT);
    } else {
      this.close();
    }
  }

  close(): void {
    this.saves.stopWaiting?.();
    this.store.verdict.dropAnswers();
    this.checks.costly.recount();
    this.outbox.remove(this);
  }

  #showUntold(): void {
    const { outbox, store } = this;
    if (outbox.untold) store.unsaved = outbox.untold;
    outbox.untold = undefined;
  }
}
