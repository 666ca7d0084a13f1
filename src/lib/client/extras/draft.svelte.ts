import { untrack } from 'svelte';
import { on } from 'svelte/events';
import { sessionOf } from '../api/live.js';
import type { LiveState } from '../api/types.js';
import type { Editor } from '../saves/editor.js';
import { DraftKeeper } from './draft-keeper.js';
import { attempt, DraftStorage, type GetStorage } from './draft-storage.js';

/** An editor that outlives its component has newer edits than any draft. */
const keepers = new WeakMap<Editor, DraftKeeper>();

export interface DraftOptions {
  /** Sets apart the drafts of people who share a browser: give it the user's id. */
  scope?: string;
  /** Default `localStorage`. */
  storage?: GetStorage;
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
  let lastShown: Editor | undefined;

  function keeperOf(editor: Editor): DraftKeeper {
    const isAfterReset = editor.outbox === lastShown?.outbox;
    lastShown = editor;
    editor.resumes = true;
    if (keepers.has(editor)) return keepers.get(editor)!;
    const keeper = new DraftKeeper(editor, new DraftStorage(storage, scope, editor.store.form));
    keepers.set(editor, keeper);
    if (!isAfterReset) keeper.restore();
    return keeper;
  }

  $effect(() => {
    const { editor } = session;
    const { sheet } = editor.store.root;
    const keeper = untrack(() => keeperOf(editor));
    sheet.onEdit = () => keeper.writeSoon();
    editor.onNews = () => untrack(() => keeper.write());

    $effect(() => {
      const { hasDraft } = keeper;
      restored = keeper.isRestored &&= hasDraft;
      untrack(() => (hasDraft ? keeper.writeSoon() : keeper.write()));
    });

    const stops = [
      on(window, 'pagehide', () => {
        session.readSilentEdits();
        keeper.write();
      }),
      // The tab that this draft came from may go on to submit other values with its id.
      on(window, 'storage', ({ key, newValue }) => {
        if (keeper.isRestored && newValue && key === keeper.storage.keys[0])
          attempt(() => keeper.takeId(JSON.parse(newValue)));
      })
    ];
    return () => {
      for (const stop of stops) stop();
      sheet.onEdit = undefined;
      if (!editor.saves.isPending) editor.onNews = undefined;
      untrack(() => keeper.write());
    };
  });

  return {
    get restored() {
      return restored;
    },
    discard: live.reset
  };
}
