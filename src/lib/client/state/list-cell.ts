import type { Outline, Part } from '../../wire/outline.js';
import type { RowRef, Rows, Tree } from '../../wire/tree.js';
import { Cell, type Copy, type EarlierRows, type Edit, type Loading, type Seat, type Sheet } from './cell.js';
import { Fact } from './fact.svelte.js';
import { parseJson } from './input.js';
import { hasKey, isNew, matchStored } from './match-rows.js';
import type { ScalarCell } from './scalar-cell.js';
import { likenessIn } from './texts.js';

export function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** A list's tree with what it may leave out. */
function withRefs(tree: Tree): Rows & { refs: RowRef[] } {
  const { rows = [], refs = rows.map((_, index) => index), ...rest } = (tree ?? {}) as Partial<Rows>;
  return { ...rest, rows, refs };
}

const isOffered = (row: Cell): boolean => !(row as ScalarCell).isUnoffered;

export class ListCell extends Cell {
  /** Any change makes a new array. */
  readonly #rows: Fact<readonly Cell[]>;
  /** For a list of scalars. */
  readonly validValue: Fact<unknown>;
  /** The rows as they were last loaded. */
  loaded: readonly Cell[];
  /** The rows as they were loaded when the user began to change them, which is what a merge compares with. */
  base: readonly Cell[];
  stamp?: string;
  #view?: { of: readonly Cell[]; values: unknown[] };
  #made = 0;
  #lastRef = 0;

  constructor(sheet: Sheet, part: Part, place: Seat, tree: Tree) {
    super(sheet, part, place);
    const { rows, refs, stamp } = withRefs(tree);
    this.seen = this.base = this.loaded = rows.map((row, index) => this.createRow(row, refs[index], index));
    this.stamp = stamp;
    this.#rows = new Fact(this.loaded);
    this.validValue = new Fact<unknown>(rows);
  }

  /** Whether its rows are scalars, which one group of controls can hold. */
  get isGroup(): boolean {
    return this.part.kind === 'group';
  }

  override get children(): readonly Cell[] {
    return this.#rows.current;
  }

  override get entered(): readonly Cell[] {
    const rows = this.children;
    return rows.every(isOffered) ? rows : rows.filter(isOffered);
  }

