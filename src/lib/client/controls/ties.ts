import type { Cell } from '../state/cell.js';
import { findCell } from '../state/find.js';
import type { Store } from '../state/store.svelte.js';
import type { Control } from './adapter.js';
import { isControl } from './adapters.js';
import { elementsOf } from './form-element.js';
import { Rendering } from './rendering.svelte.js';

/** The cell that `field` rendered a control for, and the cell's revision at that time. */
export interface Tie {
  cell: Cell;
  revision: number;
}

/** The cell that a foreign control's name meant when it was last looked at, and what the control had then. */
interface Pin {
  cell: Cell;
  name: string;
  value: string;
}

/** A control holds its own tie. A `WeakMap` of thousands is slow to fill, and slows each garbage collection. */
const TIE = Symbol();
type Tied = Element & { [TIE]?: Tie };

const tieOf = (control: Tied): Tie | undefined => control[TIE];

/** Whether `field` rendered it. Any other control is foreign. */
export const isTied = (control: Element): boolean => TIE in control;

/** Which cell each control of the page belongs to. */
export class Ties {
  readonly #shown: { readonly store: Store };
  readonly rendering = new Rendering();
  form?: HTMLFormElement;
  /** Whether `form` is the server's, and has not been mounted yet. */
  isHydrating = false;
  /** The controls that `field` rendered. A portal takes them out of the form. */
  readonly #mounted = new Set<Control>();
  readonly #pins = new WeakMap<Control, Pin>();

  constructor(shown: { readonly store: Store }) {
    this.#shown = shown;
  }

  /** That of the form which the page is to show just now. */
  get store(): Store {
    return this.#shown.store;
  }

  get controls(): Control[] {
    const controls = elementsOf(this.form).filter((element) => isTied(element) || isControl(element));
    for (const control of this.#mounted) {
      if (control.form === this.form) continue;
      // An adopted input does not say when it is unmounted.
      if (control.isConnected) controls.push(control);
      else this.unmount(control);
    }
    return controls;
  }

  /** Gives the tie that the control had before. */
  tie(control: Control, tie: Tie): Tie | undefined {
    const earlier = tieOf(control);
    (control as Tied)[TIE] = tie;
    this.#mounted.add(control);
    return earlier;
  }

  /**
   * Ties a cell's input in the server's HTML at once, if it has one. During hydration that spares each input an
   * attachment, and its four effects.
   */
  adopt(cell: Cell): boolean {
    const input = this.isHydrating ? (document.getElementById(cell.id) as Control | null) : null;
    const fits = input?.localName === 'input' && input.form === this.form && input.name === cell.path;
    if (fits) this.tie(input, { cell, revision: cell.revision });
    return fits;
  }

  unmount(control: Control): void {
    this.#mounted.delete(control);
  }

  /** The cell that a control edits, which may be in a row that has been removed. */
  cellOf(control: Control): Cell | undefined {
    const cell = tieOf(control)?.cell ?? (control.form === this.form ? this.#byName(control) : undefined);
    return cell && this.#isEditable(cell) ? cell : undefined;
  }

  /** The cell that the page means by a name just now. */
  named(name: string): Cell | undefined {
    const { root } = this.store;
    const cell = findCell(root, name, root.sheet.shownRows);
    return cell && this.#isEditable(cell) ? cell : undefined;
  }

  /**
   * Whether a control has been given what its cell holds, so that any difference is input. One that is on its way
   * out, or whose update awaits something, has not.
   */
  isCurrent(control: Control, cell: Cell): boolean {
    const tie = tieOf(control);
    return cell.isAttached && (tie ? tie.revision === cell.revision : !this.rendering.isBehind(cell));
  }

  /** Looks at the foreign controls. Call it before rows change, so that those left behind are known by their rows. */
  pin(): void {
    if (this.store.root.sheet.shownRows.size) return;
    for (const control of this.controls) this.cellOf(control);
  }

  #isEditable({ part, sheet }: Cell): boolean {
    return sheet === this.store.root.sheet && !part.fields && !part.readonly && part.kind !== 'list';
  }

  #byName(control: Control): Cell | undefined {
    const { name, value } = control;
    const pin = this.#pins.get(control);
    // During a row's transition out, its controls keep names that have become another row's.
    if (pin?.name === name && pin.cell.path !== name) {
      if (control.closest('[inert]') || (!pin.cell.isAttached && pin.value === value)) return pin.cell;
    }
    const cell = this.named(name);
    if (cell) this.#pins.set(control, { cell, name, value });
    return cell;
  }
}
