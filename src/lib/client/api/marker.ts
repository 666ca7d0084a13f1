import { hashOf } from '../../wire/hash.js';
import { asLoaded, everything, snapshot } from '../state/snapshot.js';
import type { Store } from '../state/store.svelte.js';

/** On the server: a name that differs when the page is rendered with other values or rows. See `Page.marker`. */
export function markerOf(store: Store): string {
  return `$page-${hashOf(textOf(store))}`;
}

function textOf({ form, root }: Store): string {
  try {
    return JSON.stringify([form.identity, form.values, form.posted?.values]);
  } catch {
    // A bigint, or a private value that contains itself. The slower way leaves those out.
    const values = snapshot(root, everything, (cell) => cell.entered);
    return JSON.stringify([form.identity, snapshot(root, everything, asLoaded), values]);
  }
}
