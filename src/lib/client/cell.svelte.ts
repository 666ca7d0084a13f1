import type { Outline, Part } from '../wire/outline.js';
import { joinPath } from '../wire/path.js';
import { isSame, type ExactText, type RowRef, type Tree } from '../wire/tree.js';
import { blankOr, guess, isSameInput, typed } from './guess.js';
import type { Row } from './types.js';

export const NONE: readonly string[] = [];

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

  constructor(outline: Outline, part: Part, raw: unknown, id: string, key: Cell['key'], parent?: Cell) {
    this.outline = outline;
    this.part = part;
    this.id = id;
    this.parent = parent;
    this.key = $state.raw(key);
    this.loaded = this.seen = raw;
    this.raw = $state.raw(raw);
    this.cast = $state.raw(raw);
    this.validValue = $state.raw(raw);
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

  /** Makes the cells beneath an object or list. It is called once. */
  open?(tree: Tree): void;

  /** `sent` counts rows as the last request did. */
  child?(key: string, sent?: boolean): Cell | undefined;

  /**
   * Takes a value from the user (`dirty`) or from the app. What does not come straight from the control is
   * given the field's type, for a select to match, and is dropped during IME composition.
   */
  put(tree: Tree, at: number, dirty?: boolean, fromControl?: boolean): void {
    if (this.composing && !fromControl) return;
    const given = (this.part.kind === 'number' && (tree as ExactText | null)?.exact) || (tree ?? null);
    const raw = fromControl ? given : typed(this.part, given);
    const isEdit = !isSameInput(raw, this.raw);
    this.raw = raw;
    if (!isEdit) return;
    settle(this, dirty || !raw ? guess(this.part, raw) : raw);
    touch(this, at, dirty);
  }

  /** Takes newly loaded data, keeping the edits made after the clock stood at `since`. */
  load(tree: Tree, since: number): void {
    this.loaded = blankOr(this.part, tree);
    if (this.editedAt <= since) this.validValue = this.cast = this.seen = this.raw = this.loaded;
    settle(this, this.cast);
    forget(this, since);
  }
}

/** Gives a scalar its cast value, and works out whether that differs from what was loaded. */
export function settle(cell: Cell, value: unknown): void {
  cell.cast = value;
  const isUnchanged = isSameInput(cell.raw, cell.loaded) || (value !== null && isSame(value, cell.loaded));
  count(cell, isUnchanged || cell.part.readonly ? 0 : 1);
}

/** Passes a new count upwards as a step, so that a keystroke costs the same in a form of any size. */
export function count(cell: Cell, differences: number): void {
  const step = differences - cell.differences;
  cell.differences = differences;
  if (step && cell.parent && cell.key !== -1) count(cell.parent, cell.parent.differences + step);
}

/** Notes an edit, in the cell and in all above it. */
export function touch(edited: Cell, at: number, dirty?: boolean): void {
  edited.editedAt = at;
  for (let cell: Cell | undefined = edited; cell; cell = cell.parent) {
    cell.touchedAt = Math.max(cell.touchedAt, at);
    if (dirty) cell.dirty = true;
    if (cell.rejected.length) {
      cell.rejected = NONE;
      showErrors(cell);
    }
    // An object that was absent is present once something in it is touched.
    if (cell !== edited) cell.cast = true;
  }
}

/** Drops the edits up to `since`, and with them dirtiness and errors. */
export function forget(cell: Cell, since: number): void {
  if (cell.editedAt <= since) cell.editedAt = 0;
  if (!since || cell.touchedAt > since) return;
  cell.touchedAt = 0;
  cell.dirty = cell.seenDirty = cell.shown = false;
  cell.rejected = NONE;
  showErrors(cell);
}

export function markRendered(cell: Cell | undefined): void {
  for (; cell && !cell.rendered; cell = cell.parent) cell.rendered = true;
}

export function showErrors(cell: Cell): void {
  const errors = [...((cell.shown && cell.found) || NONE), ...cell.rejected];
  if (`${errors}` !== `${cell.errors}`) cell.errors = errors;
}

/** Takes away what the last check found, here and above. */
export function dropFound(cell: Cell | undefined): void {
  for (; cell; cell = cell.parent) {
    cell.found = undefined;
    showErrors(cell);
  }
}
