import { isInRange } from '../definition/safe-range.js';
import type { Shape } from '../definition/shape.js';
import { ObjectNode, type Node } from '../form/node.js';
import type { Place } from '../form/place.js';

// A live check wants to hear only of problems. It can pass over a row that is sure to have none, unless a
// refinement is waiting for that row's data.

/** Whether a row is sure to pass, and has no rule or refinement to run. */
export function isSafeRow(shape: Shape, node: Node): boolean {
  if (shape.type === 'scalar') return isInRange(shape.safe, node);
  if (!(node instanceof ObjectNode) || node.aside || shape.blank !== 'required') return false;
  const { fields, rules } = node.layout;
  if (hasParser(shape, node) || shape.rules.length || rules.length) return false;

  for (let slot = 0; slot < fields.length; slot++) {
    const { shape, active } = fields[slot];
    if (active && !(shape.type === 'scalar' && isInRange(shape.safe, node.children[slot]))) return false;
  }
  return true;
}

/** Whether the schema of this place, or of one above it, looks at the data of its children. */
export function isDataRead({ shape, node, parent }: Place): boolean {
  return hasParser(shape, node) || (parent !== undefined && isDataRead(parent));
}

function hasParser(shape: Shape, node: Node): boolean {
  return shape.parser !== undefined || (node instanceof ObjectNode && node.layout.parsers.length > 0);
}
