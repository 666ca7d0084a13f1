import type { ListShape } from '../../model/definition/shape.js';
import type { Place } from '../../model/form/place.js';
import { valueOf } from '../../model/nodes/node.js';
import { matchRows } from '../../wire/match-rows.js';
import type { RowRef } from '../../wire/tree.js';
import { listIn } from '../merge/compare.js';
import { rowTexts } from '../merge/likeness.js';

export function refsOf(list: Place | undefined): readonly RowRef[] {
  return listIn(list).refs;
}

/** For each row that was saved, its position in the stored list, or -1. */
export function storedPositions(saved: Place, { before, now }: { before?: Place; now: Place }): number[] {
  const { key } = saved.shape as ListShape;
  const keyOf = (row: Place | undefined): string | undefined => {
    const value = key ? (valueOf(row?.child(key)?.node) ?? null) : null;
    return value === null ? undefined : value instanceof Date ? value.toJSON() : String(value);
  };
  const free = new Set(refsOf(now).keys());
  const byKey = new Map([...free].map((position) => [keyOf(now.child(position)), position]));
  byKey.delete(undefined);

  const positions = saved.children().map((row) => {
    const position = byKey.get(keyOf(row)) ?? -1;
    return free.delete(position) ? position : -1;
  });
  // A new row cannot be one that was stored before.
  const old = new Set(key ? refsOf(before) : []);
  const unmatched = [...positions.keys()].filter((index) => positions[index] < 0);
  const added = [...free].filter((position) => !old.has(refsOf(now)[position]));
  const matches = matchRows(rowTexts(saved, unmatched), rowTexts(now, added), {
    isStored: () => true,
    inOrder: true
  });
  for (const [position, index] of matches) positions[index] = position;
  return positions;
}
