import { DEV } from 'esm-env';
import type { PostEntry } from '../../wire/request.js';
import type { Cell, Sheet } from '../state/cell.js';
import { Fact } from '../state/fact.svelte.js';
import { failingIn } from '../state/find.js';
import { areSame } from '../state/list-cell.js';
import type { Store } from '../state/store.svelte.js';
import type { Control } from './adapter.js';
import { adapterOf, isControl } from './adapters.js';
import { calm } from './calm.js';
import { focusInvalid, followFocus, triggerOf } from './focus.js';
import { membersOf } from './form-element.js';
import { Reader } from './reader.js';
import { text } from './text.js';
import { Ties } from './ties.js';
import { Typing } from './typing.js';
import { warnOfRefusal } from './warnings.js';
import { mendControls } from './writer.js';

/** The DOM of one form, as its requests need it. */
export class Page {
  readonly ties: Ties;
  readonly reader: Reader;
  readonly typing: Typing;
  readonly calm = calm;
  readonly #mend = (): void => mendControls(this.ties);

  /**
   * The name of a hidden input that stands for the values and rows that the server rendered. Chromium and WebKit tell
   * forms apart by their first names, and so restore controls only into a page that has the same. It is dropped
   * once the page has other rows or has loaded other values.
   */
  readonly marker = new Fact<string | undefined>(undefined);
  /** Whether the page has read `live.errors`, and so may show them in any way. Known in development only. */
  hasOwnErrorList?: boolean;
  readonly #firstStored: unknown;
  #shownSheet: Sheet;

  constructor(shown: { readonly store: Store }) {
    this.#firstStored = shown.store.stored;
    this.#shownSheet = shown.store.root.sheet;
    this.ties = new Ties(shown);
    this.reader = new Reader(this.ties);
    this.typing = new Typing(this.ties);
  }

  /** Where the form element posts. */
  get action(): string | undefined {
    const { form } = this.ties;
    return (form && membersOf(form).getAttribute('action')) ?? undefined;
  }

  get isOutdated(): boolean {
    return this.#shownSheet !== this.ties.store.root.sheet;
  }

  /** Call it in an effect, to keep up with what is rendered. */
  follow(): void {
    this.ties.rendering.follow(() => {
      const { root, stored } = this.ties.store;
      if (root.sheet.shownRows.size || stored !== this.#firstStored) this.marker.current = undefined;
      root.sheet.shownRows.clear();
      this.#shownSheet = root.sheet;
    });
  }

  enabled(): Set<unknown> {
    return this.reader.enabled();
  }

  read(wereEnabled?: Set<unknown>): PostEntry[] {
    return this.reader.readAll(wereEnabled);
  }

  /** Call it before values or rows change by any other way than a control. */
  willChange(): void {
    // One look at the controls is enough for all the changes of an update.
    if (!this.ties.rendering.expects(this.#mend)) this.ties.pin();
    this.ties.rendering.expect(this.#mend);
  }

  /** Rows may move, and the focus goes with them. Gives the cell in which the user is typing. */
  willLoad(): Cell | undefined {
    const { ties } = this;
    const active = (document.activeElement ?? {}) as Control;
    const cell = isControl(active) ? ties.cellOf(active) : undefined;
    this.willChange();
    if (cell) ties.rendering.expect(followFocus(ties, active, cell));
    return adapterOf(active) === text ? cell : undefined;
  }

  /** A suggestion that lands under the caret is selected, so that the next key replaces it. */
  willBePatched(): void {
    const active = document.activeElement as Control | null;
    const value = active?.value;
    this.willChange();
    this.ties.rendering.expect(() => active?.value === value || active!.select?.());
  }

  /** Settles once the browser has drawn what has changed. It never does while the page is hidden. */
  drawn(): Promise<void> {
    return new Promise((settle) => requestAnimationFrame(() => setTimeout(settle)));
  }

  /** Finds the errors of a refused submit that have no place on the page. */
  placeErrors(): void {
    this.ties.store.unplaced = this.#unplaced();
  }

  /** Moves the focus after a submit that did not save, once the page has enabled its controls again. */
  showFailedSubmit({ movesFocus } = { movesFocus: true }): void {
    const store = this.ties.store;
    this.ties.rendering.expect(() => {
      if (store.outcome === 'refused') {
        // The errors may have brought other controls onto the page.
        const unplaced = this.#unplaced();
        if (!areSame(unplaced, store.unplaced)) store.unplaced = unplaced;
        if (movesFocus)
          focusInvalid(
            this.ties,
            failingIn(store.root).filter(({ parent }) => parent)
          );
        if (DEV && !this.hasOwnErrorList) warnOfRefusal(this.ties, movesFocus);
      }
      store.movesFocus = movesFocus;
      // Last, so that an `ErrorSummary`, which watches this, has the final word on focus.
      store.failedSubmits++;
    });
  }

  #unplaced(): Cell[] {
    const present = new Set(this.ties.controls.map((control) => this.ties.cellOf(control)));
    const isPresent = (cell: Cell): unknown => present.has(cell) || triggerOf(cell);
    return failingIn(this.ties.store.root).filter((cell) => {
      const { control, widget, slot } = cell.usage;
      return cell.parent && !isPresent(cell) && !isPresent(cell.parent) && (control || widget || !slot);
    });
  }
}
