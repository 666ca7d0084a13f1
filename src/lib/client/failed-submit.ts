import { DEV } from 'esm-env';
import { tick } from 'svelte';
import type { Cell } from './cell.svelte.js';
import { walk } from './cells.svelte.js';
import { cellOf, controlOf, controlsOf } from './controls.js';
import type { Session } from './session.svelte.js';
import { reveal } from './store.js';
import { warnOfUnplaced } from './warnings.js';

/** Shows every error, finds those that have no place on the page, and focuses the first invalid control. */
export async function showFailedSubmit(session: Session): Promise<void> {
  reveal(session.root);
  await tick();

  const failing: Cell[] = [];
  walk(session.root, (cell) => cell.parent && cell.errors.length && failing.push(cell));
  const present = new Set(controlsOf(session.element).map((control) => cellOf(session, control)));
  session.unplaced = failing.filter(
    (cell) => !present.has(cell) && !present.has(cell.parent) && (cell.hasControl || !cell.hasSlot)
  );
  if (DEV) warnOfUnplaced(session.unplaced);

  const marked = session.element?.querySelector<HTMLElement>(
    '[aria-invalid=true]:not(:disabled,[type=hidden])'
  );
  (marked ?? controlOf(session, failing[0]))?.focus();
}
