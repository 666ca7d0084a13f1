import { holdsList, isSingle } from '../../model/definition/holds.js';
import type { ListShape } from '../../model/definition/shape.js';
import type { Place } from '../../model/form/place.js';
import type { Root } from '../../model/form/root.js';
import { ListNode } from '../../model/nodes/node.js';
import type { Rows, Tree } from '../../wire/tree.js';
import { encodePlace } from '../encode/encode.js';
import { branchOf } from '../input/trees.js';
import { listIn } from './compare.js';
import { digestOfList } from './digest.js';

// A row without a key is known only by its position, which means something only while its list is unchanged.
// A list's stamp tells whether it is, even to a check that leaves most rows out.

/** The stored values for a page that merges. */
export function encodeStored(stored: Root): Tree {
  const tree = encodePlace(stored);
  eachList(stored, tree, (list, rows) => {
    if (goesByPosition(list)) rows.stamp = stampOf(list);
  });
  return tree;
}

export function goesByPosition(list: Place): boolean {
  return !(list.shape as ListShape).key || listIn(list).refs.some((ref) => typeof ref === 'number');
}

export function stampOf(list: Place): string {
  return digestOfList(list.shape as ListShape, listIn(list));
}

/** The stamp that a request gave back with a list. */
export function stampIn(tree: Tree): string | undefined {
  const stamp = branchOf(tree, 'stamp');
  return typeof stamp === 'string' ? stamp : undefined;
}

/** Visits each list of objects or lists that the page can edit, with its part of the form's encoded tree. */
export function eachList(place: Place, tree: Tree, visit: (list: Place, rows: Rows) => void): void {
  const { shape, node } = place;
  if (shape.private || shape.sensitive || isSingle(shape) || !tree) return;
  if (node instanceof ListNode) visit(place, tree as Rows);
  if (shape.type === 'list' && !holdsList(shape.item)) return;
  for (const child of place.children(true)) eachList(child, branchOf(tree, child.key), visit);
}
