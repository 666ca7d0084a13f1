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
  const present = new Set(controlsOf(form).map((control) => cellOf(store, control)));
  store.unplaced = failing.filter(
    (cell) => !present.has(cell) && !present.has(cell.parent) && (cell.hasControl || !cell.hasSlot)
  );
  if (DEV) warnOfUnplaced(store.unplaced);

  const marked = form?.querySelector<HTMLElement>('[aria-invalid=true]:not(:disabled,[type=hidden])');
  (marked ?? controlOf(form, failing[0]))?.focus();
}
