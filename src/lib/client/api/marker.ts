import { asLoaded, everything, snapshot } from '../state/snapshot.js';
import type { Store } from '../state/store.svelte.js';

/** On the server: a name that differs when the page is rendered with other values or rows. See `Page.marker`. */
export function markerOf(store: Store): string {
  const text = textOf(store);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `$page-${(hash >>> 0).toString(36)}`;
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
