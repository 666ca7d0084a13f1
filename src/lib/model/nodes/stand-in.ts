import type { RowRef } from '../../wire/tree.js';
import type { Layout, Shape } from '../definition/shape.js';
import { ListNode, ObjectNode, SECRET, type Node } from './node.js';

/**
 * What a form holds in place of a stored sensitive value. It has nothing of that value, and no rows or keys. All that
 * it knows is the branch of a union, without which what is entered there could not be cast.
 */
export function standInFor(shape: Shape, stored?: Node): Node {
  if (shape.type === 'scalar') return SECRET;
  if (shape.type === 'list') {
    const rowAt = (ref: RowRef): Node =>
      stored instanceof ListNode ? stored.rows[stored.indexOf(ref)] : undefined;
    return new ListNode([], [], -1, { standInAt: (ref) => standInFor(shape.item, rowAt(ref)) });
  }

  const object = stored instanceof ObjectNode ? stored : undefined;
  const standInAt = (name: RowRef): Node => {
    const field = layout.fields[shape.slots.get(name as string) ?? -1]?.shape ?? shape.rest!;
    return standInFor(field, object?.child(name as string));
  };
  // The last layout of a union is that of no branch.
  const layout: Layout = shape.rest
    ? { ...shape.layouts[0], keys: shape.slots }
    : (object?.layout ?? shape.layouts.at(-1)!);
  const children = layout.fields.map(({ name, shape, active }) => {
    const isEndless = shape.type === 'object' && shape.recursive && (!active || shape.blank !== 'required');
    return isEndless ? null : standInAt(name);
  });
  return new ObjectNode(layout, children, { standInAt });
}
