import { DEV } from 'esm-env';
import type { Cell } from '../state/cell.js';
import { findCell } from '../state/find.js';
import { recall } from '../state/tab-storage.js';
import { adapterOf, isControl } from './adapters.js';
import type { Reader } from './reader.js';
import { shield, text } from './text.js';
import { elementsOf, type Ties } from './ties.js';
import { warnOfBareTextarea } from './warnings.js';

/** Marks a form that the server rendered and no script has taken over yet. */
export const UNHYDRATED = 'data-live-form';

/** Notes, for the next load of the page, that controls have gone from one row to another. */
export const ROWS_TRADED = 'traded';

/** Saves what was entered before the scripts arrived, before hydration overwrites it. Gives the cells that changed. */
export function readEarlyInput(ties: Ties, reader: Reader): Cell[] {
  const { store } = ties;
  const controls = elementsOf(ties.form).filter(isControl);
  // Firefox restores each control as it last was, whichever row it had by then.
  const mayBeMisplaced = recall(ROWS_TRADED, store.form, null);
  const edited: Cell[] = [];

  for (const control of controls) {
    const { type, value, name } = control;
    // Most controls are text that is as it was rendered. Only a date's cell has to hear of its type.
    if (type === 'hidden' || (value && value === control.defaultValue && !/checkbox|radio|date/.test(type)))
      continue;
    const cell = ties.cellOf(control);
    if (!cell) continue;
    if (DEV) warnOfBareTextarea(control, cell);
    cell.usage.type = type;

    const adapter = adapterOf(control);
    if (!adapter.isTouched(control)) continue;
    if (mayBeMisplaced && /\.\d/.test(name) && control !== document.activeElement) continue;
    if (reader.read(control, cell, { source: control })) edited.push(cell);
    if (adapter === text) shield(control);
  }

  // What a button gave a field in a native post was for that post alone.
  for (const [path, tree] of Object.entries(store.form.posted?.borrowed ?? {})) {
    if (controls.some((control) => control.name === path && control.type !== 'hidden')) continue;
    findCell(store.root, path)?.put(tree, { at: ++store.clock, by: 'server' });
  }
  return edited;
}
