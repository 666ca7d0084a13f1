import type { Part } from '../wire/outline.js';
import type { RowRef, Rows, Tree } from '../wire/tree.js';
import { Cell, NONE, type Home } from './cell.svelte.js';
import { createCell } from './cells.svelte.js';

const areSame = (a: readonly Cell[], b: readonly Cell[]): boolean =>
  a.length === b.length && a.every((row, index) => row === b[index]);

/** A list. Where a scalar holds a value, in `raw`, `loaded` and `seen`, a list holds an array of rows. */
export class ListCell extends Cell {
  /** The rows that the last request carried, by which its reply counts. */
  declare sent?: Cell[];
  #made = 0;
  #lastRef = 0;
  #values?: { rows: unknown; values: unknown[] };

  constructor(part: Part, home: Home, tree: Tree) {
    super(part, home, NONE);
    const { rows = [], refs } = (tree ?? {}) as Partial<Rows>;
    this.raw =
      this.loaded =
      this.seen =
        rows.map((row, index) => this.createRow(row, refs?.[index] ?? index, index));
    this.validValue = rows;
  }

  override get children(): Cell[] {
    return this.raw as Cell[];
  }

  override get value(): unknown[] {
    const rows = this.children;
    if (this.#values?.rows !== rows || this.part.kind === 'group')
      this.#values = { rows, values: rows.map((row) => row.value) };
    return this.#values!.values;
  }

  override child(index: string, sent?: boolean): Cell | undefined {
    return ((sent && this.sent) || this.children)[+(index || NaN)];
  }

  createRow(tree: Tree = this.part.start, ref: RowRef = this.#lastRef - 1, key = -1): Cell {
    const { outline, part } = this;
    const row = createCell(
      outline[part.item!],
      { outline, parent: this, key, id: `${this.id}-${this.#made++}` },
      tree
    );
    if (typeof ref === 'number' && ref < this.#lastRef) this.#lastRef = ref;
    row.ref = ref;
    return row;
  }

  /** Takes `Rows`, whose refs say which rows stay, or a plain array, in which a scalar stays by its value. */
  override put(tree: Tree, at: number, dirty = false, fromControl?: boolean): void {
    const isPlain = Array.isArray(tree);
    const { rows = [], refs } = (isPlain ? { rows: tree } : (tree ?? {})) as Partial<Rows>;
    const known = new Map(
      [...(this.loaded as Cell[]), ...this.children].map((row) => [isPlain ? `${row.raw}` : row.ref, row])
    );
    const next = rows.map((value, index) => {
      const ref = isPlain ? `${value}` : (refs?.[index] ?? index);
      const row = known.get(ref) ?? this.createRow(undefined, isPlain ? undefined : ref);
      known.delete(ref);
      row.put(value, at, dirty, fromControl);
      return row;
    });
    this.editRows(next, at, dirty);
  }

  editRows(rows: Cell[], at: number, dirty: boolean): void {
    if (this.#arrange(rows)) this.touch(at, dirty);
  }

  override load(tree: Tree, since: number): void {
    const { rows = [], refs } = (tree ?? {}) as Partial<Rows>;
    const refAt = (index: number): RowRef => refs?.[index] ?? index;

    // A save gives rows new refs, except those with a key. The rest are the saved rows, in the order they had.
    const saved = since > 0 && since < Infinity ? this.sent : undefined;
    const stored = new Set(refs);
    const stays = (row: Cell): boolean => !saved || (typeof row.ref === 'string' && stored.has(row.ref));
    const candidates = saved ?? [...this.children, ...(this.loaded as Cell[])];
    const known = new Map(candidates.filter(stays).map((row) => [row.ref, row]));
    const spare = candidates.filter((row) => !stays(row));

    let taken = 0;
    const loaded = rows.map((value, index) => {
      const row = known.get(refAt(index)) ?? spare[taken++];
      if (!row) return this.createRow(value, refAt(index));
      row.ref = refAt(index);
      row.load(value, since);
      return row;
    });
    this.loaded = loaded;

    // A row that is no longer stored stays if it was edited, as a new row.
    const isLoaded = new Set(loaded);
    const gone = this.children.filter((row) => !isLoaded.has(row));
    for (const row of gone) if ((row.ref as number) >= 0) row.ref = --this.#lastRef;
    if (this.editedAt <= since) {
      this.#arrange([...loaded, ...gone.filter((row) => row.touchedAt > since)]);
      this.seen = this.raw;
      this.validValue = rows;
    }
    if (since) this.sent = undefined;
    this.recount();
    this.forget(since);
  }

  override recount(): void {
    const rows = this.children;
    this.count(
      rows.reduce((sum, row) => sum + row.differences, areSame(rows, this.loaded as Cell[]) ? 0 : 1)
    );
  }

  #arrange(rows: Cell[]): boolean {
    if (areSame(rows, this.children)) return false;
    for (const row of this.children) if (rows[row.key as number] !== row) row.key = -1;
    rows.forEach((row, index) => (row.key = index));
    this.raw = rows;
    this.recount();
    return true;
  }
}
