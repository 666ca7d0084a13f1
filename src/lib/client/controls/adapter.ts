import type { Cell } from '../state/cell.js';

/** An input, select or textarea. Which members it really has follows from its `type`. */
export type Control = HTMLInputElement & { options?: Iterable<Choice> };

/** An option, a checkbox or a radio. Svelte keeps the value that it was given, with its type, in `__value`. */
export type Choice = HTMLOptionElement & HTMLInputElement & { __value?: unknown };

/** How one kind of control is read, compared and written. */
export interface Adapter {
  /** The values that it holds for a cell: none, one or several. */
  read(control: Control, cell: Cell): unknown[];
  /** Whether it shows what the cell holds. */
  agrees(control: Control, cell: Cell): boolean;
  write(control: Control, cell: Cell): void;
  /** Whether it holds anything but what the server rendered. */
  isTouched(control: Control): boolean;
}
