import type { LoadedForm } from '../../wire/form.js';
import type { RowRef, Tree } from '../../wire/tree.js';
import type { Cell } from '../state/cell.js';
import { UNREADABLE } from '../state/input.js';
import { ListCell } from '../state/list-cell.js';
import { ScalarCell } from '../state/scalar-cell.js';

/** Version 1 is version 2 without `id` and `base`, and is read as it is. */
export const DRAFT_VERSIONS = [1, 2];

export interface StoredDraft {
  v: number;
  edits?: Edits;
  /** The id of the entry's submits. */
  id?: string;
  /** For a form that merges: what the page had loaded, without private and sensitive values. */
  base?: Tree;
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

/**
 * Where a form's draft may be stored. It is written under the first key. The second has the page's query as
 * the URL spells it, where an identity has it normalised.
 */
export function storageKeys(scope: string, { identity, suffix }: LoadedForm): string[] {
  const [name, path, query] = JSON.parse(identity) as unknown[];
  const identities = query ? [identity, JSON.stringify([name, path, suffix.slice(1)])] : [identity];
  return identities.map((each) => `live-form:${scope}:${each}`);
}

/** Whether a draft may hold the cell: it is public, and neither sensitive nor a file. */
function isKept({ part, sheet }: Cell): boolean {
  const { readonly, sensitive, kind } = part.kind === 'group' ? sheet.outline[part.item!] : part;
  return !readonly && !sensitive && kind !== 'file';
}

function storable(cell: Cell): unknown {
  const raw = (cell as ScalarCell).raw.current;
  return raw === UNREADABLE ? null : typeof raw === 'bigint' ? `${raw}` : raw;
}

export function editsOf(cell: Cell): Edits | undefined {
  if (!cell.touchedAt || !isKept(cell)) return undefined;
  const { children } = cell;
  const dirty = cell.dirty.current;
  if (cell instanceof ScalarCell) return { dirty, exact: cell.usage.exact, value: storable(cell) };
  if (!(cell instanceof ListCell)) {
    return { fields: Object.fromEntries(children.map((child) => [child.key, editsOf(child)])) };
  }
  if (cell.isGroup) return { dirty, value: children.map(storable) };
  return {
    dirty,
    rows: children.map((row) => ({ ref: row.ref, edits: editsOf(row) })),
    loaded: (cell.sheet.merges ? cell.base : cell.loaded).map((row) => row.ref)
  };
}

const isScalar = (given: unknown): boolean =>
  given === null || !['object', 'undefined'].includes(typeof given);

/** Puts back the edits that fit the form as it is today. What was typed on this page already stays. */
export function applyEdits(cell: Cell | undefined, edits: Edits | undefined, at: number): void {
  if (!cell || !edits || !isKept(cell)) return;
  const { dirty, exact = false, value, fields, rows } = edits;

  if (cell.part.fields) {
    for (const [name, field] of Object.entries(fields ?? {}))
      if (field) applyEdits(cell.child!(name), field, at);
  } else if (cell instanceof ListCell && !cell.isGroup) {
    if (rows) applyRows(cell, edits, at);
  } else if (!cell.touchedAt) {
    const fits = cell instanceof ListCell ? Array.isArray(value) && value.every(isScalar) : isScalar(value);
    if (!fits) return;
    const edit = { at, by: 'server', dirty } as const;
    cell.usage.exact ||= exact;
    cell.put(value, edit);
    // Edited and changed back is dirty all the same.
    if (dirty) cell.touch(edit);
  }
}

function applyRows(list: ListCell, { rows = [], loaded, dirty }: Edits, at: number): void {
  const current = new Map(list.children.map((row) => [row.ref, row]));
  const known = new Set(loaded);
  const restored = rows.flatMap(({ ref, edits }) => {
    const stored = current.get(ref);
    current.delete(ref);
    // A row that is no longer stored comes back, as a new row, only if it was edited.
    if (!stored && known.has(ref) && !edits) return [];
    const row = stored ?? list.createRow();
    applyEdits(row, edits, at);
    return row;
  });
  const added = [...current.values()].filter((row) => !known.has(row.ref) || row.touchedAt);
  list.putRows([...restored, ...added], { at, by: 'server', dirty });
}
