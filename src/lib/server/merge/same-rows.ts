import type { ListShape } from '../../model/definition/shape.js';
import type { Place } from '../../model/form/place.js';
import { valueOf, type ListNode } from '../../model/nodes/node.js';
import { matchRows } from '../../wire/match-rows.js';
import type { RowRef } from '../../wire/tree.js';
import { hasWithheldInput, listIn } from './compare.js';
import { rowTexts } from './likeness.js';

// Where users type the key, two of them can each add a row with the same one. Those are one row: stored side by
// side, they would keep the form from loading.

const positionsByList = new WeakMap<ListNode, Map<RowRef, number>>();

/** The positions of a list's new rows, by the ref that each will have once it is stored. */
export function newRowsByKey(list: Place): ReadonlyMap<RowRef, number> {
  const node = listIn(list);
  let positions = positionsByList.get(node);
  if (positions) return positions;

  positionsByList.set(node, (positions = new Map<RowRef, number>()));
  for (let index = node.rows.length - 1; index >= 0; index--) {
    const key = futureRef(list, index);
    if (key !== undefined) positions.set(key, index);
  }
  return positions;
}

/** The key that was typed into a new row. */
export function futureRef(list: Place, index: number): string | undefined {
  const { key } = list.shape as ListShape;
  if (!key || typeof listIn(list).refs[index] === 'string') return undefined;
  const field = list.child(index)?.child(key);
  const value = field && !field.shape.private ? valueOf(field.node) : null;
  return value === null ? undefined : String(value);
}

/**
 * The refs that the user's unstored rows have in the store all the same, by their positions: a save that is sent
 * again finds its own rows there. A row with a file or a secret cannot be told from somebody else's.
 */
export function storedCopies(mine: Place, theirs: Place | undefined, base?: Place): Map<number, RowRef> {
  const [own, stored, loaded] = [listIn(mine), listIn(theirs), listIn(base)];
  const lackedBy = (other: ListNode, { refs }: ListNode): number[] =>
    [...refs.keys()].filter((index) => other.indexOf(refs[index], index) < 0);
  const typedKeys = newRowsByKey(mine);

  const unstored = lackedBy(stored, own).filter(
    (index) => futureRef(mine, index) === undefined && !hasWithheldInput(mine.child(index)!)
  );
  const added = lackedBy(own, stored).filter(
    (position) => loaded.indexOf(stored.refs[position]) < 0 && !typedKeys.has(stored.refs[position])
  );
  if (!unstored.length || !added.length) return new Map();
  const matches = matchRows(rowTexts(mine, unstored), rowTexts(theirs!, added));
  return new Map([...matches].map(([position, index]) => [index, stored.refs[position]]));
}
