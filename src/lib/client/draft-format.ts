import type { LoadedForm } from '../wire/form.js';
import type { RowRef } from '../wire/tree.js';
import { touch, type Cell } from './cell.svelte.js';
import { UNREADABLE } from './guess.js';
import { editRows, ListCell } from './list-cell.js';

export const DRAFT_VERSION = 1;

export interface StoredDraft {
  v: number;
  edits?: Edits;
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
function isKept({ part, outline }: Cell): boolean {
  const { readonly, sensitive, kind } = part.kind === 'group' ? outline[part.item!] : part;
  return !readonly && !sensitive && kind !== 'file';
}

function storable({ raw }: Cell): unknown {
  return raw === UNREADABLE ? null : typeof raw === 'bigint' ? `${raw}` : raw;
}

export function editsOf(cell: Cell): Edits | undefined {
  if (!cell.touchedAt || !isKept(cell)) return undefined;
  const { dirty, exact, children } = cell;
  if (cell.part.fields) {
    return { fields: Object.fromEntries(children.map((child) => [child.key, editsOf(child)])) };
  }
  if (!(cell instanceof ListCell)) return { dirty, exact, value: storable(cell) };
  if (cell.part.kind === 'group') return { dirty, value: children.map(storable) };
  return {
    dirty,
    rows: children.map((row) => ({ ref: row.ref, edits: editsOf(row) })),
    loaded: (cell.loaded as Cell[]).map((row) => row.ref)
  };
}

/** Puts back the edits that fit the form as it is today. What was typed on this page already stays. */
export function applyEdits(cell: Cell | undefined, edits: Edits | undefined, at: number): void {
  if (!cell || !edits || !isKept(cell)) return;
  const { dirty, exact = false, value, fields, rows } = edits;
  const isScalar = (given: unknown): boolean =>
    given === null || !['object', 'undefined'].includes(typeof given);

  if (cell.part.fields) {
    for (const [name, field] of Object.entries(fields ?? {})) applyEdits(cell.child!(name), field, at);
  } else if (cell instanceof ListCell && cell.part.kind === 'list') {
    if (rows) applyRows(cell, edits, at);
  } else if (!cell.touchedAt) {
    const fits = cell instanceof ListCell ? Array.isArray(value) && value.every(isScalar) : isScalar(value);
    if (!fits) return;
    cell.exact ||= exact;
    cell.put(value, at, dirty);
    // Edited and changed back is dirty all the same.
    if (dirty) touch(cell, at, true);
  }
}

function applyRows(list: ListCell, { rows = [], loaded, dirty = false }: Edits, at: number): void {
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
  editRows(list, [...restored, ...added], at, dirty);
}
