import { page } from '$app/state';
import type { Editor } from '../saves/editor.js';

// `{#await}` unmounts a streamed form whenever the page's data is loaded again, and mounts it anew when its promise
// is fulfilled.

/** What was around a form when it was last given. */
export interface PageAround {
  data: object;
  href: string;
}

export const surroundings = (): PageAround => ({ data: page.data, href: location.href });

function hasPromise(value: unknown, depth: number): boolean {
  if (value instanceof Promise) return true;
  return (
    depth > 0 &&
    Object.values((typeof value === 'object' && value) || {}).some((each) => hasPromise(each, depth - 1))
  );
}

/** The editors whose components have just gone. */
const left = new Map<Editor, PageAround>();

/** Call it as a component is destroyed. While that lasts, the page's data still reads as it was. */
export function noteLeft(editor: Editor, around: PageAround): void {
  left.set(editor, around);
  queueMicrotask(keepStreamed);
}

/** Keeps for the next component each editor that a reload of streamed data has taken its own away from. */
export function keepStreamed(): void {
  for (const [editor, { data, href }] of left) {
    if (hasPromise(data, 3) && page.data !== data && location.href === href)
      editor.resumes = editor.lingers = true;
  }
  left.clear();
}
