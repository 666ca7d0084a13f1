import { cast } from '../../model/cast/tree.js';
import { holds, shapesAt, tagNamesOf } from '../../model/definition/holds.js';
import {
  isAcceptance,
  type Description,
  type ListShape,
  type ObjectShape,
  type ScalarShape,
  type Shape
} from '../../model/definition/shape.js';
import { withoutDrawn } from '../../model/form/drawn.js';
import type { Surroundings } from '../../model/form/root.js';
import type { Constraints, Outline, Part } from '../../wire/outline.js';
import { encode } from './encode.js';
import { kindsAt } from './outline-kinds.js';

const constant = new WeakMap<Description, Outline>();

/**
 * What the page needs to know of a definition. A field that several branches of a union have is one part,
 * since it is one control, unless it is of another kind in each.
 */
export function outlineOf({ description, timeZone }: Surroundings): Outline {
  const known = constant.get(description);
  if (known) return known;

  const outliner = new Outliner(timeZone);
  outliner.add([description.root]);
  // A default in a row may be a function, and is read in the form's zone.
  const hasStart = (shape: Shape): boolean => shape.start !== undefined;
  if (!holds(description.root, (shape) => shape.type === 'list' && holds(shape.item, hasStart)))
    constant.set(description, outliner.parts);
  return outliner.parts;
}

/** What ties a part to the other kinds of its name. */
type Alternative = Pick<Part, 'or' | 'when'>;

class Outliner {
  readonly parts: Outline = [];
  readonly #ids = new Map<Shape, number>();
  readonly #positions = new Map<string, number>();

  constructor(private readonly timeZone: string | undefined) {}

  /** The position of the one part for all these shapes. */
  add(candidates: Shape[], alternative?: Alternative): number {
    const shapes = [...new Set(candidates)];
    const signature = JSON.stringify([shapes.map((shape) => this.#idOf(shape)), alternative]);
    const known = this.#positions.get(signature);
    if (known !== undefined) return known;

    const part: Part = { kind: kindOf(shapes), ...accessOf(shapes), ...alternative };
    const position = this.parts.push(part) - 1;
    this.#positions.set(signature, position);
    if (part.kind === 'object') this.#fillObject(part, shapes as ObjectShape[]);
    else if (part.kind === 'list') this.#fillList(part, shapes as ListShape[]);
    else fillScalar(part, shapes[0] as ScalarShape);
    return position;
  }

  #idOf(shape: Shape): number {
    return this.#ids.get(shape) ?? this.#ids.set(shape, this.#ids.size).size - 1;
  }

  #fillObject(part: Part, objects: ObjectShape[]): void {
    const names = new Set(objects.flatMap((object) => [...object.slots.keys()]));
    part.fields = Object.fromEntries([...names].map((name) => [name, this.#addField(objects, name)]));
    const rests = objects.flatMap((object) => object.rest ?? []);
    if (rests.length) part.rest = this.add(rests);
    if (objects[0].tuple) part.tuple = true;
    const tags = new Set(objects.flatMap(tagNamesOf));
    if (tags.size) part.tags = [...tags];
  }

  #addField(objects: ObjectShape[], name: string): number {
    const kinds = objects.length === 1 ? kindsAt(objects[0], name) : [];
    if (kinds.length < 2) return this.add(objects.flatMap((object) => shapesAt(object, name)));
    return kinds.reduceRight<number | undefined>(
      (or, { shapes, when }) => this.add(shapes, or === undefined ? { when } : { when, or }),
      undefined
    )!;
  }

  #fillList(part: Part, lists: ListShape[]): void {
    const items = lists.map((list) => list.item);
    part.item = this.add(items);
    const start = cast(items[0], undefined, undefined, { timeZone: this.timeZone });
    const undrawn = withoutDrawn(items[0], start);
    part.start = encode(items[0], start);
    if (undrawn !== start) part.undrawnStart = encode(items[0], undrawn);
    if (lists[0].key) part.key = lists[0].key;
    if (items[0].type !== 'scalar') return;
    part.kind = 'group';
    const { type, constraints } = this.parts[part.item];
    if (type === 'file') {
      part.type = type;
      part.constraints = constraints?.accept ? { accept: constraints.accept } : {};
    }
  }
}

function fillScalar(part: Part, shape: ScalarShape): void {
  if (part.kind === 'boolean' || part.kind === 'file') part.type = part.kind === 'file' ? 'file' : 'checkbox';
  if (!part.readonly) part.constraints = constraintsOf(shape);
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

function constraintsOf(shape: ScalarShape): Constraints {
  const { kind, blank, constraints } = shape;
  const mayBeUnticked = kind === 'boolean' && !isAcceptance(shape);
  return blank === 'required' && !mayBeUnticked ? { required: true, ...constraints } : constraints;
}
