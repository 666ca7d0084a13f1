import type { Cell } from '../state/cell.js';
import { typed } from '../state/input.js';
import type { Adapter, Choice, Control } from './adapter.js';
import { isChosen } from './shown.js';

/** A select's options, or a checkbox or radio by itself. Other controls have none. */
export function choicesOf(control: Control): Choice[] {
  if (control.options) return [...control.options];
  return /checkbox|radio/.test(control.type) ? [control as Choice] : [];
}

export const isOn = (choice: Choice): boolean => choice.selected ?? choice.checked;

/** What a choice stands for. A boolean's checkbox stands for nothing but itself. */
export function optionOf(choice: Choice, { part, sheet }: Cell): unknown {
  if (choice.type === 'checkbox' && part.kind === 'boolean') return;
  if ('__value' in choice) return choice.__value ?? '';
  return typed(part.kind === 'group' ? sheet.outline[part.item!] : part, choice.value);
}

/** A select, a checkbox or a radio. */
export const choice: Adapter = {
  read: (control, cell) =>
    choicesOf(control)
      .filter(isOn)
      .map((on) => optionOf(on, cell) ?? true),

  agrees(control, cell) {
    // A radio, and a select that allows one choice, can tell only of the choice that is on.
    const tellsAll = control.multiple || control.type === 'checkbox';
    return choicesOf(control).every((each) =>
      isOn(each) ? isChosen(cell, optionOf(each, cell)) : !tellsAll || !isChosen(cell, optionOf(each, cell))
    );
  },

  write(control, cell) {
    const choices = choicesOf(control);
    const chosen = choices.map((each) => isChosen(cell, optionOf(each, cell)));
    // With no option selected, a select of one choice would fall back on its first.
    if (control.type === 'select-one') Object.assign(control, { selectedIndex: chosen.indexOf(true) });
    else choices.forEach((each, index) => (each[control.options ? 'selected' : 'checked'] = chosen[index]));
  },

  isTouched(control) {
    const choices = choicesOf(control);
    const wasOn = (each: Choice): boolean => each.defaultSelected ?? each.defaultChecked;
    // A select with no option marked starts at its first.
    const first =
      control.type === 'select-one' && !choices.some(wasOn) && choices.find((each) => !each.disabled);
    return choices.some((each) => isOn(each) !== (wasOn(each) || each === first));
  }
};
