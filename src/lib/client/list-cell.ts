import type { RowRef, Rows, Tree } from '../wire/tree.js';
import { Cell, count, forget, touch } from './cell.svelte.js';
import { createCell } from './cells.svelte.js';
import type { Row } from './types.js';

const areSame = (a: readonly Cell[], b: readonly Cell[]): boolean =>
  a.length === b.length && a.every((row, index) => row === b[index]);

/** A list's tree with what it may leave out. */
function withRefs(tree: Tree): Required<Pick<Rows, 'rows' | 'refs'>> {
  const { rows = [], refs = rows.map((_, index) => index) } = (tree ?? {}) as Partial<Rows>;
  return { rows, refs };
}

/** A list's rows. Any change makes a new array, so each keeps what the page has read from it. */
interface RowCells extends Array<Cell> {
  value?: unknown[];
  fields?: Row<unknown>[];
}

/** A list. Where a scalar holds a value, in `raw`, `loaded` and `seen`, a list holds an array of rows. */
export class ListCell extends Cell {
  /** The rows that the last request carried, by which its reply counts. */
  declare sent?: Cell[];
  #made = 0;
  #lastRef = 0;

  override get children(): RowCells {
    return this.raw as RowCells;
  }

  override get value(): unknown[] {
    const rows = this.children;
    if (!rows.value || this.part.kind === 'group') rows.value = rows.map((row) => row.value);
    return rows.value;
  }

  override child(index: string, sent?: boolean): Cell | undefined {
    return ((sent && this.sent) || this.children)[+(index || NaN)];
  }

  override open(tree: Tree): void {
    const { rows, refs } = withRefs(tree);
    this.loaded = rows.map((value, index) => this.createRow(value, refs[index], index));
    this.seen = this.raw = this.loaded;
    this.validValue = rows;
  }

  createRow(tree: Tree = this.part.start, ref: RowRef = this.#lastRef - 1, key = -1): Cell {
    const row = createCell(this.outline, this.part.item!, tree, `${this.id}-${this.#made++}`, key, this);
    if (typeof ref === 'number' && ref < this.#lastRef) this.#lastRef = ref;
    row.ref = ref;
    return row;
  }

  /** Takes `Rows`, whose refs say which rows stay, or a plain array, in which a scalar stays by its value. */
  override put(tree: Tree, at: number, dirty?: boolean, fromControl?: boolean): void {
    const isPlain = Array.isArray(tree);
    const { rows, refs } = withRefs(isPlain ? { rows: tree } : tree);
    const known = new Map(
      [...(this.loaded as Cell[]), ...this.children].map((row) => [isPlain ? `${row.raw}` : row.ref, row])
    );
    const next = rows.map((value, index) => {
      const ref = isPlain ? `${value}` : refs[index];
      const row = known.get(ref) ?? this.createRow(undefined, isPlain ? undefined : ref);
      known.delete(ref);
      row.put(value, at, dirty, fromControl);
      return row;
    });
    editRows(this, next, at, dirty);
  }

  override load(tree: Tree, since: number): void {
    const { rows, refs } = withRefs(tree);

    // A save gives rows new refs, except those with a key. The rest are the saved rows, in the order they had.
    const saved = since > 0 && since < Infinity ? this.sent : undefined;
    const stored = new Set(refs);
    const stays = (row: Cell): boolean => !saved || (typeof row.ref === 'string' && stored.has(row.ref));
    const candidates = saved ?? [...this.children, ...(this.loaded as Cell[])];
    const known = new Map(candidates.filter(stays).map((row) => [row.ref, row]));
    const spare = candidates.filter((row) => !stays(row));

    const loaded = rows.map((value, index) => {
      const row = known.get(refs[index]) ?? spare.shift();
      if (!row) return this.createRow(value, refs[index]);
      row.ref = refs[index];
      row.load(value, since);
      return row;
    });
    this.loaded = loaded;

    // A row that is no longer stored stays if it was edited, as a new row.
    const isLoaded = new Set(loaded);
    const gone = this.children.filter((row) => !isLoaded.has(row));
    for (const row of gone) if ((row.ref as number) >= 0) row.ref = --this.#lastRef;
    if (this.editedAt <= since) {
      arrange(this, [...loaded, ...gone.filter((row) => row.touchedAt > since)]);
      this.seen = this.raw;
      this.validValue = rows;
    } else {
      // The user's rows stay, but how they differ from what was loaded has to be counted again.
      arrange(this, this.children);
    }
    if (since) this.sent = undefined;
    forget(this, since);
  }
}

export function editRows(list: Cell, rows: Cell[], at: number, dirty?: boolean): void {
  if (areSame(rows, list.children)) return;
  arrange(list, rows);
  touch(list, at, dirty);
}

/** Gives a list its rows and them their positions, and counts what differs from what was loaded. */
function arrange(list: Cell, rows: readonly Cell[]): void {
  for (const row of list.children) if (rows[row.key as number] !== row) row.key = -1;
  rows.forEach((row, index) => (row.key = index));
  if (!areSame(rows, list.children)) list.raw = rows;
  const inRows = rows.reduce((sum, row) => sum + row.differences, 0);
  count(list, inRows + (areSame(rows, list.loaded as Cell[]) ? 0 : 1));
}
