import type { Outline, Part } from '../wire/outline.js';
import { joinPath } from '../wire/path.js';
import { isSame, type ExactText, type RowRef, type Tree } from '../wire/tree.js';
import type { Row } from './types.js';

export const NONE: readonly string[] = [];

/** Stands for text that a control shows but will not give out, such as `1e` in a number input. */
export const UNREADABLE = {};

/** Where a cell stands. The root's parent holds only the outline. */
export interface Home {
  outline: Outline;
  parent?: Cell;
  key: string | number;
  id: string;
}

/**
 * One field in the browser. Each fact that the page can read is a signal of its own, so that a change wakes
 * only what reads it. This class is a scalar; objects and lists extend it. Plain members are only
 * declared, which keeps their names from being listed in the bundle once more.
 */
export class Cell {
  declare readonly part: Part;
  declare readonly outline: Outline;
  declare readonly parent?: Cell;
  declare readonly id: string;
  /** A field's name, or a row's position: -1 while the row is not in its list. */
  key: string | number;
  /** A row's identity on the server. */
  ref: RowRef = 0;

  /** What `fieldArray` gives out for this row. It stays the same, so that an `{#each}` has nothing to redo. */
  declare row?: Row<unknown>;

  /** What the control holds. */
  raw: unknown;
  /** The cast value: a guess from the text until the server has answered. */
  cast: unknown;
  validValue: unknown;
  /** The messages that are visible. */
  errors = $state.raw(NONE);
  dirty = $state.raw(false);
  /** How many fields, here and beneath, differ from what was loaded. */
  differences = $state.raw(0);

  /** `raw` as it was loaded, and as it was in the last request that was answered. */
  declare loaded: unknown;
  declare seen: unknown;
  declare seenDirty?: boolean;
  /** The clock at the last edit of this cell itself, and of it or anything beneath. 0 when there is none. */
  editedAt = 0;
  touchedAt = 0;

  /** What the last check found, visible or not. Absent when the field passed. */
  declare found?: readonly string[];
  rejected = NONE;
  /** Whether the time has come to show what a check finds. */
  declare shown?: boolean;

  /** Whether the page has ever had a control for this cell, or for it or one beneath. */
  declare hasControl?: boolean;
  declare rendered?: boolean;
  /** Whether the page has ever read its errors. */
  declare hasSlot?: boolean;
  /** Whether the page has ever shown this list row by row. */
  declare hasRows?: boolean;
  /** Whether its control posts nothing when nothing is chosen. Known on the server only. */
  declare isBox?: boolean;
  /** Whether its control gives text that no locale affects. */
  declare exact?: boolean;
  declare type?: string;
  /** Whether `field` was given the type. Known in development only. */
  declare isTyped?: boolean;
  declare debounce?: number | 'blur';
  declare composing?: boolean;

  constructor(part: Part, home: Home, raw: unknown) {
    this.part = part;
    this.outline = home.outline;
    this.parent = home.parent;
    this.id = home.id;
    this.key = $state.raw(home.key);
    this.raw = $state.raw(raw);
    this.cast = $state.raw(raw);
    this.validValue = $state.raw(raw);
    this.loaded = this.seen = raw;
  }

  get path(): string {
    return this.parent ? joinPath(this.parent.path, this.key) : '';
  }

  /** This cell's part of the draft. */
  get value(): unknown {
    return this.cast;
  }

  get children(): readonly Cell[] {
    return [];
  }

  /** `sent` counts rows as the last request did. */
  child?(key: string, sent?: boolean): Cell | undefined;

  /**
   * Takes a value from the user (`dirty`) or from the app. What does not come straight from the control is
   * given the field's type, for a select to match, and is dropped during IME composition.
   */
  put(tree: Tree, at: number, dirty = false, fromControl?: boolean): void {
    if (this.composing && !fromControl) return;
    const given = (this.part.kind === 'number' && (tree as ExactText | null)?.exact) || (tree ?? null);
    const raw = fromControl ? given : typed(this.part, given);
    const isEdit = !isSameInput(raw, this.raw);
    this.raw = raw;
    if (!isEdit) return;
    this.settle(dirty || !raw ? guess(this.part, raw) : raw);
    this.touch(at, dirty);
  }

