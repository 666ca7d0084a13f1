import { isWithin } from '../wire/path.js';
import { dateText } from '../wire/text.js';
import { isSameInput, UNREADABLE, type Cell } from './cell.svelte.js';
import { findCell } from './cells.svelte.js';
import { ListCell } from './list-cell.js';
import type { Store } from './store.svelte.js';

// How a cell and its controls compare, and how each is brought in line with the other.

/** An input, select or textarea. Which members it really has follows from its `type`. */
export type Control = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'>;

type Choice = HTMLInputElement | HTMLOptionElement;

const isTickable = ({ type }: Control): boolean => type === 'checkbox' || type === 'radio';

/** Svelte keeps the value that an option or box was given, with its type, in `__value`. */
const valueOf = (choice: Choice): unknown => ('__value' in choice ? choice.__value : choice.value);

export function controlsOf(form: HTMLFormElement | undefined): Control[] {
  // A control named `elements` would hide the form's own.
  return form
    ? [...Reflect.get(HTMLFormElement.prototype, 'elements', form)].map((control) => control as Control)
    : [];
}

export function isControl({ name, tagName, type }: Control): boolean {
  return Boolean(name) && /^(INPUT|SELECT|TEXTAREA)$/.test(tagName) && type !== 'submit';
}

/** The cell that an element edits, if it is one of the form's controls. */
export function cellOf(store: Store, control: Control | undefined): Cell | undefined {
  if (!control || !isControl(control)) return;
  const cell = findCell(store.root, control.name);
  if (!cell || cell.part.fields || (cell.part.access ?? 'sensitive') !== 'sensitive') return;

  // A hidden `0` beside a checkbox, or a widget's text inputs for a list, do not speak for the whole field.
  const isChoice = isTickable(control) || control.options || control.type === 'file';
  return isChoice || (cell.part.kind !== 'boolean' && cell.part.kind !== 'list') ? cell : undefined;
}

/** The first control at or beneath a cell that can take focus. */
export function controlOf(form: HTMLFormElement | undefined, cell: Cell | undefined): Control | undefined {
  const path = cell?.path;
  return controlsOf(form).find(
    ({ name, type, disabled }) => path && name && isWithin(name, path) && type !== 'hidden' && !disabled
  );
}

/** What a control of this type is given to show. */
export function shownValue(store: Store, cell: Cell, type = cell.type ?? cell.foundType): unknown {
  if (cell instanceof ListCell) return cell.children.map((row) => shownValue(store, row));
  const { raw, part } = cell;
  if (part.fields) return cell.value;
  if (raw === UNREADABLE) return '';
  return part.kind === 'date' ? dateText(raw, type, store.form.timeZone) : (raw ?? '');
}

/** Whether the cell has this option chosen. Without an option, whether it is true. */
export function isChosen(cell: Cell, option?: unknown): boolean {
  if (cell instanceof ListCell) return cell.children.some((row) => isChosen(row, option));
  return option === undefined ? cell.cast === true : isSameInput(cell.raw, option);
}

const optionOf = (control: Control, cell: Cell): unknown =>
  control.type === 'checkbox' && cell.part.kind === 'boolean' ? undefined : valueOf(control);

/** Whether a control would hold what it does now if it were given this text, which it may have tidied. */
function holdsText(control: Control, text: string): boolean {
  if (control.value === text) return true;
  const probe = control.cloneNode() as Control;
  probe.value = text;
  return probe.value === control.value;
}

/** Whether the control shows what the cell holds. */
export function agrees(store: Store, control: Control, cell: Cell): boolean {
  const { type, options, value, multiple } = control;
  if (type === 'file') return true;
  if (isTickable(control)) return control.checked === isChosen(cell, optionOf(control, cell));
  if (options)
    return [...options].every((option) =>
      multiple || option.selected ? option.selected === isChosen(cell, valueOf(option) ?? '') : true
    );
  if (!value && control.validity.badInput) return cell.raw === UNREADABLE;
  // A date control that was given the wrong kind of text is blank, which must not clear the field.
  if (!value && cell.raw instanceof Date) return true;
  const text = `${shownValue(store, cell, type)}`;
  // A slider or colour picker has a value even when it was given none, and what is visible is what is sent.
  return cell.raw !== UNREADABLE && (text ? holdsText(control, text) : !value);
}

