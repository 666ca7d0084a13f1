import {
  BLANK_VALUES,
  isAcceptance,
  type Handling,
  type Layout,
  type ListShape,
  type ObjectShape,
  type ScalarShape,
  type Shape
} from '../definition/shape.js';
import { Place } from '../form/place.js';
import {
  isBlankField,
  ListNode,
  notesOf,
  Typed,
  UNANSWERED,
  valueOf,
  type Node,
  type ObjectNode
} from '../nodes/node.js';
import type { Finding } from './findings.js';
import { isFlat, isSafe, isUnwatched } from './safe.js';

/** Stands for a row that is sure to pass, and whose data nobody wants. */
export const SKIPPED = Object.freeze({});

/** Stands for a flat row whose data nobody wants, and of which only some fields need a parse. */
export const FLAT = Object.freeze({});

/**
 * What zod is given for a form: each field's value, or what its blank stands for. In a union without a tag a blank is
 * left out, since what it stands for depends on the option.
 */
export class InputBuilder {
  /** What is wrong with fields that zod may not hand back to the check: a function or an option may drop them. */
  readonly findings: Finding[] = [];
  /** How many objects and lists it has made. */
  containers = 0;

  /** A check that wants no data can leave out the rows that zod need not see. */
  constructor(private readonly wantsData = true) {}

  build(place: Place, handling?: Handling): unknown {
    const { shape, node, parent } = place;
    if (shape.type === 'scalar') return this.#scalar(place, shape, handling);
    if (node === null || (parent && isAbsent(shape, node)))
      return handling === 'untagged' ? undefined : BLANK_VALUES[shape.blank];
    if (notesOf(node)?.asData) return undefined;

    const input = this.contents(place, handling);
    return handling === 'untagged' && isBlankField(shape, node) && !Object.keys(input).length
      ? undefined
      : input;
  }

  /** The input for an object or list, even a blank one. */
  contents(place: Place, outer?: Handling): object {
    const shape = place.shape as ObjectShape | ListShape;
    const node = place.node as ObjectNode | ListNode;
    const handling = shape.handling ?? outer;
    this.containers++;
    if (handling && node.notes?.unreadable) this.findings.push({ cause: 'unreadable', place });
    if (node instanceof ListNode) return this.#rows(place, node, handling);

    const input = node.notes?.extras ? extrasFor(node.layout, node.notes.extras) : {};
    const { fields } = node.layout;
    for (let slot = 0; slot < fields.length; slot++) {
      const { name, shape, active, tag, isKey } = fields[slot];
      if (!active) continue;
      // A tag or a key means the same to every option.
      const own = handling === 'untagged' && (tag || isKey) ? 'preprocessed' : handling;
      const value = this.#child(shape, node.children[slot], place, name, own);
      if (value !== undefined) input[name] = value;
      // zod would read a blank `constructor` or `valueOf` from the prototype.
      else if (name in input) Object.setPrototypeOf(input, null);
    }
    return (shape as ObjectShape).tuple ? Array.from({ ...input, length: fields.length }) : input;
  }

  #rows(list: Place, { rows }: ListNode, handling?: Handling): unknown[] {
    const { item } = list.shape as ListShape;
    const skips = !this.wantsData && isUnwatched(list);
    return rows.map((row, index) => {
      if (skips && isSafe(item, row)) return SKIPPED;
      return skips && isFlat(item, row) ? FLAT : this.#child(item, row, list, index, handling);
    });
  }

  /** Most fields hold a text or a number, which is its own input. */
  #child(shape: Shape, node: Node, parent: Place, key: string | number, handling?: Handling): unknown {
    const isPlain = typeof node === 'string' || typeof node === 'number';
    if (isPlain && !(shape as ScalarShape).computed) return node;
    return this.build(new Place(shape, node, parent, key), handling);
  }

  #scalar(place: Place, shape: ScalarShape, handling?: Handling): unknown {
    const { node } = place;
    if (node instanceof Typed && node.miscast) {
      const couldPass =
        shape.coerces || shape.kind === 'text' || shape.kind === 'json' || node.miscast.specific;
      if (handling && couldPass && !shape.catches) this.findings.push({ cause: 'miscast', place });
      return node.text;
    }
    if (notesOf(node)?.asData && shape.start?.parser) return undefined;
    const value = shape.computed ? place.draft : valueOf(node);
    if (!isLeftOut(shape, node, value))
      return value === false && handling === 'untagged' && shape.kind === 'boolean' ? undefined : value;

    if (handling === 'untagged') return node === UNANSWERED ? null : undefined;
    if (handling && shape.blank === 'required' && (shape.start || shape.coerces || shape.catches))
      this.findings.push({ cause: 'blank', place });
    return BLANK_VALUES[shape.blank];
  }
}

/** An optional list that may not be empty has no other way to be left out. */
function isAbsent(shape: ObjectShape | ListShape, node: Node): boolean {
  const mayBeAbsent = shape.blank !== 'required' && (shape.type === 'object' || shape.needsRows);
  return mayBeAbsent && isBlankField(shape, node);
}

/** Whether a scalar holds no value. An optional `z.literal(true)` has no other way to be left out than unticked. */
function isLeftOut(shape: ScalarShape, node: Node, value: unknown): boolean {
  if (value === null) return !(shape.whole?.takesNull && node !== null);
  return node === UNANSWERED || (value === false && shape.blank !== 'required' && isAcceptance(shape));
}

/** They were stored under one branch of a union, and another may be strict, or have a field of that name. */
function extrasFor(layout: Layout, extras: readonly (readonly [string, unknown])[]): Record<string, unknown> {
  const names = new Set(layout.fields.filter(({ active }) => active).map(({ name }) => name));
  return Object.fromEntries(layout.isLoose ? extras.filter(([name]) => !names.has(name)) : []);
}

/** Whether it is one of the things that a blank may stand for. */
export const isEmptyInput = (value: unknown): boolean => !value || (Array.isArray(value) && !value.length);
