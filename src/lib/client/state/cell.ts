import type { Outline, Part } from '../../wire/outline.js';
import { joinPath } from '../../wire/path.js';
import type { RowRef, Tree } from '../../wire/tree.js';
import { Fact } from './fact.svelte.js';
import { Messages, NONE } from './messages.js';
import { likenessIn } from './texts.js';

/** The rows that lists had at an earlier moment. A list that is not here had the rows that it has now. */
export type EarlierRows = Map<Cell, readonly Cell[]>;

/** The texts of the cells that a save changes, by their ids. */
export type Changes = Map<string, string>;

/** The values of a form as they were when a save was asked for. Later edits and loads do not reach it. */
export interface Copy {
  /** The clock. */
  readonly at: number;
  /** What the cells that have been edited since held until then. The others hold it still. */
  readonly earlier: Map<Cell, unknown>;
  /** Known once it leaves. */
  readonly changes: Changes;
  /** Whether an earlier try stored it, so that others have had time to change what it stored. */
  isReplayed?: boolean;
}

/** What all the cells of one form share. */
export interface Sheet {
  outline: Outline;
  /** Whether a save is merged with what others have stored. */
  readonly merges?: boolean;
  /** Whether names come from data, so that `a-b` may stand beside an `a` that has a `b`. */
  readonly isDescribed?: boolean;
  timeZone?: string;
  /** The clock at the user's last edit. */
  dirtiedAt: number;
  /** The rows that the page still shows, for lists that have changed since it was last rendered. */
  readonly shownRows: EarlierRows;
  /** Those of the saves whose values have not been loaded yet. */
  readonly copies: Set<Copy>;
  onEdit?: () => void;
  /** A cell for the part at a position of the outline, with all beneath it that the tree holds. */
  create(position: number, tree: Tree, place: Seat): Cell;
}

/** Where a cell stands. */
export interface Seat {
  parent?: Cell;
  id: string;
  /** A field's name, or a row's position. */
  key: string | number;
}

export interface Edit {
  /** The clock. */
  at: number;
  /** A control gives text as it is, a script gives values, and the server gives trees. */
  by: 'control' | 'script' | 'server';
  /** Whether it is the user's doing. */
  dirty?: boolean;
}

/** How newly loaded values meet the edits. */
export interface Loading {
  /** Edits up to this time on the clock are dropped. Later ones stay. */
  dropsUpTo: number;
  /** The save that these values follow. */
  saved?: Copy;
  /** A save that got no answer, and that they may follow. */
  unanswered?: Copy;
  /** What that save changed, or one that another editor of this tab has made. */
  own?: Changes;
  /** The cell in which the user is typing, and whose control keeps its text. */
  focused?: Cell;
  /** What was saved counts as loaded. */
  stays?: boolean;
  /** The user has removed the row or has another branch, and so does not see what is being loaded. */
  isUnseen?: boolean;
  /** The user's own save has chosen another branch above, and so has emptied what is blank now. */
  hasLeftBranch?: boolean;
  /** A union above is stored in another branch than the save had, and so not by that save. */
  isOtherBranch?: boolean;
}

/** What the page has done with a field. Nothing renders from this. */
export interface Usage {
  /** Whether requests carry it even when it is unedited. */
  carried?: boolean;
  /** Whether `field` has made a control for it, or `widget` a trigger. */
  control?: boolean;
  widget?: boolean;
  /** Whether a script reads it through `current` or has set it. */
  bound?: boolean;
  /** Whether the page has read its errors. */
  slot?: boolean;
  /** Whether the page has shown this list row by row. */
  rows?: boolean;
  /** Whether its control posts nothing when nothing is chosen. Known on the server only. */
  box?: boolean;
  /** For a group: the ticked values whose boxes are disabled, and so post nothing. Known on the server only. */
  fixed?: Set<string>;
  /** Whether `field` was told that a control of it is disabled. Known in development only. */
  disabled?: boolean;
  /** How many controls hold all of its value. Known on the server only. */
  spreads?: number;
  /** Whether its control gives text that no locale affects. */
  exact?: boolean;
  /** The text of the last value for which a chosen radio was rendered. */
  offered?: string;
  /** The type that its control had in the server's HTML. */
  type?: string;
  /** Whether `field` was given the type. Known in development only. */
  typed?: boolean;
  debounce?: number | 'blur';
  composing?: boolean;
}

const NO_CELLS: readonly Cell[] = [];

/** One field in the browser. Each thing that a page can read is a fact of its own, so a change wakes only its readers. */
export abstract class Cell {
  readonly sheet: Sheet;
  part: Part;
  readonly parent?: Cell;
  readonly id: string;
  readonly #name: string;
  /** For a row: -1 while it is not in its list. */
  readonly position?: Fact<number>;
  /** For a record's key: whether the record lacks it, which `false` or an object of blanks cannot say. */
  absent?: Fact<boolean>;
  /** Where the branches of a union give its name several kinds: the cell for the next. */
  nextKind?: Cell;
  /** A row's identity on the server. */
  ref: RowRef = 0;

