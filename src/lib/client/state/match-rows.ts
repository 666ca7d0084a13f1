import type { RowRef } from '../../wire/tree.js';

/** For each of the refs, the row that has it. */
export function matchByRef<Row extends { ref: RowRef }>(
  refs: readonly RowRef[],
  rows: readonly Row[]
): (Row | undefined)[] {
  const known = new Map(rows.map((row) => [row.ref, row]));
  return refs.map((ref) => known.get(ref));
}

/**
 * For each ref that is stored after a save, the saved row that it is. A save gives rows new refs, except those
 * with a key, so the rest are matched in their order. `others` are the refs of rows that somebody else added.
 */
export function matchSaved<Row extends { ref: RowRef }>(
  refs: readonly RowRef[],
  saved: readonly Row[],
  others?: readonly RowRef[]
): (Row | undefined)[] {
  const keyed = saved.filter((row) => typeof row.ref === 'string');
  const matches = matchByRef(refs, keyed);
  const taken = new Set(matches);
  const spare = saved.filter((row) => !taken.has(row));
  return matches.map((row, index) => row ?? (others?.includes(refs[index]) ? undefined : spare.shift()));
}
