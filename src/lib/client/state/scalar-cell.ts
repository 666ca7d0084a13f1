import { untidied } from '../../wire/match-rows.js';
import type { Part } from '../../wire/outline.js';
import { isSame, type ExactText, type Tree } from '../../wire/tree.js';
import { Cell, type Copy, type Edit, type Loading, type Seat, type Sheet } from './cell.js';
import { Fact } from './fact.svelte.js';
import { blankOr, guess, isSameInput, typed } from './input.js';

export class ScalarCell extends Cell {
  /** What the control holds. */
  readonly raw: Fact<unknown>;
  /** The cast value: a guess from the text until the server has answered. */
  readonly #cast: Fact<unknown>;
  readonly validValue: Fact<unknown>;
  /** `raw` as it was last loaded. */
  loaded: unknown;
  /** `raw` as it was loaded when the user began to edit it, which is what a merge compares with. */
  base: unknown;
  /** Whether its control has no option for `raw`. It then counts as blank, until the option is there. */
  isUnoffered = false;
  /** Whether `raw` is text that has been saved and tidied, and is only shown until its control is left. */
  keepsText = false;

  constructor(sheet: Sheet, part: Part, place: Seat, tree: Tree) {
    super(sheet, part, place);
    this.loaded = this.base = this.seen = blankOr(part, tree);
    this.raw = new Fact(this.loaded);
    this.#cast = new Fact(this.#loadedValue());
    this.validValue = new Fact(this.#loadedValue());
  }

  get value(): unknown {
    return this.#cast.current;
  }

  override get entered(): unknown {
    return this.isUnoffered ? null : this.keepsText ? this.loaded : this.raw.current;
  }

  override get revision(): number {
    return this.raw.changedAt;
  }

  /** A new box of a group was never loaded, and is known by what it holds. */
  treeIn(copy?: Copy): Tree {
    return copy ? this.enteredIn(copy) : this.position && this.loaded === null ? this.entered : this.loaded;
  }

  /** What does not come from the control is given the field's type, for a select to match. */
  put(tree: Tree, edit: Edit): void {
    const { part } = this;
    if (this.usage.composing && edit.by !== 'control') return;
    let raw: unknown = (part.kind === 'number' && (tree as ExactText | null)?.exact) || (tree ?? null);
    if (edit.by === 'script' && part.kind === 'json' && raw !== null && !(raw instanceof File))
      raw = JSON.stringify(raw);
    if (edit.by !== 'control') raw = typed(part, raw);

    const isEdit = !isSameInput(raw, this.raw.current);
    if (isEdit) this.keepInCopies(edit);
    this.raw.current = raw;
    if (!isEdit) return;
    this.isUnoffered = this.keepsText = false;
    const isCast = raw && edit.by === 'server' && !edit.dirty && part.kind !== 'json';
    this.settle(isCast ? raw : guess(part, raw));
    this.touch(edit);
  }

  load(tree: Tree, loading: Loading): void {
    const { dropsUpTo, saved, own, stays, isUnseen, focused } = loading;
    const { part, sheet } = this;
    const wasSaved = saved && own?.has(this.id);
    const isEdited = this.editedAt > dropsUpTo;
    const isOwn = this.isOwn(tree, loading);
    if (isUnseen && !isOwn && !isEdited && !part.readonly) return this.forget(loading);

    const staysAsSent = stays && (tree === undefined || !(part.readonly || sheet.merges));
    const loaded = staysAsSent ? this.enteredIn(saved) : blankOr(part, tree);
    this.keepsText = focused === this && !isEdited && (wasSaved || this.#isTidiedTo(loaded));
    this.loaded = loaded;
    if (isOwn || !isEdited) this.base = loaded;
    if (!isEdited && !staysAsSent) {
      this.isUnoffered &&= isSameInput(loaded, this.raw.current);
      this.seen = loaded;
      if (!this.keepsText) this.raw.current = loaded;
      this.#cast.current = this.validValue.current = this.#loadedValue();
    }
    this.settle(this.value);
    this.forget(loading);
  }

  refit(part: Part): void {
    const isRetyped = part.kind !== this.part.kind;
    this.part = part;
    // The next check then asks what its text means now.
    if (isRetyped) this.seen = undefined;
  }

  /** Takes its cast value, and works out whether that differs from what was loaded. */
  settle(value: unknown): void {
    const { loaded } = this;
    this.#cast.current = this.isUnoffered ? null : value;
    const isUnchanged = isSameInput(this.entered, loaded) || (this.value !== null && isSame(value, loaded));
    this.count(isUnchanged || this.part.readonly ? 0 : 1);
  }

  /** Takes note of whether its control has an option for what it holds. Returns whether that is news. */
  offer(hasOption: boolean): boolean {
    if (this.isUnoffered !== hasOption) return false;
    this.isUnoffered = !hasOption;
    this.settle(guess(this.part, this.raw.current));
    return true;
  }

  override pass(): void {
    this.validValue.current = this.value;
  }

  /** Whether a value is what a store has made of the text, and not somebody else's. */
  #isTidiedTo(value: unknown): boolean {
    const isAsBefore = this.keepsText && isSameInput(value, this.loaded);
    return isAsBefore || untidied(`${this.raw.current}`) === untidied(`${value}`);
  }

  #loadedValue(): unknown {
    return this.part.kind === 'json' ? guess(this.part, this.loaded) : this.loaded;
  }
}
