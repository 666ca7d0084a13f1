import { untrack } from 'svelte';
import { on } from 'svelte/events';
import { rewrite } from './controls.js';
import { applyEdits, DRAFT_VERSION, editsOf, storageKeys, type StoredDraft } from './draft-format.js';
import type { Session } from './session.svelte.js';
import type { LiveState } from './types.js';
import { sessionOf } from './use-live-form.js';

const WRITE_DELAY = 200;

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
  let restored = $state(false);

  $effect(() => {
    // A new root means another form, which has another draft.
    const { root } = session;
    const keys = untrack(() => storageKeys(scope, session.form));
    let timer: ReturnType<typeof setTimeout> | undefined;
    let due = false;

    function write(): void {
      clearTimeout(timer);
      timer = undefined;
      if (!due) return;
      due = false;
      attempt(() => {
        // An older draft is removed first: if there is no room for this one, it would restore stale text.
        for (const key of keys) storage().removeItem(key);
        if (!root.differences || session.savedAt) return;
        const draft: StoredDraft = { v: DRAFT_VERSION, edits: editsOf(root) };
        storage().setItem(keys[0], JSON.stringify(draft));
      });
    }

    const read = (): string | undefined => keys.flatMap((key) => storage().getItem(key) ?? [])[0];
    untrack(() => (restored = attempt(() => restore(session, read())) ?? false));

    let first = true;
    $effect(() => {
      const isOver = session.savedAt > 0 || !root.differences;
      void session.clock;
      // Opening a page must not take away a draft that another tab is writing.
      due ||= !first || !isOver || untrack(() => Boolean(session.form.posted));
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

function restore(session: Session, text: string | undefined): boolean {
  const draft = JSON.parse(text ?? 'null') as StoredDraft | null;
  // What the browser has just posted by itself is newer than the draft.
  if (draft?.v !== DRAFT_VERSION || session.form.posted) return false;

  const at = ++session.clock;
  applyEdits(session.root, draft.edits, at);
  if (session.root.touchedAt < at) return false;
  session.edited();
  void rewrite(session);
  return session.root.differences > 0;
}

/** Storage can be full, blocked or damaged, and the form has to work all the same. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
