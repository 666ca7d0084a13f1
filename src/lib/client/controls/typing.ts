import type { Cell } from '../state/cell.js';
import type { Control } from './adapter.js';
import { adapterOf } from './adapters.js';
import { calm } from './calm.js';
import { text } from './text.js';
import type { Ties } from './ties.js';

/** It still has while the user looks something up in another window. */
const hasFocus = (control: Control): boolean => (control.getRootNode() as Document).activeElement === control;

/** Tells a form's verdict where the user is typing: in a control of its own, or in a component that sets a field. */
export class Typing {
  readonly #ties: Ties;
  #control?: Control;

  constructor(ties: Ties) {
    this.#ties = ties;
  }

  /** Call it for each edit, with the last edit event. A choice is whole as soon as it is made, and so does not count. */
  note(cell: Cell, event: Event | undefined, holds: boolean): void {
    const control = event?.target as Control;
    const isTyped = event?.eventPhase && event.type === 'input' && adapterOf(control) === text;
    if (!isTyped || !hasFocus(control)) return;
    if (control !== this.#control) {
      this.end();
      // The same listener is added only once.
      (this.#control = control).addEventListener('blur', this.#onBlur);
    }
    const { verdict } = this.#ties.store;
    verdict.isTyping.current = true;
    if (holds) verdict.hold(cell);
  }

  end(): void {
    this.#control = undefined;
    this.#ties.store.verdict.endTyping();
  }

  /** A click elsewhere takes the focus as it starts, and must not miss for an error that appears. */
  readonly #onBlur = (): void => {
    setTimeout(async () => {
      await calm();
      if (this.#control && !hasFocus(this.#control)) this.end();
    });
  };
}
