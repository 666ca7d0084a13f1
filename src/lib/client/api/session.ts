import { BROWSER } from 'esm-env';
import { untrack } from 'svelte';
import type { Host, LoadedForm } from '../../wire/form.js';
import type { Parameter } from '../../wire/query.js';
import type { EditListener } from '../controls/edit-events.js';
import { keepFocus } from '../controls/focus.js';
import { Page } from '../controls/page.js';
import { rewriteControls } from '../controls/writer.js';
import { submitUrl } from '../requests/address.js';
import { Checks } from '../requests/checks.js';
import { svelteKit } from '../requests/host.js';
import type { Intent } from '../requests/intent.js';
import type { Link } from '../requests/link.js';
import { isOutdated, Loads } from '../requests/loads.js';
import { Machine } from '../requests/machine.js';
import type { LiveFormOptions } from '../requests/options.js';
import { Submits } from '../requests/submits.js';
import type { Cell } from '../state/cell.js';
import { changeRows, type RowChange } from '../state/change-rows.js';
import type { ListCell } from '../state/list-cell.js';
import { Store } from '../state/store.svelte.js';
import { takePosted } from '../state/take-reply.js';

/** What is behind a `live`: the state, the controls and the requests of one form, wired together. */
export class Session implements Link, EditListener {
  readonly store: Store;
  readonly page: Page;
  readonly machine = new Machine();
  readonly checks = new Checks(this);
  readonly loads = new Loads(this, this.checks);
  readonly submits: Submits;
  options: LiveFormOptions;
  host: Host;

  editEvent?: Event;
  /** Whether `LiveForm` renders the form. */
  hasHiddenState = false;
  /** The field that the page last asked for with no options. */
  lastField?: { base: unknown; path: string; field: object };
  /** On the server: the field that has been given `autofocus`, and who is to hear of controls from now on. */
  autofocus?: Cell;
  onRender?: (cell: Cell) => void;

  /** Of many changes to rows at once, only the last moves the focus, since that takes a look at every control. */
  #focusing?: { restoreFocus: (added?: Cell) => void; added?: Cell };
  readonly #focus = (): void => {
    const { restoreFocus, added } = this.#focusing!;
    this.#focusing = undefined;
    restoreFocus(added);
  };

  constructor(form: LoadedForm, options: LiveFormOptions) {
    this.options = options;
    this.host = form.host ?? svelteKit;
    this.store = new Store(form);
    if (form.posted && !isOutdated(form)) takePosted(this.store, form.posted);
    void this.loads.catchUp();
    this.store.root.sheet.shownRows.clear();
    this.page = new Page(this.store);
    this.submits = new Submits(this, this.checks, this.loads);
    if (BROWSER && form.posted?.reply.saved && !form.posted.id) this.submits.id.end();
  }

  get isSubmitted(): boolean {
    return this.submits.isUpToDate;
  }

  /** Where the form element sends itself. */
  get target(): { method: 'POST' | 'GET'; action: string } {
    return { method: 'POST', action: submitUrl(this) };
  }

  /** On the server, for a form that is sent with GET: what it has in place of the hidden state. */
  hiddenParameters?(): Parameter[];

  /** Takes new load data, for this form or another. */
  receive(form: LoadedForm): void {
    if (form.identity === this.store.form.identity) return this.loads.receive(form);
    this.#startOver(() => this.store.replace(form));
    this.submits.id.leave();
    void this.loads.catchUp();
  }

  reset(): void {
    this.#startOver(() => this.store.reset());
    this.submits.id.end();
  }

  /** Changes a field as the user would. */
  set(cell: Cell, value: unknown): void {
    untrack(() => {
      const at = ++this.store.clock;
      cell.usage.bound = true;
      // Svelte does not write to a file control, and cannot tell that rows trade names.
      if (cell.child || cell.part.type === 'file') this.page.willChange();
      else this.page.ties.rendering.expect();
      cell.put(value, { at, by: 'script', dirty: true });
      if (BROWSER && cell.touchedAt === at) this.edited(cell);
    });
  }

  changeRows(list: ListCell, change: RowChange): void {
    untrack(() => {
      if (!BROWSER) return changeRows(list, change, ++this.store.clock);
      const { ties } = this.page;
      const restoreFocus = keepFocus(ties, list, change);
      // What was set with no event has to be read while it is still in its row. Once is enough for several changes.
      if (!list.sheet.shownRows.size) this.page.read();
      this.page.willChange();
      const added = changeRows(list, change, ++this.store.clock);
      this.#focusing = { restoreFocus, added: added ?? this.#focusing?.added };
      ties.rendering.expect(this.#focus);
      this.edited(list);
    });
  }

  /** Takes in what the page has set with no event, and has it checked. */
  readSilentEdits(): void {
    const { clock, root } = this.store;
    this.page.read();
    if (root.sheet.dirtiedAt > clock) this.edited();
  }

  edited(cell?: Cell): void {
    this.checks.edited(cell);
  }

  left(): void {
    this.checks.flush();
  }

  validate(locate: () => Cell[]): Promise<boolean> {
    return this.checks.validate(locate);
  }

  submit({ submitter = null, isAutosave }: Partial<Intent> = {}): Promise<void> {
    // An event has a phase only while it is being dispatched.
    isAutosave ||= Boolean(this.editEvent?.eventPhase);
    return this.submits.submit({ submitter, isAutosave });
  }

  /** Drops whatever is under way. */
  stop(): void {
    this.machine.stop();
    this.store.verdict.dropAnswers();
    this.checks.costly.recount();
  }

  /**
   * On the server, once the page is rendered. V8 keeps all that an object's getters lead to until its next full
   * collection, and copying a large form's cells meanwhile takes a tenth as long as rendering them.
   */
  release(): void {
    this.lastField = undefined;
    this.store.release();
  }

  #startOver(change: () => void): void {
    this.machine.enter('idle');
    this.loads.release();
    this.stop();
    this.page.ties.pin();
    this.page.ties.rendering.expect(() => rewriteControls(this.page.ties));
    change();
  }
}
