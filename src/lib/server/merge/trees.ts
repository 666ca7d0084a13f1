import { holdsList, isSingle } from '../../model/definition/holds.js';
import { ListNode } from '../../model/form/node.js';
import type { Place } from '../../model/form/place.js';
import type { Rows, Tree } from '../../wire/tree.js';

/** What a tree has for a field's name or a row's position. The tree may be anything that a request can bring. */
export function branchOf(tree: Tree, key: string | number): Tree {
  if (typeof tree !== 'object' || tree === null) return undefined;
  if (typeof key === 'string')
    return Object.hasOwn(tree, key) ? (tree as Record<string, Tree>)[key] : undefined;
  const rows = Array.isArray(tree) ? tree : (tree as Partial<Rows>).rows;
  return Array.isArray(rows) ? rows[key] : undefined;
}

/** Visits each list of objects or lists that the page can edit, with its part of the form's encoded tree. */
export function eachList(place: Place, tree: Tree, visit: (list: Place, rows: Rows) => void): void {
  const { shape, node } = place;
  if (shape.private || isSingle(shape) || !tree) return;
  if (node instanceof ListNode) visit(place, tree as Rows);
  if (shape.type === 'list' && !holdsList(shape.item)) return;
  for (const child of place.children(true)) eachList(child, branchOf(tree, child.key), visit);
}

/** What a tree has at a place of the form that was cast from it. */
export function treeAt(tree: Tree, { parent, key }: Place): Tree {
  return parent ? branchOf(treeAt(tree, parent), key) : tree;
}
