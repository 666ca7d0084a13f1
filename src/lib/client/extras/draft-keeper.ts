import type { Editor } from '../saves/editor.js';
import { hashOfValues } from '../saves/entry-id.js';
import { noteChanges } from '../state/changes.js';
import { cellsIn } from '../state/find.js';
import { asLoaded, everything, snapshot } from '../state/snapshot.js';
import { DRAFT_VERSIONS, EditRestorer, editsOf, type StoredDraft } from './draft-format.js';
import { attempt, type DraftStorage } from './draft-storage.js';

const WRITE_DELAY = 200;

/** Keeps one editor's draft in the storage, also after the page has left that editor to finish a save. */
export class DraftKeeper {
  readonly #editor: Editor;
  readonly storage: DraftStorage;
  /** Whether the form holds edits that came from the storage. */
  isRestored = false;
  /** The stored draft that this editor has written or restored. It takes no other away. */
  #own?: string;
  /** The clock when it was restored. Until there is more, it may be that of a tab which is still open. */
  #restoredAt = -1;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(editor: Editor, storage: DraftStorage) {
    this.#editor = editor;
    this.storage = storage;
  }

  /** Whether the form has anything that the user did and that is not saved. */
  get hasDraft(): boolean {
    const { store, resumes } = this.#editor;
    const { differences, dirty, sheet } = store.root;
    const saved = store.save.current?.copy;
    // An editor that has been reset is only there to finish its saves.
    return resumes && (saved ? sheet.dirtiedAt > saved.at : differences.current > 0 && dirty.current);
  }

  restore(): void {
    const { store, page, checks } = this.#editor;
    const [text] = this.storage.read();
    const draft = JSON.parse(text ?? 'null') as StoredDraft | null;
    if (!draft || !DRAFT_VERSIONS.includes(draft.v)) return;
    // What the browser has just posted by itself is newer than the draft.
    if (store.form.posted) return void (this.#own = text);

    const wasEdited = store.root.touchedAt > 0;
    page!.willLoad();
    attempt(() => this.#apply(draft));
    if (!store.root.touchedAt && !draft.sent) return;
    this.#own = text;
    if (!wasEdited) this.#restoredAt = store.clock;
    this.takeId(draft);
    checks.edited();
    // A browser may have restored the same text already, which makes it no less the draft's.
    this.isRestored = store.root.differences.current > 0;
  }

  /** Goes on with the entry of a draft, if the values that are submitted are those that its id is for. */
  takeId({ id, hash = hashOfValues(this.#editor.store) }: StoredDraft): void {
    this.#editor.entry.claim = typeof id === 'string' ? `${hash} ${id}` : undefined;
  }

  writeSoon(): void {
    this.#timer ??= setTimeout(() => this.write(), WRITE_DELAY);
  }

  write(): void {
    const { store, outbox } = this.#editor;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (outbox.isSending) this.#restoredAt = -1;
    if (this.hasDraft ? store.root.sheet.dirtiedAt <= this.#restoredAt : !this.#own) return;
    const text = this.hasDraft ? attempt(() => JSON.stringify(this.#draft())) : undefined;
    this.storage.replace(this.#own, text);
    this.#own = text;
  }

  #draft(): StoredDraft {
    const { store, loads, entry } = this.#editor;
    const { root, form, save } = store;
    const copy = save.current?.copy ?? loads.unanswered;
    const hasRows = cellsIn(root).some((cell) => cell.touchedAt && cell.part.kind === 'list');
    const ownHash = hashOfValues(store);
    const [hash, id] = (entry.claim ?? `${ownHash} ${entry.idFor(ownHash)}`).split(' ');
    return {
      v: DRAFT_VERSIONS.at(-1)!,
      edits: editsOf(root),
      id,
      hash,
      base: form.merges || hasRows ? snapshot(root, everything, asLoaded) : undefined,
      sent: copy && editsOf(root, copy),
      isSaved: save.current && !save.current.stays ? true : undefined
    };
  }

  /** The edits meet the form that they were made in, and then today's, as if the page had stayed open. */
  #apply({ base, sent, edits, isSaved }: StoredDraft): void {
    const { store, loads } = this.#editor;
    const { root, stored } = store;
    const restorer = new EditRestorer(store.clock);
    try {
      if (base) root.load(base, { dropsUpTo: 0 });
      // Another tab may have saved these very edits.
      restorer.apply(root, sent ?? edits, ++store.clock);
      const copy = store.copy();
      noteChanges(copy, root);
      if (sent) restorer.apply(root, edits, ++store.clock);

      if (isSaved) store.afterSave({ copy }, stored);
      else store.reload(stored, { unanswered: copy, own: copy.changes });
      if (sent && !isSaved) loads.unanswered = copy;
      else root.sheet.copies.delete(copy);
    } catch (error) {
      store.reload(stored);
      throw error;
    }
  }
}