/** Whether a control that the server rendered has been changed since. */
export function isTouched(control: Control): boolean {
  const { type, options } = control;
  if (type === 'file') return Boolean(control.value);
  if (isTickable(control)) return control.checked !== control.defaultChecked;
  if (!options)
    return (!control.value && control.validity.badInput) || !holdsText(control, control.defaultValue);

  const all = [...options];
  if (control.multiple) return all.some((option) => option.selected !== option.defaultSelected);
  const start = all.find((option) => option.defaultSelected) ?? all.find((option) => !option.disabled);
  return all.some((option) => option.selected && option !== start);
}

/** Takes what a control holds into its cell. `typing` is false once the control has been left. */
export function readControl(store: Store, control: Control, cell: Cell, typing = false): void {
  const { type, options, value, checked } = control;
  const isList = cell instanceof ListCell;
  const row = isList ? cell.outline[cell.part.item!] : cell.part;
  const choose = (choice: Choice): unknown =>
    '__value' in choice ? choice.__value : typed(choice.value, row.kind);
  let input: unknown;

  if (type === 'file') {
    input = isList ? [...control.files!] : control.files![0];
  } else if (isList) {
    const choices = options
      ? [...options]
      : controlsOf(control.form!).filter((box) => box.name === control.name && isTickable(box));
    input = chosenOf(cell, choices, choose);
  } else if (options) {
    input = control.selectedOptions[0] && choose(control.selectedOptions[0]);
  } else if (isTickable(control)) {
    if (type === 'radio' && !checked) return;
    input = optionOf(control, cell) === undefined ? checked : checked ? choose(control) : null;
  } else if (!value && control.validity.badInput) {
    input = UNREADABLE;
  } else {
    // Svelte writes a number back to its control, which would turn a half-typed `20.` into `20`.
    input = (typing && type === 'number') || cell.composing ? value : typed(value, row.kind);
  }

  const { composing } = cell;
  cell.exact = type === 'number' || type === 'range' || Boolean(options) || isTickable(control);
  cell.composing = false;
  cell.put(input, ++store.clock, true);
  cell.composing = composing;
}

/** Text as the field's type, where it is just that value written out and no locale could read it otherwise. */
function typed(text: string, kind: Cell['part']['kind']): unknown {
  if (kind === 'boolean' && /^(true|false)$/.test(text)) return text === 'true';
  return kind === 'number' && /^-?\d+(\.(\d\d?|\d{4,}))?$/.test(text) && `${+text}` === text ? +text : text;
}

/** A group's values. Those that have no option on the page stay, and the same choice keeps its loaded order. */
function chosenOf(list: Cell, choices: Choice[], choose: (choice: Choice) => unknown): unknown[] {
  const offered = new Set(choices.map((choice) => `${valueOf(choice)}`));
  const values = [
    ...list.children.map((row) => row.raw).filter((value) => !offered.has(`${value}`)),
    ...choices
      .filter((choice) => (choice as HTMLInputElement).checked ?? (choice as HTMLOptionElement).selected)
      .map(choose)
  ].filter((value) => (value ?? '') !== '');
  const loaded = (list.loaded as Cell[]).map((row) => row.loaded);
  const sorted = (all: unknown[]): string => JSON.stringify(all.map(String).sort());
  return sorted(values) === sorted(loaded) ? loaded : values;
}

/** Reads what was set without an event, by autofill for example. */
export function readAll(store: Store, form: HTMLFormElement | undefined): void {
  for (const control of controlsOf(form)) {
    const cell = cellOf(store, control);
    cell?.markRendered();
    if (cell && !control.disabled && !agrees(store, control, cell)) readControl(store, control, cell, true);
  }
}

/**
 * Mends what Svelte cannot know to be wrong: a radio that lost its tick while two rows had the same name, a
 * file or unreadable text that its cell no longer has, and with `text`, whatever was set without an event.
 */
export function writeAll(store: Store, form: HTMLFormElement | undefined, text: boolean): void {
  for (const control of controlsOf(form)) {
    const cell = cellOf(store, control);
    if (!cell || cell.composing) continue;
    if (control.type === 'file') {
      if (![cell.value].flat().includes(control.files![0])) control.value = '';
    } else if (isTickable(control)) {
      control.checked = isChosen(cell, optionOf(control, cell));
    } else if ((text || control.validity.badInput) && !agrees(store, control, cell)) {
      if (!control.options) control.value = `${shownValue(store, cell, control.type)}`;
      else for (const option of control.options) option.selected = isChosen(cell, valueOf(option) ?? '');
    }
  }
}