  override get revision(): number {
    return this.children.reduce((latest, row) => Math.max(latest, row.revision), this.#rows.changedAt);
  }

  /** A list of plain objects gives the same array until its rows change, since each row's value stays the same. */
  get value(): unknown[] {
    const rows = this.children;
    const { fields, rest, tuple } = this.sheet.outline[this.part.item!];
    if (this.#view?.of !== rows || !fields || rest || tuple) {
      this.#view = { of: rows, values: rows.map((row) => row.value).filter((_, i) => isOffered(rows[i])) };
    }
    return this.#view.values;
  }

  /** A step is a position, or the `refStep` of a row that a request left out. */
  override child(step: string, earlier?: EarlierRows): Cell | undefined {
    if (step[0] !== '@') return (earlier?.get(this) ?? this.children)[+(step || NaN)];
    const ref = parseJson(step.slice(1));
    return this.children.find((row) => row.ref === ref);
  }

  override pass(): void {
    if (this.isGroup) this.validValue.current = this.value;
  }

  /** A row that is not in the list yet, unless it is given a position. */
  createRow(
    tree: Tree = this.part.undrawnStart ?? this.part.start,
    ref: RowRef = this.#lastRef - 1,
    position = -1
  ): Cell {
    const place = { parent: this, id: `${this.id}-${this.#made++}`, key: position };
    const row = this.sheet.create(this.part.item!, tree, place);
    if (typeof ref === 'number' && ref < this.#lastRef) this.#lastRef = ref;
    row.ref = ref;
    return row;
  }

  treeIn(copy?: Copy): Rows {
    const rows = copy ? (this.enteredIn(copy) as Cell[]) : this.loaded;
    return { rows: rows.map((row) => row.treeIn(copy)) };
  }

  /** Takes `Rows`, whose refs say which rows stay, or a plain array. */
  put(tree: Tree, edit: Edit): void {
    const isPlain = Array.isArray(tree);
    const { rows, refs } = withRefs(isPlain ? { rows: tree } : tree);
    const nameOf = (row: Cell): unknown =>
      isPlain ? this.#nameOf(this.isGroup ? row.entered : row.value) : row.ref;
    const known = new Map([...this.loaded, ...this.children].map((row) => [nameOf(row), row]));
    const next = rows.flatMap((value, index) => {
      const ref = refs[index];
      const name = isPlain ? this.#nameOf(value) : ref;
      // A merged list may have rows that somebody else has added.
      if (!isPlain && this.sheet.merges && !this.isGroup && !known.has(name) && !isNew({ ref })) return [];
      const row = known.get(name) ?? this.createRow(undefined, isPlain ? undefined : ref);
      known.delete(name);
      // A row's own `value` has cast values, which are not to replace its texts.
      if (value !== undefined && (this.isGroup || value !== row.value)) row.put(value, edit);
      return row;
    });
    this.putRows(next, edit);
  }

  /** What a row stays by in a plain array: a scalar by its text, an object by its key or else by being the same. */
  #nameOf(value: unknown): unknown {
    const name = this.isGroup ? `${value}` : (value as Record<string, unknown> | null)?.[this.part.key!];
    return name == null ? value : `${name}`;
  }

  putRows(rows: readonly Cell[], edit: Edit): void {
    if (areSame(rows, this.children)) return;
    this.keepInCopies(edit);
    // A box that is ticked again is the user's, whatever is loaded later.
    if (this.isGroup) for (const row of rows) if (row.key === -1) row.touchedAt = edit.at;
    this.#arrange(rows);
    // Rows that come from controls are on the page already.
    if (edit.by === 'control') this.sheet.shownRows.delete(this);
    this.touch(edit);
  }

  load(tree: Tree, loading: Loading): void {
    const { dropsUpTo, saved, unanswered, stays, isUnseen } = loading;
    const { part, children, isGroup } = this;
    const { merges } = this.sheet;
    const copy = saved ?? unanswered;
    const sent = copy ? (this.enteredIn(copy) as Cell[]) : [];
    const isAsSent = stays && !tree;
    const stored = withRefs(isAsSent ? asStored(sent) : tree);
    const isOwn = this.isOwn(tree, loading);
    // Rows without keys cannot be told apart once somebody else has changed them. The server has to say so.
    const isUnmatchable = merges && (isGroup || stored.stamp !== this.stamp);
    if (!isOwn && (this.touchedAt > dropsUpTo ? isUnmatchable : isUnseen && !part.readonly)) return;

    const keepsRows = this.editedAt > dropsUpTo;
    const rows = [...new Set([...this.loaded, ...sent, ...children])];
    const matches = isAsSent ? sent : matchStored(this, { rows, sent }, stored, loading);
    this.stamp = stored.stamp;
    this.loaded = stored.refs.map((ref, index) => {
      const row = matches[index];
      if (!row) return this.createRow(stored.rows[index], ref);
      row.ref = isNew({ ref }) ? --this.#lastRef : ref;
      row.load(stored.rows[index], keepsRows && row.key === -1 ? { ...loading, isUnseen: true } : loading);
      return row;
    });

    const added = this.loaded.filter((_, index) => !matches[index]);
    this.#followLoad({ rows, sent, added }, loading);
    if (!keepsRows) {
      this.seen = this.children;
      this.validValue.current = stored.rows;
    }
    this.forget(loading);
  }

  /** Decides which rows the page has after a load: of all that it knew, those that a save had, and those just added. */
  #followLoad(before: Record<'rows' | 'sent' | 'added', Cell[]>, loading: Loading): void {
    const { rows, sent } = before;
    const { dropsUpTo, saved, unanswered, own } = loading;
    const { children, isGroup } = this;
    const { merges } = this.sheet;
    const copy = saved ?? unanswered;
    const keepsRows = this.editedAt > dropsUpTo;

    // Rows that are not stored become new ones, except where a merge has to hear that they are gone.
    const loaded = new Set(this.loaded);
    const isKnown = (row: Cell): unknown => loaded.has(row) || (merges && hasKey(row));
    for (const row of rows) if (!isKnown(row) && !isNew(row)) row.ref = --this.#lastRef;

    const known = new Set(saved ? [...sent, ...this.base] : this.base);
    // What another editor of this tab has saved is the user's too, and comes to the page.
    const isFromTab = !copy && own?.has(this.id);
    const keepsAll = isGroup && !isFromTab;
    const isUsers = (row: Cell): unknown =>
      row.touchedAt > dropsUpTo || (keepsRows && (keepsAll || isKnown(row) || !known.has(row)));
    const staying = children.filter(isUsers);
    // A merge keeps the rows that the page does not have. Any other save would remove them.
    const added = (merges || isGroup) && !isFromTab ? [] : before.added;
    this.#arrange([...new Set(keepsRows ? [...staying, ...added] : [...this.loaded, ...staying])]);
    // So too for the saves that wait for their turn, which must not bring back a row that both sides have removed.
    const stillCounts = (row: Cell): unknown =>
      isUsers(row) && (row.key !== -1 || loaded.has(row) || !known.has(row));
    for (const { earlier } of this.sheet.copies) {
      const waiting = earlier !== copy?.earlier && (earlier.get(this) as Cell[] | undefined);
      if (waiting) earlier.set(this, [...waiting.filter(stillCounts), ...added]);
    }

    const compared = isGroup && isFromTab ? this.loaded : [...known, ...sent, ...this.children];
    const base = keepsRows ? [...new Set(compared)] : this.children;
    this.base = base.filter((row) => !isNew(row) && (loaded.has(row) || row.key !== -1));
  }

  refit(part: Part, old: Outline, tree: Tree): void {
    const { outline } = this.sheet;
    const { rows, refs, stamp } = withRefs(tree);
    const trees = new Map(refs.map((ref, index) => [ref, rows[index]]));
    this.part = part;
    this.#view = undefined;
    for (const row of new Set([...this.loaded, ...this.children]))
      row.refit(outline[part.item!], old, trees.get(row.ref) ?? part.start);
    // Other fields give the same rows another stamp.
    const texts = (trees: Tree[]): string[] =>
      trees.map((row) => likenessIn(outline, outline[part.item!], row));
    if (areSame(texts(this.treeIn().rows), texts(rows))) this.stamp = stamp;
  }

  /** Gives the list its rows and them their positions, and counts what differs from what was loaded. */
  #arrange(rows: readonly Cell[]): void {
    const { children, sheet } = this;
    if (!areSame(rows, children)) {
      if (!sheet.shownRows.has(this)) sheet.shownRows.set(this, children);
      const staying = new Set(rows);
      for (const row of children) if (!staying.has(row)) row.position!.current = -1;
      rows.forEach((row, index) => (row.position!.current = index));
      this.#rows.current = rows;
    }
    const inRows = rows.reduce((sum, row) => sum + row.differences.current, 0);
    this.count(inRows + (areSame(rows, this.loaded) ? 0 : 1));
  }
}

/** The rows with the refs that a save most likely gave them, and no values. */
function asStored(rows: readonly Cell[]): Rows {
  return {
    rows: rows.map(() => undefined),
    refs: rows.map(({ ref }, i) => (typeof ref === 'string' ? ref : i))
  };
}
