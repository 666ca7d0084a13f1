import { inputOf, ListNode, ObjectNode, type Node } from '../../model/form/node.js';
import type { Place } from '../../model/form/place.js';
import type { Root } from '../../model/form/root.js';
import type { ListShape, Shape } from '../../model/definition/shape.js';
import type { Rows, Tree } from '../../wire/tree.js';

/** What the page may see of a field: all but sensitive values and files. */
export function encodePlace(root: Root, place: Place = root): Tree {
  return encode(place.shape, place.node, root.surroundings.description.hasComputed ? place.draft : undefined);
}

/** `draft` is where computed values are found. */
export function encode(shape: Shape, node: Node, draft?: unknown): Tree {
  const drafts = draft as Record<string | number, unknown> | undefined;
  if (shape.type === 'scalar') {
    if (isWithheld(shape)) return shape.kind === 'boolean' ? false : null;
    return shape.computed ? (draft ?? null) : inputOf(node);
  }
  if (node instanceof ListNode) {
    const { item } = shape as ListShape;
    if (item.type === 'scalar' && item.kind === 'file') return { rows: [] };
    const tree: Rows = { rows: node.rows.map((row, index) => encode(item, row, drafts?.[index])) };
    if (node.refs.some((ref, index) => ref !== index)) tree.refs = [...node.refs];
    return tree;
  }
  if (!(node instanceof ObjectNode)) return null;

  const tree: Record<string, Tree> = {};
  node.layout.fields.forEach(({ name, shape }, slot) => {
    tree[name] = encode(shape, node.children[slot], drafts?.[name]);
  });
  return tree;
}

export function isWithheld(shape: Shape): boolean {
  return shape.sensitive || (shape.type === 'scalar' && shape.kind === 'file');
}
