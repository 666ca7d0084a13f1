import { LONGEST_NEW_KEY } from '../../wire/request.js';
import type { Field, Layout, ObjectShape, Shape } from '../definition/shape.js';
import { Refusal } from '../limits.js';
import { isBlankField, isComplete, type Node } from '../nodes/node.js';
import { isBlank } from '../text/invisible.js';
import type { CastOptions, Fields } from './options.js';

// A record is an object with a layout of its own, in which each key is a field. A key that is blank stays in it
// as an inactive field, so that the page is told to keep it blank.

/** The record's layout with a field for each key of the input. */
export function withKeys(
  shape: ObjectShape,
  old: Layout | undefined,
  input: Fields | null,
  { fromPage }: CastOptions
): Layout {
  const layout = old ?? { ...shape.layouts[0], keys: shape.slots };
  const added = Object.keys(input ?? {}).filter(
    (key) => !layout.keys!.has(key) && key !== '__proto__' && input![key] !== undefined
  );
  if (!added.length) return layout;
  if (fromPage && added.some((key) => key.length > LONGEST_NEW_KEY))
    throw new Refusal(`The form has a key of more than ${LONGEST_NEW_KEY} characters.`, 413);

  const fields = layout.fields.concat(
    added.map((name): Field => ({ name, shape: shape.rest!, active: false, isKey: true }))
  );
  return { ...layout, fields, keys: new Map(fields.map(({ name }, slot) => [name, slot])) };
}

interface RecordChange {
  children: readonly Node[];
  /** What the record held before, in the same slots. */
  old: readonly Node[];
  /** The record's input, if that comes from the app. */
  given: Fields | null;
}

/** The layout in which just those keys are active that the record now has. */
export function withPresence(layout: Layout, { children, old, given }: RecordChange): Layout {
  let fields: Field[] | undefined;
  layout.fields.forEach((field, slot) => {
    if (!field.isKey || children[slot] === old[slot]) return;
    const isStated =
      slot >= old.length && given !== null && isValue(field.shape, children[slot], given[field.name]);
    const active = isStated || hasContent(field.shape, children[slot]);
    if (active !== field.active) (fields ??= [...layout.fields])[slot] = { ...field, active };
  });
  return fields ? { ...layout, fields } : layout;
}

/** A key's `false` is a value: it is `null` that stands for no key. */
export function hasContent(shape: Shape, node: Node): boolean {
  return node === false || !isBlankField(shape, node);
}

/** Whether the app's blank, such as `null` or `[]`, is a value that the key may have. */
function isValue(shape: Shape, node: Node, input: unknown): boolean {
  if (input === null)
    return shape.blank === 'null' || (shape.type === 'scalar' && Boolean(shape.whole?.takesNull));
  return input === '' ? shape.blank === 'empty' : shape.type !== 'scalar' && isComplete(shape, node);
}

/** Whether an input says nothing. What is nested too deeply to tell is left for the limits to refuse. */
export function isBlankInput(input: unknown, depth = 0): boolean {
  if (typeof input === 'string') return isBlank(input);
  if (typeof input !== 'object' || input === null) return input == null || (input === false && depth > 0);
  if (input instanceof File) return !input.name && !input.size;
  if (Array.isArray(input)) return input.length === 0;
  const isPlain = Object.getPrototypeOf(input) === Object.prototype || Object.getPrototypeOf(input) === null;
  return isPlain && depth < 32 && Object.values(input).every((member) => isBlankInput(member, depth + 1));
}
