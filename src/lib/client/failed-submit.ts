import { DEV } from 'esm-env';
import { tick } from 'svelte';
import type { Cell } from './cell.svelte.js';
import { walk } from './cells.svelte.js';
import { cellOf, controlOf, controlsOf } from './controls.js';
import type { Store } from './store.svelte.js';
import { warnOfUnplaced } from './warnings.js';

/** Shows every error, finds those that have no place on the page, and focuses the first invalid control. */
export async function showFailedSubmit(store: Store, form: HTMLFormElement | undefined): Promise<void> {
  store.reveal(store.root);
  await tick();

  const failing: Cell[] = [];
  walk(store.root, (cell) => cell.parent && cell.errors.length && failing.push(cell));
  const controls = controlsOf(form);
  const cells = controls.map((control) => cellOf(store, control));
  const present = new Set(cells);
  store.unplaced = failing.filter(
    (cell) => !present.has(cell) && !present.has(cell.parent) && !(cell.hasSlot && !cell.hasControl)
  );
  if (DEV) warnOfUnplaced(store.unplaced);

  const invalid = new Set(failing.map((cell) => (present.has(cell) ? cell : cell.parent)));
  const first = controls.find(
    ({ type, disabled }, index) => invalid.has(cells[index]) && type !== 'hidden' && !disabled
  );
  (first ?? controlOf(form, failing[0]))?.focus();
  // Last, so that an `ErrorSummary`, which watches this, has the final word on focus.
  store.failedSubmits++;
}
