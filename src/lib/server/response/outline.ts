import { cast } from '../../model/cast/tree.js';
import type { Surroundings } from '../../model/form/root.js';
import type { ListShape, ObjectShape, ScalarShape, Shape } from '../../model/definition/shape.js';
import type { Constraints, Outline, Part } from '../../wire/outline.js';
import { encode } from './encode.js';

/**
 * What the page needs to know of a definition. A field that several branches of a union have is one part,
 * since it is one control.
 */
export function outlineOf({ description, timeZone }: Surroundings): Outline {
  const outline: Outline = [];
  const ids = new Map<Shape, number>();
  const positions = new Map<string, number>();
  const idOf = (shape: Shape): number => ids.get(shape) ?? ids.set(shape, ids.size).size - 1;

  function add(candidates: Shape[]): number {
    const shapes = [...new Set(candidates)];
    const signature = shapes.map(idOf).join();
    const known = positions.get(signature);
    if (known !== undefined) return known;

    const position = outline.length;
    const part: Part = { kind: kindOf(shapes), ...accessOf(shapes) };
    positions.set(signature, position);
    outline.push(part);

    if (part.kind === 'object') {
      const layouts = (shapes.filter((shape) => shape.type === 'object') as ObjectShape[]).flatMap(
        (s) => s.layouts
      );
      const fields = new Map<string, Shape[]>();
      for (const { name, shape } of layouts.flatMap((layout) => layout.fields)) {
        fields.set(name, [...(fields.get(name) ?? []), shape]);
      }
      part.fields = Object.fromEntries([...fields].map(([name, alike]) => [name, add(alike)]));
    } else if (part.kind === 'list') {
      const items = (shapes.filter((shape) => shape.type === 'list') as ListShape[]).map((list) => list.item);
      part.item = add(items);
      part.start = encode(items[0], cast(items[0], undefined, undefined, { timeZone }));
      if (items[0].type === 'scalar') part.kind = 'group';
      const { type, constraints } = outline[part.item];
      if (type === 'file' && part.kind === 'group') {
        part.type = type;
        part.constraints = constraints?.accept ? { accept: constraints.accept } : {};
      }
    } else {
      if (part.kind === 'boolean' || part.kind === 'file')
        part.type = part.kind === 'file' ? 'file' : 'checkbox';
      if (!part.readonly) part.constraints = constraintsOf(shapes[0] as ScalarShape);
    }
    return position;
  }

  add([description.root]);
  return outline;
}

function kindOf(shapes: Shape[]): Part['kind'] {
  const kinds = shapes.map((shape) => (shape.type === 'scalar' ? scalarKind(shape) : shape.type));
  return shapes[0].type !== 'scalar' || kinds.every((kind) => kind === kinds[0]) ? kinds[0] : 'text';
}

function scalarKind({ kind, members }: ScalarShape): Part['kind'] {
  if (kind === 'choice') return members.every((member) => typeof member === 'number') ? 'number' : 'text';
  if (kind === 'dateTime') return 'date';
  return kind === 'bigint' || kind === 'day' || kind === 'time' ? 'text' : kind;
}

function accessOf(shapes: Shape[]): Pick<Part, 'readonly' | 'sensitive'> {
  if (shapes.every((shape) => shape.private)) {
    return {
      readonly: shapes.some((shape) => shape.type === 'scalar' && shape.computed) ? 'computed' : 'private'
    };
  }
  return shapes.some((shape) => shape.sensitive) ? { sensitive: true } : {};
}

function constraintsOf({ kind, blank, members, constraints }: ScalarShape): Constraints {
  const mayBeUnticked = kind === 'boolean' && !(members.length === 1 && members[0]);
  return blank === 'required' && !mayBeUnticked ? { required: true, ...constraints } : constraints;
}
