import { untrack } from 'svelte';
import { on } from 'svelte/events';
import { isSaved } from '../requests/entry-id.js';
import type { Cell } from '../state/cell.js';
import { asLoaded, everything, snapshot } from '../state/snapshot.js';
import { applyEdits, DRAFT_VERSIONS, editsOf, storageKeys, type StoredDraft } from './draft-format.js';
import type { Session } from '../api/session.js';
import type { LiveState } from '../api/types.js';
import { sessionOf } from '../api/live.js';

const WRITE_DELAY = 200;

/** The forms that have been given their draft. One that outlives its component, as a streamed one does, is newer. */
const wasRestored = new WeakMap<Cell, boolean>();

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
    const writer = untrack(() => new DraftWriter(session, storage, storageKeys(scope, store.form)));
    untrack(
      () => (restored = wasRestored.get(root) ?? attempt(() => restore(session, writer.read())) ?? false)
    );
    $effect(() => void wasRestored.set(root, restored));

    // Opening a page must not take away a draft that another tab is writing.
    let hasWork = untrack(() => Boolean(store.form.posted));
    $effect(() => {
      if (writer.hasDraft) {
        hasWork = true;
        untrack(() => writer.writeSoon());
      } else {
        restored = false;
        if (hasWork) untrack(() => writer.write());
      }
    });
    root.sheet.onEdit = () => writer.writeSoon();

    const stop = on(window, 'pagehide', () => {
      session.readSilentEdits();
      writer.flush();
    });
    return () => {
      stop();
      root.sheet.onEdit = undefined;
      void writer.close();
    };
  });

  return {
    get restored() {
      return restored;
    },
    discard: live.reset
  };
}

/** Keeps the draft of one form in the storage. */
class DraftWriter {
  readonly #session: Session;
  readonly #root: Cell;
  readonly #storage: NonNullable<DraftOptions['storage']>;
  readonly #keys: string[];
  #id: string;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(session: Session, storage: NonNullable<DraftOptions['storage']>, keys: string[]) {
    this.#session = session;
    this.#root = session.store.root;
    this.#storage = storage;
    this.#keys = keys;
    this.#id = session.submits.id.current;
  }

  /** Whether the form has anything that the user did and that is not saved. */
  get hasDraft(): boolean {
    return (
      this.#root.differences.current > 0 && this.#root.dirty.current && !this.#session.store.save.current
    );
  }

  read(): string | undefined {
    return this.#keys.flatMap((key) => this.#storage().getItem(key) ?? [])[0];
  }

  writeSoon(): void {
    this.#noteId();
    this.#timer ??= setTimeout(() => this.write(), WRITE_DELAY);
  }

  flush(): void {
    if (this.#timer) this.write();
  }

  /** A submit may still be under way. If that saves, it must not come back as a draft and be saved again. */
  async close(): Promise<void> {
    const { awaited, leftAt } = this.#session.submits;
    this.flush();
    const text = awaited && attempt(() => this.read());
    if (!text || !(await awaited).reply?.saved) return;
    attempt(() => {
      if (this.read() !== text) return;
      this.#remove();
      if (this.#root.sheet.dirtiedAt < leftAt) return;
      const draft = JSON.parse(text) as StoredDraft;
      this.#keep({ ...draft, id: isSaved(this.#id) ? undefined : this.#id });
    });
  }

  write(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#noteId();
    attempt(() => {
      // An older draft is removed first: if there is no room for this one, it would restore stale text.
      this.#remove();
      if (!this.hasDraft) return;
      const root = this.#root;
      const base = root.sheet.merges ? snapshot(root, everything, asLoaded) : undefined;
      this.#keep({ v: DRAFT_VERSIONS.at(-1)!, edits: editsOf(root), id: this.#id, base });
    });
  }

  #keep(draft: StoredDraft): void {
    this.#storage().setItem(this.#keys[0], JSON.stringify(draft));
  }

  #remove(): void {
    for (const key of this.#keys) this.#storage().removeItem(key);
  }

  /** The last write may come when the session has gone on to another form, and another id. */
  #noteId(): void {
    const { store, submits } = this.#session;
    if (store.root === this.#root) this.#id = submits.id.current;
  }
}

function restore(session: Session, text: string | undefined): boolean {
  const { store, page, submits } = session;
  const { root } = store;
  const draft = JSON.parse(text ?? 'null') as StoredDraft | null;
  // What the browser has just posted by itself is newer than the draft.
  if (!draft || !DRAFT_VERSIONS.includes(draft.v) || store.form.posted) return false;

  page.willChange();
  // The edits meet the form that they were made in, and then today's, as if the page had stayed open.
  const base = store.form.merges && draft.base;
  try {
    if (base) root.load(base, { dropsUpTo: 0 });
    applyEdits(root, draft.edits, ++store.clock);
  } finally {
    if (base) store.reload(store.stored);
  }
  if (!root.touchedAt) return false;
  if (typeof draft.id === 'string') submits.id.current = draft.id;
  session.edited();
  // A browser may have restored the same text already, which makes it no less the draft's.
  return root.differences.current > 0;
}

/** Storage can be full, blocked or damaged, and the form has to work all the same. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