  settle(value: unknown): void {
    this.cast = value;
    this.recount();
  }

  /** Takes newly loaded data, keeping the edits made after the clock stood at `since`. */
  load(tree: Tree, since: number): void {
    this.loaded = blankOr(this.part, tree);
    if (this.editedAt <= since) this.validValue = this.cast = this.seen = this.raw = this.loaded;
    this.recount();
    this.forget(since);
  }

  /** Drops the edits up to `since`, and with them dirtiness and errors. */
  forget(since: number): void {
    if (this.editedAt <= since) this.editedAt = 0;
    if (!since || this.touchedAt > since) return;
    this.touchedAt = 0;
    this.dirty = this.seenDirty = this.shown = false;
    this.rejected = NONE;
    this.showErrors();
  }

  touch(at: number, dirty: boolean): void {
    this.editedAt = at;
    this.#touchUpwards(at, dirty);
  }

  #touchUpwards(at: number, dirty: boolean): void {
    this.touchedAt = Math.max(this.touchedAt, at);
    this.dirty ||= dirty;
    if (this.rejected.length) {
      this.rejected = NONE;
      this.showErrors();
    }
    if (!this.parent) return;
    // An object that was absent is present once something in it is touched.
    this.parent.cast = true;
    this.parent.#touchUpwards(at, dirty);
  }

  markRendered(): void {
    if (this.rendered) return;
    this.rendered = true;
    this.parent?.markRendered();
  }

  showErrors(): void {
    const errors = [...((this.shown && this.found) || NONE), ...this.rejected];
    if (`${errors}` !== `${this.errors}`) this.errors = errors;
  }

  /** Takes away what the last check found, here and above. */
  dropFound(): void {
    this.found = undefined;
    this.showErrors();
    this.parent?.dropFound();
  }

  recount(): void {
    const { raw, loaded, cast } = this;
    const isUnchanged = isSameInput(raw, loaded) || (cast !== null && isSame(cast, loaded));
    this.count(isUnchanged || this.part.readonly ? 0 : 1);
  }

  /** Passes a new count upwards as a step, so that a keystroke costs the same in a form of any size. */
  count(differences: number): void {
    const step = differences - this.differences;
    if (!step) return;
    this.differences = differences;
    if (this.key !== -1) this.parent?.count(this.parent.differences + step);
  }
}

export function blankOr(part: Part, tree: Tree): unknown {
  return tree ?? (part.kind === 'boolean' ? false : null);
}

/** Whether a control would show the same for both. */
export function isSameInput(a: unknown, b: unknown): boolean {
  const [one, other] = [a ?? '', b ?? ''];
  return typeof one === 'object' || typeof other === 'object' ? isSame(one, other) : `${one}` === `${other}`;
}

/** Text as the field's type, if it is just that value written out and no locale reads it otherwise. */
export function typed(part: Part, input: unknown): unknown {
  if (typeof input !== 'string') return input;
  const value = guess(part, input);
  return `${value ?? ''}` === input && !/\.\d{3}$/.test(input) ? value : input;
}

/** The value that an input most likely has. Only the server knows for sure. */
function guess(part: Part, raw: unknown): unknown {
  const { kind } = part;
  if (typeof raw !== 'string') return raw === UNREADABLE ? null : blankOr(part, raw);
  if (kind === 'boolean') return /^(on|true|1|yes)$/i.test(raw);
  if (kind === 'number') return /^ *-?(\d+\.?\d*|\.\d+) *$/.test(raw) ? Number(raw) : null;
  return kind !== 'date' && raw.trim() ? raw : null;
}
