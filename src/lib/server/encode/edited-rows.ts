import type { ListShape, Shape } from '../../model/definition/shape.js';
import type { Root } from '../../model/form/root.js';
import { ListNode, ObjectNode, type Node } from '../../model/nodes/node.js';
import { isWithheld } from '../../model/nodes/withheld.js';
import { isSame, type Tree } from '../../wire/tree.js';
import { encode, encodeList } from './encode.js';

/**
 * A form's values, to lay over a page that has `loaded`. A row that the page shows just the same is `undefined`, so
 * that the answer to a native post does not carry a long list twice. Computed values are left to the reply's patch.
 */
export function encodeEdited(form: Root, loaded: Root): Tree {
  return encodeOver(loaded.node, form.shape, form.node);
}

function encodeOver(loaded: Node, shape: Shape, node: Node): Tree {
  if (
    shape.type === 'list' &&
    shape.item.type !== 'scalar' &&
    node instanceof ListNode &&
    loaded instanceof ListNode
  ) {
    return encodeList(node, (row, index) => {
      const old = loaded.rows[loaded.indexOf(node.refs[index], index)];
      return looksSame(shape.item, row, old) ? undefined : encode(shape.item, row);
    });
  }
  const isAlike = node instanceof ObjectNode && loaded instanceof ObjectNode && node.layout === loaded.layout;
  if (!isAlike || shape.sensitive) return encode(shape, node);

  const tree: Record<string, Tree> = {};
  node.layout.fields.forEach(({ name, shape, active, isKey }, slot) => {
    const isAbsent = isKey && !active;
    tree[name] = isAbsent ? null : encodeOver(loaded.children[slot], shape, node.children[slot]);
  });
  return tree;
}

function looksSame(shape: Shape, node: Node, old: Node): boolean {
  if (shape.type === 'scalar') return isWithheld(shape) || isSame(node, old);
  if (node instanceof ListNode) {
    const { item } = shape as ListShape;
    return (
      old instanceof ListNode &&
      old.rows.length === node.rows.length &&
      node.rows.every(
        (row, index) => node.refs[index] === old.refs[index] && looksSame(item, row, old.rows[index])
      )
    );
  }
  if (!(node instanceof ObjectNode && old instanceof ObjectNode)) return node === old;
  const { fields } = node.layout;
  return (
    node.layout === old.layout &&
    fields.every((field, slot) => looksSame(field.shape, node.children[slot], old.children[slot]))
  );
}
