import { isInRange } from '../definition/safe-range.js';
import type { Field, ScalarShape, Shape } from '../definition/shape.js';
import type { Place } from '../form/place.js';
import { ObjectNode, type Node } from '../nodes/node.js';

/** Whether a field or row is sure to pass as it is, and has no rule or refinement to run. Most of a large form is. */
export function isSafe(shape: Shape, node: Node): boolean {
  if (shape.type === 'scalar') return isSafeScalar(shape, node);
  if (shape.type === 'list' || !shape.isBare || shape.rules.length) return false;
  if (!(node instanceof ObjectNode) || node.notes) return false;

  const { fields } = node.layout;
  for (let slot = 0; slot < fields.length; slot++) {
    const { shape } = fields[slot];
    if (shape.type !== 'scalar' || !isSafeScalar(shape, node.children[slot])) return false;
  }
  return true;
}

function isSafeScalar({ safe, passes }: ScalarShape, node: Node): boolean {
  return safe ? isInRange(safe, node) : passes !== undefined && typeof node !== 'object' && passes(node);
}

/** Whether a row is a bare object of scalars, to which zod would do nothing but hand each of them back. */
export function isFlat(shape: Shape, node: Node): boolean {
  if (shape.type !== 'object' || !shape.isBare || shape.rest) return false;
  return node instanceof ObjectNode && !node.notes && node.layout.fields.every(isScalar);
}

const isScalar = ({ shape }: Field): boolean => shape.type === 'scalar';

/** Whether no refinement, transform or wrapper waits for the data or the issues of a container's children. */
export function isUnwatched({ shape, parent }: Place): boolean {
  return shape.type !== 'scalar' && shape.isBare && (!parent || isUnwatched(parent));
}
