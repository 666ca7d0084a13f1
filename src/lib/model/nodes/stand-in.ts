import type { Shape } from '../definition/shape.js';
import { ListNode, ObjectNode, SECRET, type Node } from './node.js';

/**
 * What a form holds in place of a stored sensitive value. It is the same whatever is stored, so it tells nothing: not
 * whether there is a value, nor its rows, keys or branch.
 */
export function standInFor(shape: Shape): Node {
  if (shape.type === 'scalar') return SECRET;
  if (shape.type === 'list') return new ListNode([], [], -1, { isSecret: true });

  // The last layout of a union is that of no branch.
  const layout = shape.rest ? { ...shape.layouts[0], keys: shape.slots } : shape.layouts.at(-1)!;
  const children = layout.fields.map(({ shape, active }) => {
    const isEndless = shape.type === 'object' && shape.recursive && (!active || shape.blank !== 'required');
    return isEndless ? null : standInFor(shape);
  });
  return new ObjectNode(layout, children, { isSecret: true });
}
