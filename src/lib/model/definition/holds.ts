import type { ListShape, Shape } from './shape.js';

/** The shapes right beneath one, in any branch. */
export function partsOf(shape: Shape): Shape[] {
  if (shape.type === 'scalar') return [];
  if (shape.type === 'list') return [shape.item];
  const fields = shape.layouts.flatMap((layout) => layout.fields.map((field) => field.shape));
  return [...new Set(shape.rest ? [...fields, shape.rest] : fields)];
}

/** The shapes that a name has in the branches of an object. `*` gives those of a list's rows. */
export function shapesAt(shape: Shape, name: string): Shape[] {
  if (shape.type !== 'object') return partsOf(shape);
  const slot = shape.slots.get(name);
  if (slot === undefined) return shape.rest ? [shape.rest] : [];
  return [...new Set(shape.layouts.map((layout) => layout.fields[slot].shape))];
}

/** Whether the shape, or one at any depth beneath it, passes the test. */
export function holds(shape: Shape, test: (shape: Shape) => boolean): boolean {
  const found = new Set([shape]);
  for (const next of found) {
    if (test(next)) return true;
    for (const part of partsOf(next)) found.add(part);
  }
  return false;
}

/** For a description that is complete, and so will not change. */
export function remembered(test: (shape: Shape) => boolean): (shape: Shape) => boolean {
  const known = new WeakMap<Shape, boolean>();
  return (shape) => known.get(shape) ?? known.set(shape, holds(shape, test)).get(shape)!;
}

export const holdsPrivate = remembered((shape) => shape.private);

export const holdsSensitive = remembered(
  (shape) => shape.sensitive || (shape.type === 'scalar' && Boolean(shape.redact))
);

export const holdsRules = remembered(
  (shape) =>
    shape.rules.length > 0 ||
    (shape.type === 'scalar' && shape.inside !== undefined) ||
    (shape.type === 'object' && shape.layouts.some(({ rules }) => rules.length))
);

export const holdsList = remembered((shape) => shape.type === 'list');

export const holdsRecord = remembered((shape) => shape.type === 'object' && shape.rest !== undefined);

/** What decides how a field travels. Input cannot move from one structure to another. */
export function structureOf(shape: Shape): 'scalar' | 'json' | 'list' | 'object' | 'tuple' {
  if (shape.type === 'scalar') return shape.kind === 'json' ? 'json' : 'scalar';
  return shape.type === 'object' && shape.tuple ? 'tuple' : shape.type;
}

/** The names of a union's tags, the outermost first. Any other shape has none. */
export function tagNamesOf(shape: Shape): string[] {
  if (shape.type !== 'object' || shape.layouts.length < 2) return [];
  return [...new Set(shape.layouts.flatMap(({ when, fields }) => when.map(({ slot }) => fields[slot].name)))];
}

/** Whether one group of controls can hold a field: it is a scalar, or a list of them. */
export function isSingle(shape: Shape): boolean {
  return (shape.type === 'list' ? shape.item : shape).type === 'scalar';
}

/** Whether the rows of a list have a key that no user can type. */
export function hasPrivateKey({ key, item }: ListShape): boolean {
  return key !== undefined && shapesAt(item, key).every((field) => field.private);
}
