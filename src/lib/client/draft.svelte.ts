import { untrack } from 'svelte';
import { on } from 'svelte/events';
import type { Outline } from '../wire/outline.js';
import type { Snapshot } from '../wire/request.js';
import type { ExactText, Rows, Tree } from '../wire/tree.js';
import type { Cell } from './cell.svelte.js';
import { walk } from './cells.svelte.js';
import type { Session } from './session.svelte.js';
import { pickSafe, takeSnapshot } from './snapshot.js';
import type { LiveState } from './types.js';
import { sessionOf } from './use-live-form.svelte.js';

const DRAFT_VERSION = 1;
const WRITE_DELAY = 200;

interface StoredDraft extends Snapshot {
  v: number;
}

export interface DraftOptions {
  /** Sets apart the drafts of people who share a browser: give it the user's id. */
  scope?: string;
  /** Default `localStorage`. */
  storage?: () => Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;
}

/**
 * Keeps a form's edits in the browser's storage, and puts them back after a reload or a crash. Sensitive
 * fields and files are never kept. The draft goes away when the form is saved or reset.
 *
 * @example
 * const draft = useDraft(live);
 * // {#if draft.restored}<button type="button" onclick={draft.discard}>Start again</button>{/if}
 */
export function useDraft(
  live: LiveState,
  { scope = '', storage = () => localStorage }: DraftOptions = {}
): { readonly restored: boolean; readonly discard: () => void } {
  const session = sessionOf(live);
  const { store } = session;
  let restored = $state(false);

  $effect(() => {
    // A new root means another form, which has another draft.
    const { root } = store;
    const key = untrack(() => `live-form:${scope}:${store.form.identity}`);
    let timer: ReturnType<typeof setTimeout> | undefined;
    let due = false;

    function write(): void {
      clearTimeout(timer);
      timer = undefined;
      if (!due) return;
      due = false;
      attempt(() => {
        // An older draft is removed first: if there is no room for this one, it would restore stale text.
        storage().removeItem(key);
        if (!root.differences || store.savedAt) return;
        const snapshot = takeSnapshot(root, (cell) => pickSafe(cell, false));
        storage().setItem(key, JSON.stringify({ v: DRAFT_VERSION, ...snapshot } satisfies StoredDraft));
      });
    }

    untrack(() => (restored = attempt(() => restore(session, storage().getItem(key))) ?? false));

    let first = true;
    $effect(() => {
      const isOver = store.savedAt > 0 || !root.differences;
      void store.clock;
      // Opening a page must not take away a draft that another tab is writing.
      due ||= !(first && isOver);
      first = false;
      if (isOver) {
        restored = false;
        untrack(write);
      } else {
        timer ??= setTimeout(write, WRITE_DELAY);
      }
    });

    const stop = on(window, 'pagehide', write);
    return () => {
      stop();
      write();
    };
  });

  return {
    get restored() {
      return restored;
    },
    discard: live.reset
  };
}

/** What was entered on this page already, or posted to it, comes before the draft. */
function restore(session: Session, text: string | null): boolean {
  const { store } = session;
  const draft = JSON.parse(text ?? 'null') as StoredDraft | null;
  if (draft?.v !== DRAFT_VERSION || store.form.posted) return false;

  const early = new Map<Cell, unknown>();
  walk(store.root, (cell) => cell.editedAt && early.set(cell, cell.part.item ? cell.value : cell.raw));
  store.restore({ values: fitted(store.root.outline, 0, draft.values), dirty: draft.dirty });
  for (const [cell, input] of early) session.set(cell, input);
  session.edited();
  return store.root.differences > 0;
}

/** The part of a stored tree that has the structure which the form has today, and is not sensitive today. */
function fitted(outline: Outline, position: number, tree: Tree): Tree {
  const { kind, access, fields, item } = outline[position];
  if (access === 'sensitive' || kind === 'file') return undefined;
  if (!fields && !item) {
    const scalar = (tree as Partial<ExactText> | null)?.exact ?? tree;
    return typeof scalar === 'object' && scalar !== null ? undefined : kind === 'number' ? tree : scalar;
  }
  if (typeof tree !== 'object' || tree === null) return undefined;
  if (fields) {
    const given = tree as Record<string, Tree>;
    return Object.fromEntries(
      Object.keys(fields).map((name) => [name, fitted(outline, fields[name], given[name])])
    );
  }
  const { rows, refs } = tree as Partial<Rows>;
  return Array.isArray(rows)
    ? { rows: rows.map((row) => fitted(outline, item!, row) ?? null), refs }
    : undefined;
}

/** Storage can be full, blocked or damaged, and the form has to work all the same. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
