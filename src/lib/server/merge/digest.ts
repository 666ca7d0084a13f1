import type { ListShape, Shape } from '../../model/definition/shape.js';
import { ListNode, ObjectNode, type Node } from '../../model/form/node.js';
import { isCompared, textOf } from './compare.js';

/**
 * 64 bits that tell texts apart. They need not withstand an attack: who forges a digest gets what saving twice
 * would have given, and nothing secret goes into one.
 */
export function digest(text: string): string {
  let low = 0x243f6a88;
  let high = text.length;
  // The rounds past the end, where a code counts as 0, spread the last characters over all bits.
  for (let index = 0; index < text.length + 3; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + low, 0x85ebca6b);
    high ^= high >>> 13;
    low = (low + high) | 0;
  }
  return [low, high].map((half) => (half >>> 0).toString(36).padStart(7, '0')).join('');
}

/** So that the rows of a list within lists are read once, not once for each level above them. */
const listDigests = new WeakMap<ListNode, string>();

/** A digest of all that a page can edit and is shown of a field. */
export function digestOf(shape: Shape, node: Node): string {
  if (!(node instanceof ListNode)) return digest(contentsOf(shape, node));
  let known = listDigests.get(node);
  if (!known) {
    const { item } = shape as ListShape;
    const rows = node.rows.map((row, index) => framed(`${node.refs[index]}`) + contentsOf(item, row));
    listDigests.set(node, (known = digest(rows.join(''))));
  }
  return known;
}

function contentsOf(shape: Shape, node: Node): string {
  if (!isCompared(shape)) return '';
  if (node instanceof ListNode) return digestOf(shape, node);
  if (!(node instanceof ObjectNode)) return framed(textOf(node));

  let text = '';
  node.layout.fields.forEach((field, slot) => {
    if (field.active) text += field.name + contentsOf(field.shape, node.children[slot]);
  });
  return framed(text);
}

/** With its length, so that no two series of texts join to the same. */
function framed(text: string): string {
  return `(${text.length}:${text})`;
}
