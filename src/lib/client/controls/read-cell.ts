import type { Cell, Edit } from '../state/cell.js';
import { guess, isSameInput, typed } from '../state/input.js';
import { areSame, ListCell } from '../state/list-cell.js';
import { ScalarCell } from '../state/scalar-cell.js';
import type { Control } from './adapter.js';
import { adapterOf } from './adapters.js';
import { choicesOf, optionOf } from './choice.js';
import { isHidden } from './hidden-inputs.js';
import { isChosen } from './shown.js';
import { text } from './text.js';
import { isTied } from './ties.js';

export interface Reading extends Edit {
  /** The control that the user has just changed. Any other counts only if it differs from its cell. */
  source?: Control;
  /** Whether the user has left the control, so that the text of a number can become the number. */
  isLeft?: boolean;
}

const valuesIn = (controls: Control[], cell: Cell): unknown[] =>
  controls.flatMap((control) => adapterOf(control).read(control, cell));

/** Whether it takes all of a cell's controls together to tell its value. */
export const isShared = (cell: Cell): boolean =>
  cell instanceof ListCell || cell.part.kind === 'boolean' || cell.part.kind === 'json';

/** Takes what a cell's controls hold into the cell, as the server would take it from a post. */
export function readCell(cell: Cell, controls: Control[], reading: Reading): void {
  cell.carry();
  if (cell instanceof ListCell) readGroup(cell, controls, reading);
  else if (cell.part.kind === 'boolean') readBoolean(cell, controls, reading);
  else if (cell.part.kind === 'json' && controls.some(allowsSeveral)) readSeveral(cell, controls, reading);
  else readScalar(cell, controls, reading);
}

function readScalar(cell: Cell, controls: Control[], reading: Reading): void {
  // Beside other controls, a hidden input gives way to the user, and a blank one only stands in for no choice.
  const givesWay = (control: Control): boolean => isHidden(control) && (cell.dirty.current || !control.value);
  const speaking = controls.every(isHidden) ? controls : controls.filter((control) => !givesWay(control));
  const changed = reading.source ?? speaking.find((control) => !adapterOf(control).agrees(control, cell));
  cell.usage.exact = /number|range|select|radio/.test((changed ?? speaking[0]).type);
  if (!changed) return;

  const [value] = valuesIn([changed], cell);
  if (value === undefined && changed.type === 'radio') return;
  // Svelte writes a number back to its control, which would turn a half-typed `20.` into `20`.
  const staysText = cell.usage.composing || (changed.type === 'number' && !reading.isLeft);
  cell.put(staysText || choicesOf(changed).length ? value : typed(cell.part, value), reading);
}

const allowsSeveral = (control: Control): boolean =>
  control.type === 'checkbox' || control.type === 'select-multiple';

/** Boxes on a field that is taken whole give one value, or a list of several. A value that has no box stays. */
function readSeveral(cell: Cell, all: Control[], reading: Reading): void {
  const controls = all.filter(allowsSeveral);
  const known = new Set(controls.flatMap(choicesOf).map((choice) => choice.value));
  const held = [cell.value ?? []].flat();
  const next = [...held.filter((value) => !known.has(`${value}`)), ...valuesIn(controls, cell)];
  if (!isSameChoice(held, next))
    cell.put(next.length ? JSON.stringify(next.length > 1 ? next : next[0]) : null, reading);
}

/** The last value counts, as with a hidden `0` before a checkbox. */
function readBoolean(cell: Cell, controls: Control[], edit: Edit): void {
  const hasBox = controls.some((control) => control.type === 'checkbox');
  const posted = valuesIn(controls, cell).at(-1);
  const value = posted ?? (hasBox ? false : cell.entered);
  cell.usage.exact = !hasBox && !isSameInput(posted, '');
  // Beside a checkbox, a hidden input's text is only another spelling of unticked.
  const meaning = hasBox || value === '' ? guess(cell.part, value) : typed(cell.part, value);
  if (!isSameInput(value, cell.entered)) cell.put(meaning, edit);
}

function readGroup(group: ListCell, all: Control[], reading: Reading): void {
  // The text that a spread gives a list's input is only for show.
  const controls = all.filter((control) => adapterOf(control) !== text || !isTied(control));
  const choices = controls.flatMap(choicesOf);
  const held = group.children.map((row) => (row as ScalarCell).raw.current);
  const values = valuesIn(controls, group).filter((value) => !isSameInput(value, ''));

  if (group.part.type === 'file') {
    if ((reading.source || values.length) && !areSame(values, held)) group.put(values, reading);
  } else if (controls.some((control) => adapterOf(control) !== text)) {
    // A value that has no option on the page stays, and the same choice keeps its order.
    const known = new Set([...choices.map((choice) => choice.value), ...values.map(String)]);
    const next = [...held.filter((value) => !known.has(`${value}`)), ...values];
    const loaded = group.loaded.map((row) => (row as ScalarCell).loaded);
    group.put([held, loaded].find((order) => isSameChoice(order, next)) ?? next, reading);
  } else if (controls.length && !areSame(values.map(String), held.map(String))) {
    const item = group.sheet.outline[group.part.item!];
    group.put(
      values.map((value) => typed(item, value)),
      reading
    );
  }
}

const isSameChoice = (a: unknown[], b: unknown[]): boolean =>
  areSame(a.map(String).sort(), b.map(String).sort());

/**
 * Has a choice count as blank while its select, or the radios that once had it, do not offer it. Returns whether
 * that changed anything.
 */
export function readOptions(cell: Cell, controls: Control[]): boolean {
  const hasSelect = controls.some((control) => control.options);
  const choices = controls.flatMap(choicesOf);
  if (
    !hasSelect &&
    !(choices.length && cell instanceof ScalarCell && cell.usage.offered === `${cell.raw.current}`)
  )
    return false;

  const options = choices.map((choice) => optionOf(choice, cell));
  const scalars = (cell instanceof ListCell ? cell.children : [cell]) as ScalarCell[];
  const isOffered = (scalar: Cell): boolean => ['', ...options].some((option) => isChosen(scalar, option));
  return (
    scalars.filter((scalar) => scalar.part.kind !== 'boolean' && scalar.offer(isOffered(scalar))).length > 0
  );
}
