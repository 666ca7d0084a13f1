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

/** What a tree has at a place of the form that was cast from it. */
export function treeAt(tree: Tree, { parent, key }: Place): Tree {
  return parent ? branchOf(treeAt(tree, parent), key) : tree;
}
