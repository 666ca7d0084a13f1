import type { Cell } from '../state/cell.js';
import { areSame } from '../state/list-cell.js';
import type { Control } from './adapter.js';
import { isTied } from './ties.js';

/** Whether a control is a hidden input of the page's own. These change, come and go with no event. */
export const isHidden = (control: Control): boolean => !isTied(control) && control.type === 'hidden';

const textOf = (inputs: Control[]): string => `${inputs.map((input) => input.value)}`;

/** Remembers the hidden inputs that alone speak for a cell, from one look at the page to the next. */
export class HiddenInputs {
  /** `preset` is what they held when the form was mounted, for as long as they still do. */
  readonly #known = new Map<Cell, { inputs: Control[]; preset?: string }>();
  /** The page's other controls at the last look. */
  #others: Control[] = [];

  preset(byCell: Map<Cell, Control[]>, controls: Control[]): void {
    for (const [cell, inputs] of byCell) this.#known.set(cell, { inputs, preset: textOf(inputs) });
    this.#others = controls.filter((control) => !isHidden(control));
  }

  /** Whether a cell's controls are hidden inputs that the page came with. What they hold counts, but is nobody's edit. */
  arePreset(cell: Cell, inputs: Control[]): boolean {
    if (!this.#known.has(cell) && !inputs.every(isHidden)) return false;
    const isPreset = this.#known.get(cell)?.preset === textOf(inputs);
    if (inputs.every(isHidden))
      this.#known.set(cell, { inputs, preset: isPreset ? textOf(inputs) : undefined });
    return isPreset;
  }

  /**
   * The cells whose hidden inputs were taken away, as with the last chip of a list. When other controls came or went
   * too, it was rather a part of the page that was unmounted, and that keeps its values.
   */
  withdrawn(speaking: Map<Cell, unknown>, controls: Control[]): Cell[] {
    const others = controls.filter((control) => !isHidden(control));
    const isSamePage = areSame(others, this.#others);
    this.#others = others;

    const gone = [...this.#known].flatMap(([cell, { inputs }]) =>
      speaking.has(cell) || inputs.some((input) => input.isConnected) ? [] : cell
    );
    for (const cell of gone) this.#known.delete(cell);
    return gone.filter((cell) => isSamePage && cell.isAttached && !cell.usage.control && !cell.usage.bound);
  }
}
