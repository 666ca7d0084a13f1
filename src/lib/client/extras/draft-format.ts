import type { RowRef, Tree } from '../../wire/tree.js';
import type { Cell, Copy } from '../state/cell.js';
import { UNREADABLE } from '../state/input.js';
import { ListCell } from '../state/list-cell.js';
import { isNew } from '../state/match-rows.js';
import { ScalarCell } from '../state/scalar-cell.js';

/** Each version only adds members, so all are read as they are. */
export const DRAFT_VERSIONS = [1, 2, 3];

export interface StoredDraft {
  v: number;
  edits?: Edits;

  // Since version 2.

  /** The id of the entry's submits. */
  id?: string;
  /** What the page had loaded, without private and sensitive values, if it merges or rows were edited. */
  base?: Tree;

  // Since version 3.

  /** Stands for the values that `id` is for. Without it, those are the draft's own. */
  hash?: string;
  /** The edits as they were in a save that the page has not seen the stored values of. */
  sent?: Edits;
  /** Whether that save is known to be stored. */
  isSaved?: true;
  /** The older drafts of other tabs. */
  others?: StoredDraft[];
}

/**
 * What was edited in one field. Only edits are kept, so that whatever else has changed on the server by the
 * time a draft is restored stays changed.
 */
export interface Edits {
  dirty?: boolean;
  /** A scalar, or the values of a list of scalars. */
  value?: unknown;
  /** Whether `value` came from a control that writes numbers in no locale. */
  exact?: boolean;
  fields?: Record<string, Edits | undefined>;
  rows?: { ref: RowRef; edits?: Edits }[];
  /** The refs of the rows that were loaded, to tell a row that the user removed from one stored since. */
  loaded?: RowRef[];
}

/** Whether a draft may hold the cell: it is public, and neither sensitive nor a file. */
function isKept({ part, sheet }: Cell): boolean {
  const { readonly, sensitive, kind } = part.kind === 'group' ? sheet.outline[part.item!] : part;
  return !readonly && !sensitive && kind !== 'file';
}

/** The edits as they are, or as a copy has them. */
export function editsOf(cell: Cell, copy?: Copy): Edits | undefined {
  if (!cell.touchedAt || !isKept(cell)) return undefined;
  const storable = (scalar: Cell): unknown => {
    const raw = copy?.earlier.has(scalar) ? scalar.enteredIn(copy) : (scalar as ScalarCell).raw.current;
    return raw === UNREADABLE ? null : typeof raw === 'bigint' ? `${raw}` : raw;
  };
  const children = (cell.child && (copy?.earlier.get(cell) as Cell[] | undefined)) || cell.children;
  const dirty = cell.dirty.current;
  if (cell instanceof ScalarCell) return { dirty, exact: cell.usage.exact, value: storable(cell) };
  if (!(cell instanceof ListCell)) {
    return { fields: Object.fromEntries(children.map((child) => [child.key, editsOf(child, copy)])) };
  }
  if (cell.isGroup) return { dirty, value: children.map(storable) };
  return {
    dirty,
    rows: children.map((row) => ({ ref: row.ref, edits: editsOf(row, copy) })),
    loaded: cell.base.map((row) => row.ref)
  };
}

const isScalar = (given: unknown): boolean =>
  given === null || !['object', 'undefined'].includes(typeof given);

/** Puts back the edits that fit the form as it is today. It may be given earlier edits, and then later ones. */
export class EditRestorer {
  /** The clock before the first edits. What was typed on this page until then stays. */
  readonly #startedAt: number;
  /** The rows that were not stored, by their list's id and their ref in the draft. */
  readonly #made = new Map<string, Cell>();

  constructor(startedAt: number) {
    this.#startedAt = startedAt;
  }

  apply(cell: Cell | undefined, edits: Edits | undefined, at: number): void {
    if (!cell || !edits || !isKept(cell)) return;
    const { dirty, exact = false, value, fields, rows } = edits;

    if (cell.part.fields) {
      for (const [name, field] of Object.entries(fields ?? {}))
        if (field) this.apply(cell.child!(name), field, at);
    } else if (cell instanceof ListCell && !cell.isGroup) {
      if (rows) this.#applyRows(cell, edits, at);
    } else if (!this.#wasTyped(cell)) {
      const fits = cell instanceof ListCell ? Array.isArray(value) && value.every(isScalar) : isScalar(value);
      if (!fits) return;
      const edit = { at, by: 'server', dirty } as const;
      cell.usage.exact ||= exact;
      cell.put(value, edit);
      // Edited and changed back is dirty all the same.
      if (dirty && !cell.touchedAt) cell.touch(edit);
    }
  }

  #wasTyped({ touchedAt }: Cell): boolean {
    return touchedAt > 0 && touchedAt <= this.#startedAt;
  }

  #applyRows(list: ListCell, { rows = [], loaded, dirty }: Edits, at: number): void {
    const current = new Map(list.children.filter((row) => !isNew(row)).map((row) => [row.ref, row]));
    const known = new Set(loaded);
    const restored = rows.flatMap(({ ref, edits }) => {
      const stored = current.get(ref);
      current.delete(ref);
      // A row that is no longer stored comes back, as a new row, only if it was edited.
      if (!stored && known.has(ref) && !edits) return [];
      const name = `${list.id} ${ref}`;
      const row = stored ?? this.#made.get(name) ?? list.createRow();
      if (!stored) this.#made.set(name, row);
      this.apply(row, edits, at);
      return row;
    });
    const made = new Set(this.#made.values());
    const added = list.children.filter((row) =>
      isNew(row) ? !made.has(row) : current.has(row.ref) && (!known.has(row.ref) || this.#wasTyped(row))
    );
    list.putRows([...restored, ...added], { at, by: 'server', dirty });
  }
}
