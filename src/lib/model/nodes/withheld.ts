import type { Shape } from '../definition/shape.js';
import { WithheldText, type Node } from './node.js';

/** Whether the page must not get a field's value: any at all, or the one that it holds. */
export function isWithheld(shape: Shape, node?: Node): boolean {
  if (shape.sensitive) return true;
  if (shape.type !== 'scalar' || shape.kind === 'opaque') return false;
  return shape.kind === 'file' || node instanceof WithheldText || node instanceof File;
}

/** Whether the page is never told what a field holds: it is withheld, or all of its rows are. */
export function isAllWithheld(shape: Shape): boolean {
  return isWithheld(shape) || (shape.type === 'list' && isWithheld(shape.item));
}
