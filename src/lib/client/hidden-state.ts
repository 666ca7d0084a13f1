import { STATE_FIELD, STATE_VERSION, type Page, type State } from '../wire/request.js';
import type { Cell } from './cell.svelte.js';
import { walk } from './cells.svelte.js';
import { takeSnapshot } from './snapshot.js';
import type { Store } from './store.js';

/** The input that holds the state of a page that the server renders, which has to be written after the page's controls. */
export function hiddenStateProps({ root, form }: Store): { type: 'hidden'; name: string; value: string } {
  const page: Page = { boxes: [], exact: [], slots: [], flagged: [], rejected: {} };
  walk(root, (cell) => {
    if (cell.isBox) page.boxes.push(cell.path);
    if (cell.exact) page.exact.push(cell.path);
    if (cell.hasSlot && !cell.hasControl) page.slots.push(cell.path);
    if (cell.shown && cell.found?.length) page.flagged.push(cell.path);
    if (cell.rejected.length) page.rejected[cell.path] = [...cell.rejected];
  });
  // The server loads unedited values again. Only a hook needs to know them exactly as the page showed them.
  const snapshot = takeSnapshot(root, (cell) => pickSafe(cell, form.hooked));
  const state: State = { v: STATE_VERSION, ...snapshot, page };
  return { type: 'hidden', name: STATE_FIELD, value: JSON.stringify(state) };
}

/** What may be written into a page: no sensitive value and no file. */
function pickSafe(cell: Cell, evenUnedited: boolean): unknown {
  const { item, type, readonly, sensitive } = cell.part;
  if (item) return type === 'file' ? [] : cell.raw;
  const isWanted = evenUnedited || cell.editedAt || typeof cell.key === 'number';
  return isWanted && !readonly && !sensitive && type !== 'file' ? cell.raw : undefined;
}
