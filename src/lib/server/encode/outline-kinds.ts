import { shapesAt, structureOf } from '../../model/definition/holds.js';
import type { Layout, ObjectShape, Shape } from '../../model/definition/shape.js';

/** The shapes of one name that travel alike, and the tags of the branches that have them. */
export interface Kind {
  shapes: Shape[];
  when: Record<string, string>[];
}

/** The kinds that a name has in the branches of an object. The last one travels where no branch has the name. */
export function kindsAt({ layouts, slots }: ObjectShape, name: string): Kind[] {
  const kinds: Kind[] = [];
  // The last layout is that of no branch.
  for (const layout of [layouts.at(-1)!, ...layouts.slice(0, -1)]) {
    const { shape, active } = layout.fields[slots.get(name)!];
    let kind = kinds.find(({ shapes }) => shapes.every((other) => travelAlike(shape, other, [])));
    if (!kind) kinds.unshift((kind = { shapes: [], when: [] }));
    if (!kind.shapes.includes(shape)) kind.shapes.push(shape);
    if (active && layout.when.length) kind.when.push(...tagTexts(layout));
  }
  return kinds;
}

function tagTexts({ when, fields }: Layout): Record<string, string>[] {
  return when.reduce<Record<string, string>[]>(
    (found, { slot, values }) =>
      found.flatMap((tags) => values.map((value) => ({ ...tags, [fields[slot].name]: String(value ?? '') }))),
    [{}]
  );
}

/** Whether one part can describe both. `assumed` has the pairs above, which a recursive schema meets again. */
function travelAlike(a: Shape, b: Shape, assumed: { a: Shape; b: Shape }[]): boolean {
  if (a === b || assumed.some((pair) => pair.a === a && pair.b === b)) return true;
  if (structureOf(a) !== structureOf(b)) return false;
  assumed.push({ a, b });
  if (a.type === 'list' && b.type === 'list') return travelAlike(a.item, b.item, assumed);
  if (a.type !== 'object' || b.type !== 'object') return true;
  if (a.tuple && a.slots.size !== b.slots.size) return false;
  if (!a.rest !== !b.rest || (a.rest && !travelAlike(a.rest, b.rest!, assumed))) return false;

  return [...a.slots.keys(), ...b.slots.keys()].every((name) => {
    const shapes = [...shapesAt(a, name), ...shapesAt(b, name)];
    return shapes.every((one) => shapes.every((other) => travelAlike(one, other, assumed)));
  });
}
