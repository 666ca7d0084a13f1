import { ListNode, valueOf } from '../../model/form/node.js';
import type { Place } from '../../model/form/place.js';
import type { RowRef } from '../../wire/tree.js';
import { isWithheld } from '../response/encode.js';

export function refsOf(list: Place | undefined): readonly RowRef[] {
  return list?.node instanceof ListNode ? list.node.refs : [];
}

/**
 * For each row that was saved, its position in the stored list, or -1. A row is found by its key, then by its
 * values, and since a store may tidy values, last of all by its order among those that are left.
 */
export function storedPositions(saved: Place, { before, now }: { before?: Place; now: Place }): number[] {
  const key = saved.shape.type === 'list' ? saved.shape.key : undefined;
  const rows = saved.children();
  const storedRows = now.node instanceof ListNode ? now.children() : [];
  const positions = rows.map(() => -1);
  const free = new Set(storedRows.keys());

  function matchBy(signatureOf: (row: Place) => string | undefined): void {
    const candidates = new Map<string | undefined, number[]>();
    for (const position of [...free].reverse()) {
      const signature = signatureOf(storedRows[position]);
      if (signature === undefined) continue;
      if (!candidates.has(signature)) candidates.set(signature, []);
      candidates.get(signature)!.push(position);
    }
    rows.forEach((row, index) => {
      if (positions[index] >= 0) return;
      positions[index] = candidates.get(signatureOf(row))?.pop() ?? -1;
      free.delete(positions[index]);
    });
  }

  if (key) {
    matchBy((row) => scalarText(row.child(key)));
    // A new row cannot be one that was stored before.
    const old = new Set(refsOf(before));
    for (const position of free) if (old.has(refsOf(now)[position])) free.delete(position);
  }
  matchBy((row) => JSON.stringify(publicValues(row, key)));
  if (free.size === positions.filter((position) => position < 0).length) matchBy(() => '');
  return positions;
}

function scalarText(place: Place | undefined): string | undefined {
  const value = place && valueOf(place.node);
  if (value === null || value === undefined) return undefined;
  return value instanceof Date ? value.toJSON() : String(value);
}

/** What the user can enter, without the field that the store may fill in. */
function publicValues(place: Place, key?: string): unknown {
  if (place.shape.type === 'scalar') return scalarText(place)?.trim();
  return place
    .children()
    .filter((child) => child.key !== key && !child.shape.private && !isWithheld(child.shape))
    .map((child) => publicValues(child));
}
