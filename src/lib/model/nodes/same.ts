import type { Shape } from '../definition/shape.js';
import { inputOf, Typed, valueOf, type Node } from './node.js';

/**
 * Whether two scalars are the same to the person who fills in the form: they look the same in a control, or they spell
 * one value, as `1,50` and `1.5` do. Changes, merges and replies all go by this. A field that is not there is blank.
 */
export function isSameScalar(shape: Shape, a: Node, b: Node): boolean {
  if (a === b) return true;
  if (a instanceof File && b instanceof File)
    return a.name === b.name && a.size === b.size && a.type === b.type;
  const kind = shape.type === 'scalar' ? shape.kind : undefined;
  if (kind === 'boolean' && a === undefined) return textOf(b ?? false) === 'false';
  if (textOf(a) === textOf(b)) return true;
  return kind !== 'json' && isCast(a) && isCast(b) && textOf(valueOf(a)) === textOf(valueOf(b));
}

/** What a scalar's control holds, in a form that outlives the trip to the page and back. */
export function textOf(node: Node): string {
  const input = inputOf(node) ?? '';
  if (typeof input === 'string') return input.includes('\r') ? input.replace(/\r\n?/g, '\n') : input;
  if (input instanceof Date) return input.toJSON() ?? '';
  return String(input);
}

const isCast = (node: Node): boolean => !(node instanceof Typed && node.miscast);
