import { BROWSER, DEV } from 'esm-env';
import { untrack } from 'svelte';
import type { Host, LoadedForm } from '../../wire/form.js';
import type { Parameter } from '../../wire/query.js';
import { BUTTON_FIELD } from '../../wire/request.js';
import { announceChange, commitText } from '../controls/change-events.js';
import type { EditListener } from '../controls/edit-events.js';
import { keepFocus } from '../controls/focus.js';
import { Page } from '../controls/page.js';
import { rewriteControls } from '../controls/writer.js';
import { submitUrl } from '../requests/address.js';
import { svelteKit } from '../requests/host.js';
import type { LiveFormOptions } from '../requests/options.js';
import { Editor, type Owner } from '../saves/editor.js';
import { press } from '../saves/press.js';
import type { Cell } from '../state/cell.js';
import { changeRows, type RowChange } from '../state/change-rows.js';
import { Fact } from '../state/fact.svelte.js';
import { cellsIn, requireCell, type Wanted } from '../state/find.js';
import { isSameData } from '../state/input.js';
import type { ListCell } from '../state/list-cell.js';
import type { Store } from '../state/store.svelte.js';
import { isHot, reloadAfterUpdate } from './hot-update.js';
import { standIn } from './stand-in.js';

/** How a submit was asked for. */
export interface Submit {
  submitter?: HTMLButtonElement | null;
  isAutosave?: boolean;
}

/** What is behind a `live`: the controls of one component, wired to the editor of the form that it shows. */
export class Session implements Owner, EditListener {
  readonly page: Page;
  readonly options: LiveFormOptions;
  host: Host;
  /** All that is rendered reads this. It is set anew for another editor, and when the editor's schema changes. */
  readonly #shown: Fact<{ editor: Editor }>;
  /** Whether the page's markup may be for another schema than its editor has just now. */
  mayBeOutOfStep: () => unknown = () => false;

  editEvent?: Event;
  heldKey?: Event;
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
    this.#shown = new Fact({ editor: Editor.open(form, this) });
    this.page = new Page(this);
    this.editor.attach(this.page);
  }

  get editor(): Editor {
    return this.#shown.current.editor;
  }

  get store(): Store {
    return this.editor.store;
  }

  get isSubmitted(): boolean {
    return this.editor.saves.isUpToDate;
  }

  /** Where the form element sends itself. */
  get target(): { method: 'POST' | 'GET'; action: string } {
    return { method: 'POST', action: submitUrl(this.editor) };
  }

  /** On the server, for a form that is sent with GET: what it has in place of the hidden state. */
  hiddenParameters?(): Parameter[];

  /** The cell at a path that the page asks for. */
  find(base: Cell, path: string, wanted?: Wanted): Cell {
    void this.editor;
    try {
      return requireCell(base, path, wanted);
    } catch (error) {
      if (DEV && isHot) reloadAfterUpdate();
      else if (!this.mayBeOutOfStep()) throw error;
      return standIn(this.store.root, [base.path, path].filter(Boolean).join('.'), wanted);
    }
  }

  /** Takes new load data, for this form or another. */
  receive(form: LoadedForm): void {
    const { editor, store } = this;
    if (form.identity === store.form.identity) return editor.loads.receive(form);
    if (!isSameData(form.outline, store.form.outline)) this.mayBeOutOfStep = () => true;
    this.commit();
    this.#show(() => Editor.open(form, this));
  }

  /** Has all that is rendered look up its cells again. */
  onRefit(): void {
    this.mayBeOutOfStep = () => true;
    this.#shown.current = { editor: this.editor };
  }

  reset(): void {
    this.editEvent = undefined;
    this.#show(() => this.editor.reset());
  }

  /** Call it before the user leaves the form, so that an autosave hears of text that is still being typed. */
  commit(): void {
    commitText(this.page.ties, this.editEvent);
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
      const at = ++this.store.clock;
      const added = changeRows(list, change, at);
      this.#focusing = { restoreFocus, added: added ?? this.#focusing?.added };
      ties.rendering.expect(this.#focus);
      this.edited(list);
      // A new row that has yet to be filled in would only be refused.
      const isUnfilled =
        added && cellsIn(added).some(({ part, entered }) => part.constraints?.required && entered === null);
      if (list.editedAt === at && !isUnfilled && ties.form) announceChange(ties.form);
    });
  }

  /** Takes in what the page has set with no event, and has it checked. */
  readSilentEdits(): void {
    const { clock, root } = this.store;
    this.page.read();
    if (root.sheet.dirtiedAt > clock) this.edited();
  }

  edited(cell?: Cell): void {
    if (cell)
      this.page.typing.note(
        cell,
        this.editEvent,
        [this.options.showErrors, cell.usage.debounce].includes('blur')
      );
    this.askAbout(cell);
  }

  /** Has the server hear of an edit, after its pause. */
  protected askAbout(cell?: Cell): void {
    this.editor.checks.edited(cell);
  }

  left(): void {
    this.editor.checks.flush();
  }

  validate(locate: () => Cell[]): Promise<boolean> {
    const { checks, store, autosaves } = this.editor;
    // A check that is asked for takes the place of a failure, unless the user counts on saves that nobody asks for.
    if (!autosaves) store.unsaved = undefined;
    return checks.validate(locate);
  }

  submit({ submitter = null, isAutosave = false }: Submit = {}): Promise<void> {
    const { saves, machine } = this.editor;
    // An event has a phase only while it is being dispatched.
    if (this.heldKey?.eventPhase && !isAutosave) return machine.done;
    isAutosave ||= Boolean(this.editEvent?.eventPhase);
    if (!isAutosave) this.page.typing.end();
    if (submitter?.name === BUTTON_FIELD) return press(this.editor, submitter);
    return saves.ask(submitter, isAutosave);
  }

  /**
   * On the server, once the page is rendered. V8 keeps all that an object's getters lead to until its next full
   * collection, and copying a large form's cells meanwhile takes a tenth as long as rendering them.
   */
  release(): void {
    this.lastField = undefined;
    this.store.release();
  }

  /** Has every control show what an editor holds, which may be another than before. */
  #show(change: () => Editor): void {
    const { page, editor } = this;
    page.typing.end();
    page.ties.pin();
    page.ties.rendering.expect(() => rewriteControls(page.ties));
    const next = change();
    if (next === editor) return;
    editor.detach();
    this.#shown.current = { editor: next };
    next.attach(page);
  }
}
