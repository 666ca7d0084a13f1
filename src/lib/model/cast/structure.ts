import { isSame, type Rows } from '../../wire/tree.js';
import type { ListShape, ObjectShape } from '../definition/shape.js';
import { inputOf, type ListNode } from '../nodes/node.js';
import { isBlank } from '../text/invisible.js';
import type { CastOptions } from './options.js';

// Whether an input has the structure of an object or a list, and how it gets one.

export function isRows(input: unknown): input is Rows {
  return Array.isArray((input as Rows | null)?.rows);
}

const isNothing = (input: unknown): boolean => input == null || (typeof input === 'string' && isBlank(input));

/** The rows in an input, or `undefined` when it is nothing that a list can take. */
export function rowInputs({ item }: ListShape, input: unknown): readonly unknown[] | undefined {
  if (Array.isArray(input)) return input;
  if (isRows(input)) return input.rows;
  if (isNothing(input)) return [];
  return item.type === 'scalar' ? [input] : undefined;
}

/** Whether casting the input as this object would lose some of it. */
export function misfits({ tuple, slots }: ObjectShape, input: unknown): boolean {
  if (isNothing(input) || input!.constructor === Object) return false;
  if (Array.isArray(input)) return input.length > (tuple ? slots.size : 0);
  return typeof input !== 'object' || input instanceof Date || input instanceof Map || input instanceof Set;
}

/** What a preprocessed object's function makes of an input that is no object, such as JSON text. */
export function unfoldObject(shape: ObjectShape, input: unknown): unknown {
  const unfolded = misfits(shape, input) ? shape.unfold!(input) : undefined;
  return typeof unfolded === 'object' && unfolded !== null ? unfolded : input;
}

/** What a preprocessed list's function makes of an input that is no list, such as the text `a,b`. */
export function unfoldList(
  shape: ListShape,
  input: unknown,
  base: ListNode | undefined,
  { fromPage }: CastOptions
): unknown {
  let lone = input;
  if (Array.isArray(input) || isRows(input)) {
    // One control that holds the whole list posts it as one row.
    const rows = rowInputs(shape, input)!;
    const isEdited = rows.length === 1 && !base?.rows.some((row) => isSame(inputOf(row), rows[0]));
    if (!fromPage || !isEdited || typeof rows[0] !== 'string') return input;
    lone = rows[0];
  }
  const unfolded = isNothing(lone) ? undefined : shape.unfold!(lone);
  const isSameRow = Array.isArray(unfolded) && unfolded.length === 1 && unfolded[0] === lone;
  return Array.isArray(unfolded) && !isSameRow ? unfolded : input;
}