  readonly messages = new Messages();
  readonly usage: Usage = {};
  /** What `fieldArray` has given out for this row, or this list. A `WeakMap` of them would slow the server down. */
  view?: unknown;
  /** Most fields of a large form are never edited, so these are made when they are asked for. */
  #dirty?: Fact<boolean>;
  #differences?: Fact<number>;
  /** The clock at the last edit of this cell itself, and of it or anything beneath. 0 when there is none. */
  editedAt = 0;
  touchedAt = 0;
  /** `entered` and `dirty` as they were in the last request that was answered. */
  seen: unknown;
  seenDirty = false;

  constructor(sheet: Sheet, part: Part, { parent, id, key }: Seat) {
    this.sheet = sheet;
    this.part = part;
    this.parent = parent;
    this.id = id;
    this.#name = `${key}`;
    if (typeof key === 'number') this.position = new Fact(key);
  }

  get dirty(): Fact<boolean> {
    return (this.#dirty ??= new Fact(false));
  }

  /** How many fields, here and beneath, differ from what was loaded. */
  get differences(): Fact<number> {
    return (this.#differences ??= new Fact(0));
  }

  get key(): string | number {
    return this.position ? this.position.current : this.#name;
  }

  get path(): string {
    return this.parent ? joinPath(this.parent.path, this.key) : '';
  }

  /** Whether it is part of the form, and not of a removed row. */
  get isAttached(): boolean {
    return this.key !== -1 && (this.parent?.isAttached ?? true);
  }

  get children(): readonly Cell[] {
    return NO_CELLS;
  }

  /** What a request would say of this cell itself: a scalar's input, or a list's rows. */
  get entered(): unknown {
    return undefined;
  }

  enteredIn(copy?: Copy): unknown {
    return copy?.earlier.has(this) ? copy.earlier.get(this) : this.entered;
  }

  /** Goes up when its controls have something new to show. */
  get revision(): number {
    return 0;
  }

  /** This cell's part of the draft. */
  abstract get value(): unknown;

  child?(step: string, earlier?: EarlierRows): Cell | undefined;

  /** Notes that what it holds has passed a check. */
  pass?(): void;

  /** Hears that something here or beneath was edited. */
  protected wake?(): void;

  /** Its values as a copy has them, or else as they were loaded. */
  abstract treeIn(copy?: Copy): Tree;

  abstract put(tree: Tree, edit: Edit): void;

  abstract load(tree: Tree, loading: Loading): void;

  /** Takes its part in a new outline of the sheet. The tree has the values for fields that are new. */
  abstract refit(part: Part, old: Outline, tree: Tree): void;

  /** Has requests carry it from now on. */
  carry(): void {
    if (this.usage.carried) return;
    this.usage.carried = true;
    this.parent?.carry();
  }

  /** Call it before an edit. */
  protected keepInCopies({ at }: Edit): void {
    for (const copy of this.sheet.copies) if (copy.at < at) copy.earlier.set(this, this.enteredIn(copy));
  }

  /** Notes an edit, here and in all above. */
  touch(edit: Edit): void {
    this.editedAt = edit.at;
    if (edit.dirty) this.sheet.dirtiedAt = edit.at;
    this.#spread(edit);
    this.sheet.onEdit?.();
  }

  #spread(edit: Edit): void {
    this.touchedAt = Math.max(this.touchedAt, edit.at);
    if (edit.dirty) this.dirty.current = true;
    if (this.absent) this.absent.current = false;
    if (this.messages.rejected.length) this.messages.update({ rejected: NONE });
    this.wake?.();
    if (this.parent) this.parent.#spread(edit);
  }

  /** Passes a new count upwards as a step, so that a keystroke costs the same in a form of any size. */
  protected count(differences: number): void {
    const { parent } = this;
    const step = differences - this.differences.current;
    this.differences.current = differences;
    if (step && parent && this.key !== -1) parent.count(parent.differences.current + step);
  }

  /** Whether a stored value is the doing of the user's own save, so that it is nothing to clash with. */
  isOwn(tree: Tree, { saved, own, hasLeftBranch, isOtherBranch }: Loading): boolean {
    const sent = own?.get(this.id);
    if (saved && !saved.isReplayed && !isOtherBranch && sent !== undefined) return true;
    if (sent === undefined && !hasLeftBranch) return false;
    const stored = likenessIn(this.sheet.outline, this.part, tree);
    return stored === sent || Boolean(hasLeftBranch && !stored);
  }

  /** Drops the record of old edits, and with it dirtiness and visible errors. */
  protected forget({ dropsUpTo, stays }: Loading): void {
    if (stays && this.touchedAt) this.carry();
    if (this.editedAt <= dropsUpTo) this.editedAt = 0;
    if (!dropsUpTo || this.touchedAt > dropsUpTo) return;
    this.touchedAt = 0;
    this.dirty.current = this.seenDirty = false;
    this.messages.update({ revealed: false, rejected: NONE });
  }
}

/** A cell, and those for the other kinds that follow it. */
export function kindsOf(first: Cell | undefined): Cell[] {
  return first ? [first, ...kindsOf(first.nextKind)] : [];
}
