import { tick } from 'svelte';
import { isWithin } from '../wire/path.js';
import { dateText } from '../wire/text.js';
import { markRendered, type Cell } from './cell.svelte.js';
import { findCell } from './cells.svelte.js';
import { isSameInput, typed, UNREADABLE } from './guess.js';
import type { Session } from './session.svelte.js';

// How a cell and its controls compare, and how each is brought in line with the other.

/** An input, select or textarea. Which members it really has follows from its `type`. */
export type Control = HTMLInputElement & { options?: Iterable<Choice> };

/** An option, a checkbox or a radio. Svelte keeps the value that it was given, with its type, in `__value`. */
type Choice = HTMLOptionElement & HTMLInputElement & { __value?: unknown };

export function controlsOf(form: HTMLFormElement | null | undefined): Control[] {
  // A control named `elements` would hide the form's own.
  return form ? ([...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as Control[]) : [];
}

/** A select's options, or a checkbox or radio by itself. Other controls have none. */
export function choicesOf(control: Control): Choice[] | undefined {
  if (control.options) return [...control.options];
  return /checkbox|radio/.test(control.type) ? [control as Choice] : undefined;
}

const isOn = (choice: Choice): boolean => choice.selected ?? choice.checked;

const isUnreadable = (control: Control): boolean => !control.value && control.validity.badInput;

/** The cell that an element edits, if it is one of the form's controls. */
export function cellOf(session: Session, control: Control | undefined): Cell | undefined {
  const cell =
    control?.matches('input:not([type=submit]),select,textarea') && findCell(session.root, control.name);
  if (!cell || cell.part.fields || cell.part.readonly) return;
  // A hidden `0` beside a checkbox, or a widget's text inputs for a list, do not speak for the whole field.
  const needsChoice = cell.part.item || cell.part.kind === 'boolean';
  return !needsChoice || control!.files || choicesOf(control!) ? cell : undefined;
}

/** The first control at or beneath a cell that can take focus. */
export function controlOf(session: Session, cell: Cell | undefined): Control | undefined {
  const path = cell?.path;
  return controlsOf(session.element).find(
    (control) => path && isWithin(control.name, path) && control.type !== 'hidden' && !control.disabled
  );
}

/** What a control of this type is given to show. */
export function shownValue(session: Session, cell: Cell, type = cell.type): unknown {
  if (cell.part.kind === 'group') return cell.children.map((row) => shownValue(session, row));
  if (cell.part.fields || cell.part.item) return cell.value;
  if (cell.raw === UNREADABLE) return '';
  return cell.part.kind === 'date' ? dateText(cell.raw, type, session.form.timeZone) : (cell.raw ?? '');
}

/** Whether the cell has this option chosen. Without an option, whether it is true. */
export function isChosen(cell: Cell, option?: unknown): boolean {
  if (cell.part.item) return cell.children.some((row) => isChosen(row, option));
  return option === undefined ? cell.cast === true : isSameInput(cell.raw, option);
}

/** What a choice stands for. A boolean's checkbox stands for nothing but itself. */
function optionOf(choice: Choice, cell: Cell): unknown {
  if (choice.type === 'checkbox' && cell.part.kind === 'boolean') return;
  return '__value' in choice
    ? (choice.__value ?? '')
    : typed(cell.part.item ? cell.outline[cell.part.item] : cell.part, choice.value);
}

/** Whether a control would hold what it does now if it were given this text, which it may have tidied. */
function holdsText(control: Control, text: string): boolean {
  return (
    control.value === text || Object.assign(control.cloneNode(), { value: text }).value === control.value
  );
}

/** Whether the control shows what the cell holds. */
export function agrees(session: Session, control: Control, cell: Cell): boolean {
  const choices = choicesOf(control);
  // A radio, and a select that allows one choice, can tell only of the choice that is on.
  const tellsAll = control.multiple || control.type === 'checkbox';
  if (choices)
    return choices.every(
      (choice) => (!tellsAll && !isOn(choice)) || isOn(choice) === isChosen(cell, optionOf(choice, cell))
    );
  if (isUnreadable(control) !== (cell.raw === UNREADABLE)) return false;
  // A date control that was given the wrong kind of text is blank, which must not clear the field.
  if (control.files || (!control.value && cell.raw instanceof Date)) return true;
  const text = `${shownValue(session, cell, control.type)}`;
  // A slider or colour picker has a value even when it was given none, and what is visible is what is sent.
  return text ? holdsText(control, text) : !control.value;
}

/** Whether a control that the server rendered has been changed since. */
export function isTouched(control: Control): boolean {
  const choices = choicesOf(control);
  if (!choices)
    return (
      isUnreadable(control) ||
      (control.files ? control.files.length > 0 : !holdsText(control, control.defaultValue))
    );
  const wasOn = (choice: Choice): boolean => choice.defaultSelected ?? choice.defaultChecked;
  // A select with no option marked starts at its first.
  const first =
    control.type === 'select-one' && !choices.some(wasOn) && choices.find((choice) => !choice.disabled);
  return choices.some((choice) => isOn(choice) !== (wasOn(choice) || choice === first));
}

/** Takes what a control holds into its cell. `typing` is false once the control has been left. */
export function readControl(session: Session, control: Control, cell: Cell, typing?: boolean): void {
  const choices = choicesOf(control);
  let input: unknown;

  if (control.files) {
    input = cell.part.item ? [...control.files] : control.files[0];
  } else if (cell.part.item) {
    input = chosenOf(
      cell,
      controlsOf(control.form).flatMap((peer) => (peer.name === control.name && choicesOf(peer)) || [])
    );
  } else if (choices) {
    const on = choices.find(isOn);
    if (!on && control.type === 'radio') return;
    input =
      control.type === 'checkbox' && cell.part.kind === 'boolean'
        ? control.checked
        : on && optionOf(on, cell);
  } else if (isUnreadable(control)) {
    input = UNREADABLE;
  } else {
    // Svelte writes a number back to its control, which would turn a half-typed `20.` into `20`.
    input =
      (typing && control.type === 'number') || cell.composing
        ? control.value
        : typed(cell.part, control.value);
  }

  noteControl(control, cell);
  cell.put(input, ++session.clock, true, true);
}

function noteControl(control: Control, cell: Cell): void {
  cell.exact = /number|range|select|radio/.test(control.type);
  markRendered(cell);
}

/** A group's values. Those that have no option on the page stay, and the same choice keeps its loaded order. */
function chosenOf(group: Cell, choices: Choice[]): unknown[] {
  const offered = new Set(choices.map((choice) => choice.value));
  const values = [
    ...group.children.map((row) => row.raw).filter((value) => !offered.has(`${value}`)),
    ...choices.filter(isOn).map((choice) => optionOf(choice, group))
  ].filter((value) => !isSameInput(value, ''));
  const loaded = (group.loaded as Cell[]).map((row) => row.loaded);
  return `${[...values].sort()}` === `${[...loaded].sort()}` ? loaded : values;
}

/** Reads what was set without an event, by autofill for example. */
export function readAll(session: Session): void {
  for (const control of controlsOf(session.element)) {
    const cell = cellOf(session, control);
    if (!cell) continue;
    noteControl(control, cell);
    if (!control.disabled && !agrees(session, control, cell)) readControl(session, control, cell, true);
  }
}

/**
 * Mends what Svelte cannot know to be wrong: a radio that lost its tick while two rows had the same name, a
 * file or unreadable text that is now another cell's, and with `text`, whatever was set without an event.
 */
export async function rewrite(session: Session, text?: boolean): Promise<void> {
  await tick();
  for (const control of controlsOf(session.element)) {
    const cell = cellOf(session, control);
    if (!cell || cell.composing) continue;
    const choices = choicesOf(control);
    if (control.files) {
      writeFiles(control, [cell.value ?? []].flat() as File[]);
    } else if (choices) {
      const state = control.options ? 'selected' : 'checked';
      for (const choice of text || control.type === 'radio' ? choices : []) {
        choice[state] = isChosen(cell, optionOf(choice, cell));
      }
    } else if (
      (text || (isUnreadable(control) && control !== document.activeElement)) &&
      !agrees(session, control, cell)
    ) {
      control.value = `${shownValue(session, cell, control.type)}`;
    }
  }
}

function writeFiles(control: Control, files: File[]): void {
  if (control.files![0] === files[0]) return;
  control.value = '';
  // A simulated DOM has no `DataTransfer`.
  if (!window.DataTransfer) return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  control.files = transfer.files;
}
