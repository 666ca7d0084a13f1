import type { CastOptions } from '../cast/options.js';
import { cast } from '../cast/tree.js';
import type { ListShape } from '../definition/shape.js';
import { ListNode, type Node } from '../nodes/node.js';
import type { Place } from './place.js';

// Each operation takes the place of a list and returns the form's new root node.

function listAt(place: Place, ...indexes: number[]): ListNode {
  const list = place.node as ListNode;
  const stray = indexes.find((index) => !(index in list.rows));
  if (stray !== undefined) throw new RangeError(`"${place.path}" has no row ${stray}.`);
  return list;
}

export function insertRow(place: Place, index: number, params: unknown, options: CastOptions): Node {
  const { rows, refs, nextRef } = index === 0 ? listAt(place) : listAt(place, index - 1);
  const row = cast((place.shape as ListShape).item, params, undefined, options);
  return place.replace(
    new ListNode(rows.toSpliced(index, 0, row), refs.toSpliced(index, 0, nextRef), nextRef - 1)
  );
}

export function removeRow(place: Place, index: number): Node {
  const { rows, refs, nextRef } = listAt(place, index);
  return place.replace(new ListNode(rows.toSpliced(index, 1), refs.toSpliced(index, 1), nextRef));
}

export function moveRow(place: Place, from: number, to: number): Node {
  const { rows, refs, nextRef } = listAt(place, from, to);
  const moved = <T>(items: readonly T[]): T[] => items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
  return place.replace(new ListNode(moved(rows), moved(refs), nextRef));
}
