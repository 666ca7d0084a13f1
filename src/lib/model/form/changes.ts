import { blankKey, cast } from '../cast/tree.js';
import type { ListShape, ObjectShape } from '../definition/shape.js';
import { ListNode, ObjectNode, type Node } from '../nodes/node.js';
import { isSameScalar } from '../nodes/same.js';
import { Place } from './place.js';

/**
 * The public fields of `after` that differ from `before`. Rows are compared by ref: a list is changed when
 * rows came, went or moved, and a new row's fields are changed where they differ from their defaults.
 */
export function findChanges(before: Node, after: Place): Place[] {
  const changes: Place[] = [];
  compare(before, after, changes);
  return changes;
}

function compare(before: Node, after: Place, changes: Place[]): void {
  const { shape, node } = after;
  if (before === node || shape.private) return;

  if (node instanceof ListNode) {
    compareRows(before instanceof ListNode ? before : new ListNode([], [], -1), after, changes);
  } else if (node instanceof ObjectNode) {
    compareFields(before, after, changes);
  } else if (!isSameScalar(shape, before ?? null, node)) {
    changes.push(after);
  }
}

function compareFields(before: Node, after: Place, changes: Place[]): void {
  const shape = after.shape as ObjectShape;
  const { layout, children, notes } = after.node as ObjectNode;
  const fits =
    before instanceof ObjectNode && (shape.rest ? before.layout.keys : shape.layouts.includes(before.layout));
  const old = fits ? before : (cast(shape, null, undefined, {}) as ObjectNode);
  const found = changes.length;
  layout.fields.forEach((field, slot) => {
    const was = field.isKey ? (old.child(field.name) ?? blankKey(field.shape)) : old.children[slot];
    if (was !== children[slot])
      compare(was, new Place(field.shape, children[slot], after, field.name), changes);
  });
  if (changes.length === found && !notes?.present !== !old.notes?.present) changes.push(after);
}

function compareRows(before: ListNode, after: Place, changes: Place[]): void {
  const { rows, refs } = after.node as ListNode;
  const { item } = after.shape as ListShape;
  if (refs.length !== before.refs.length || refs.some((ref, index) => ref !== before.refs[index])) {
    changes.push(after);
  }

  let fresh: Node;
  rows.forEach((row, index) => {
    let old = before.rows[before.indexOf(refs[index], index)];
    if (old === undefined && item.type === 'scalar') return;
    if (old === undefined) old = fresh ??= cast(item, undefined, undefined, {});
    if (old !== row) compare(old, new Place(item, row, after, index), changes);
  });
}
