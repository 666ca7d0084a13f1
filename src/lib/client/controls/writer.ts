import type { Cell } from '../state/cell.js';
import type { Control } from './adapter.js';
import { adapterOf } from './adapters.js';
import { isHidden } from './hidden-inputs.js';
import { isUnreadable, text } from './text.js';
import type { Ties } from './ties.js';

/** Writes to each control that passes the test. A foreign hidden input, and text for a list, are their page's own. */
function write(ties: Ties, needsIt: (control: Control, cell: Cell) => boolean): void {
  for (const control of ties.controls) {
    const cell = ties.cellOf(control);
    const adapter = adapterOf(control);
    if (!cell?.isAttached || cell.usage.composing || !needsIt(control, cell)) continue;
    const isOwn = adapter === text && (cell.child || isHidden(control));
    if (!isOwn) adapter.write(control, cell);
  }
}

/**
 * Mends what Svelte cannot know to be wrong: a radio that lost its tick while two rows had the same name, and a
 * file or unreadable text that is now another cell's.
 */
export function mendControls(ties: Ties): void {
  write(
    ties,
    (control, cell) =>
      /radio|file/.test(control.type) ||
      (isUnreadable(control) && control !== document.activeElement && !text.agrees(control, cell))
  );
}

/** Has every control show its cell, whatever was set with no event. */
export function rewriteControls(ties: Ties): void {
  write(ties, () => true);
}
