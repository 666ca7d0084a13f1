import { UNREADABLE } from '../state/input.js';
import type { Adapter, Control } from './adapter.js';
import { shownValue } from './shown.js';

export const isUnreadable = (control: Control): boolean => !control.value && control.validity.badInput;

/** Whether a control would hold what it does now if it were given this text, which it may have tidied. */
function holds(control: Control, text: string): boolean {
  return (
    control.value === text || Object.assign(control.cloneNode(), { value: text }).value === control.value
  );
}

/** A textarea, and any input that is not a choice or a file. */
export const text: Adapter = {
  read: (control) => [isUnreadable(control) ? UNREADABLE : control.value],

  agrees(control, cell) {
    if (isUnreadable(control) !== (cell.entered === UNREADABLE)) return false;
    // A date control that was given the wrong kind of text is blank, which must not clear the field.
    if (!control.value && cell.entered instanceof Date && control.type !== 'hidden') return true;
    const shown = `${shownValue(cell, control.type)}`;
    // A slider or colour picker has a value even when it was given none, and what is visible is what is sent.
    return shown ? holds(control, shown) : !control.value;
  },

  write(control, cell) {
    // WebKit does not own up to a half-typed date, and clears it only for a value that is another.
    if (!control.value && /date|time|month|week/.test(control.type)) control.valueAsNumber = 0;
    if (!text.agrees(control, cell)) control.value = `${shownValue(cell, control.type)}`;
  },

  isTouched: (control) => isUnreadable(control) || !holds(control, control.defaultValue)
};

/**
 * Has a control ignore the next value that it is given, if it has that already. Hydration writes to every control,
 * which would move the caret and turn a half-typed `20.` into `20`.
 */
export function shield(control: Control): void {
  const read = (): string => Reflect.get(Object.getPrototypeOf(control), 'value', control);
  control.removeAttribute('value');
  Object.defineProperty(control, 'value', {
    configurable: true,
    get: read,
    set(value) {
      Reflect.deleteProperty(control, 'value');
      if (`${value}` !== read()) control.value = value;
    }
  });
}
