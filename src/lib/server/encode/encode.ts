import type { ListShape, Shape } from '../../model/definition/shape.js';
import type { Place } from '../../model/form/place.js';
import type { Root } from '../../model/form/root.js';
import { inputOf, ListNode, ObjectNode, valueOf, Verbatim, type Node } from '../../model/nodes/node.js';
import { standInFor } from '../../model/nodes/stand-in.js';
import { isWithheld } from '../../model/nodes/withheld.js';
import type { Rows, Tree } from '../../wire/tree.js';

type Drafts = Record<string | number, unknown> | undefined;

/** What the page may see of a field: all but sensitive values and files. */
export function encodePlace(root: Root, place: Place = root): Tree {
  return encode(place.shape, place.node, root.surroundings.description.hasComputed ? place.draft : undefined);
}

/** `draft` is where computed values are found. */
export function encode(shape: Shape, node: Node, draft?: unknown): Tree {
  const drafts = draft as Drafts;
  if (shape.type === 'scalar') {
    if (isWithheld(shape, node)) return shape.kind === 'boolean' ? false : null;
    if (!shape.computed) return inputOf(node);
    return (shape.redact ? shape.redact(draft) : draft) ?? null;
  }
  if (node instanceof ListNode) {
    const { item } = shape as ListShape;
    if (item.type === 'scalar' && item.kind === 'file') return { rows: [] };
    return encodeRows(item, node, drafts);
  }
  // The fields of a union would tell its branch.
  if (shape.sensitive && shape.type === 'object' && shape.layouts.length > 1 && node)
    node = standInFor(shape);
  if (!(node instanceof ObjectNode)) return null;

  const tree: Record<string, Tree> = {};
  const { fields } = node.layout;
  for (let slot = 0; slot < fields.length; slot++) {
    const { name, shape, active, isKey } = fields[slot];
    const isAbsent = isKey && !active;
    tree[name] = isAbsent ? null : encode(shape, node.children[slot], drafts?.[name]);
  }
  return tree;
}

function encodeRows(item: Shape, list: ListNode, drafts: Drafts): Rows {
  return encodeList(list, (row, index) => encode(item, row, drafts?.[index]));
}

export function encodeList({ rows, refs }: ListNode, encodeRow: (row: Node, index: number) => Tree): Rows {
  const tree: Rows = { rows: rows.map(encodeRow) };
  if (refs.some((ref, index) => ref !== index)) tree.refs = [...refs];
  return tree;
}

/** A scalar's cast value, for the page. A stored one may be of a class that no reply can carry. */
export function encodeValue({ shape, node }: Place): unknown {
  const value = valueOf(node);
  if (!(node instanceof Verbatim) || typeof value !== 'object' || value === null) return value;
  if (shape.type === 'scalar' && shape.kind === 'json') return JSON.parse(node.text);
  return value instanceof Date ? value : node.text;
}
