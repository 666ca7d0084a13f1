import { DEV } from 'esm-env';
import type { Cell } from '../state/cell.js';
import { findCell } from '../state/find.js';
import { recall } from '../state/tab-storage.js';
import type { Control } from './adapter.js';
import { adapterOf, isControl } from './adapters.js';
import { elementsOf } from './form-element.js';
import type { Reader } from './reader.js';
import { shield, text } from './text.js';
import type { Ties } from './ties.js';
import { warnOfBareTextarea } from './warnings.js';

/** Marks a form that the server rendered and no script has taken over yet. */
export const UNHYDRATED = 'data-live-form';

/** Notes, for the next load of the page, that controls have gone from one row to another. */
export const ROWS_TRADED = 'traded';

/** Most controls are text that is as it was rendered. Only a date's cell has to hear of its type. */
function isWorthALook(element: Control): boolean {
  const { type, defaultValue } = element;
  if (defaultValue && element.value === defaultValue) return /checkbox|radio|date/.test(type);
  return type !== 'hidden' && isControl(element);
}

/** Saves what was entered before the scripts arrived, before hydration overwrites it. Gives the cells that changed. */
export function readEarlyInput(ties: Ties, reader: Reader): Cell[] {
  const { store } = ties;
  const elements = elementsOf(ties.form);
  // Firefox restores each control as it last was, whichever row it had by then.
  const mayBeMisplaced = recall(ROWS_TRADED, store.form, null);
  const edited: Cell[] = [];

  for (const control of elements) {
    const cell = isWorthALook(control) && ties.cellOf(control);
    if (!cell) continue;
    if (DEV) warnOfBareTextarea(control, cell);
    cell.usage.type = control.type;

    const adapter = adapterOf(control);
    if (!adapter.isTouched(control)) continue;
    if (mayBeMisplaced && /\.\d/.test(control.name) && control !== document.activeElement) continue;
    if (reader.read(control, cell, { source: control })) edited.push(cell);
    if (adapter === text) shield(control);
  }

  // What a button gave a field in a native post was for that post alone.
  for (const [path, tree] of Object.entries(store.form.posted?.borrowed ?? {})) {
    if (elements.some((each) => each.name === path && each.type !== 'hidden' && isControl(each))) continue;
    findCell(store.root, path)?.put(tree, { at: ++store.clock, by: 'server' });
  }
  return edited;
}
