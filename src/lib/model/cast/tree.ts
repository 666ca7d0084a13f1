import type { Rows } from '../../wire/tree.js';
import { enforce, type Limits } from '../limits.js';
import { inputOf, ListNode, ObjectNode, Ready, UNANSWERED, valueOf, type Node } from '../form/node.js';
import type { Field, Layout, ListShape, ObjectShape, ScalarShape, Shape } from '../definition/shape.js';
import { assignRefs, postedRefs } from './refs.js';
import { castScalar, type ScalarOptions } from './scalar.js';

export interface CastOptions extends ScalarOptions {
  readonly castPrivate?: boolean;
  /** Given when the input comes from a request. */
  readonly limits?: Limits;
}

type Fields = Readonly<Record<string, unknown>>;

/**
 * Lays an input over what a field holds. The walk follows the shape, so unknown keys are never looked at.
 * What the input leaves out stays as it is in `base`, or starts from its default when there is no base.
 */
export function cast(shape: Shape, input: unknown, base: Node, options: CastOptions): Node {
  return new Caster(options).field(shape, input, base, true);
}

/** The layout that an object has once the input is laid over it. */
export function chooseLayout(shape: ObjectShape, input: Fields, base: Node, options: CastOptions): Layout {
  return new Caster(options).layout(shape, input, base instanceof ObjectNode ? base : undefined);
}

class Caster {
  readonly #options: CastOptions;
  readonly #keys: (string | number)[] = [];
  #rows = 0;
  #fields = 0;
  #privateValues = 0;

  constructor(options: CastOptions) {
    this.#options = options;
  }

  /** `needed` is whether an object has to exist even if it is recursive and nothing was given for it. */
  field(shape: Shape, input: unknown, base: Node, needed: boolean): Node {
    if (shape.private && input !== undefined) {
      if (!this.#options.castPrivate) input = undefined;
      else if (input !== null && !(shape.type === 'scalar' && shape.computed)) this.#privateValues++;
    }
    if (input instanceof Ready) return input.node;
    if (input === undefined) {
      if (base !== undefined && !(base === null && needed && shape.type === 'object')) return base;
      if (shape.start) {
        const options = { timeZone: this.#options.timeZone, stored: true, castPrivate: true };
        return new Caster(options).field(shape, shape.start() ?? null, undefined, needed);
      }
    }
    if (shape.type === 'scalar') {
      if (input === null && this.#options.stored && mayBeUnanswered(shape)) return UNANSWERED;
      return input === base && input != null ? base : castScalar(shape, input ?? null, this.#options);
    }
    return shape.type === 'object'
      ? this.#object(shape, input, base instanceof ObjectNode ? base : undefined, needed)
      : this.#list(shape, input, base instanceof ListNode ? base : undefined);
  }

  layout(shape: ObjectShape, input: Fields | null, base: ObjectNode | undefined): Layout {
    if (shape.layouts.length === 1) return shape.layouts[0];
    return shape.layouts.find(({ when, fields }) =>
      when.every(({ slot, values }) => values.includes(valueOf(this.#slot(fields[slot], slot, input, base))))
    )!;
  }

  #object(shape: ObjectShape, input: unknown, base: ObjectNode | undefined, needed: boolean): Node {
    const given = typeof input === 'object' && input !== null;
    if (!given && !needed && (shape.recursive || shape.private)) return null;

    // An optional object that is absent starts blank: defaults inside it would make it present.
    const cleared = input === null || (input === undefined && !base && shape.blank !== 'required');
    const fields = given ? (input as Fields) : cleared && !shape.private ? null : {};
    const layout = this.layout(shape, fields, base);
    this.#spend(0, layout.fields.length);

    // An object in which nothing changes stays the same node, which spares memory and later comparisons.
    const old = base?.layout === layout ? base.children : undefined;
    let children = old ? undefined : new Array<Node>(layout.fields.length);
    for (let slot = 0; slot < layout.fields.length; slot++) {
      const child = this.#slot(layout.fields[slot], slot, fields, base);
      if (!children && child === old![slot]) continue;
      children ??= old!.slice();
      children[slot] = child;
    }
    return children ? new ObjectNode(layout, children, base && shelfFor(layout, base)) : base;
  }

  #slot(
    { name, shape, active }: Field,
    slot: number,
    input: Fields | null,
    base: ObjectNode | undefined
  ): Node {
    let value = input && input[name];
    // `constructor`, `toString` and their like are inherited by every input.
    if (typeof value === 'function' || (input === null && shape.private)) value = undefined;

    const isSameField = !base || base.layout.fields[slot].shape === shape;
    const old = isSameField ? base?.children[slot] : this.#carryOver(base, slot, shape);
    if (shape.type === 'scalar') return this.field(shape, value, old, false);

    this.#keys.push(name);
    const node = this.field(shape, value, old, active && shape.blank === 'required');
    this.#keys.pop();
    return node;
  }

  /** Moves what was entered under one branch of a union to the field of the same name in another. */
  #carryOver(base: ObjectNode, slot: number, to: Shape): Node {
    const { shape } = base.layout.fields[slot];
    const from = shape.private === to.private ? { shape, node: base.children[slot] } : base.shelf?.get(slot);
    if (!from || from.shape === to) return from?.node;
    const options = { ...this.#options, castPrivate: to.private };
    const input = toInput(from.shape, from.node, to.private, to.sensitive);
    return input === undefined ? undefined : new Caster(options).field(to, input, undefined, false);
  }

  #list(shape: ListShape, input: unknown, base: ListNode | undefined): ListNode {
    const posted = isRows(input) ? input : undefined;
    const inputs = posted?.rows ?? rowInputs(shape, input);
    if (!inputs) return base ?? new ListNode([], [], -1);
    this.#spend(inputs.length, 0);

    const refs = posted
      ? postedRefs(posted, base)
      : assignRefs(shape, inputs, base, this.#options.stored ? this.#keys : undefined);
    const privateValues = this.#privateValues;
    const rows = new Array<Node>(inputs.length);
    let nextRef = base?.nextRef ?? -1;
    for (let index = 0; index < rows.length; index++) {
      const ref = refs[index];
      if (typeof ref === 'number' && ref <= nextRef) nextRef = ref - 1;
      this.#keys.push(index);
      rows[index] = this.field(shape.item, inputs[index], base?.rows[base.indexOf(ref, index)], true);
      this.#keys.pop();
    }

    if (this.#options.stored && this.#keys.length && this.#privateValues > privateValues)
      this.#needKey(shape);
    return new ListNode(rows, refs, nextRef);
  }

  #needKey(shape: ListShape): void {
    if (shape.key || shape.private) return;
    const path = this.#keys.map((key) => (typeof key === 'number' ? '*' : key)).join('.');
    throw new Error(
      `The rows of "${path}" get private values from \`initial\`, so each must be tied to its stored row. ` +
        `Add keys: { '${path}': 'id' } to defineForm, naming the field that identifies a row.`
    );
  }

  #spend(rows: number, fields: number): void {
    const { limits } = this.#options;
    if (!limits || !(rows || fields)) return;
    const depth = this.#keys.length + 1;
    if ((this.#rows += rows) > limits.rows) enforce(limits, 'rows', this.#rows);
    if ((this.#fields += fields) > limits.fields) enforce(limits, 'fields', this.#fields);
    if (depth > limits.depth) enforce(limits, 'depth', depth);
  }
}

/** The base's shelf, with what the layout has no place for: private values where it has public fields, and the reverse. */
function shelfFor(layout: Layout, base: ObjectNode): ObjectNode['shelf'] {
  if (layout === base.layout) return base.shelf;
  const shelf = new Map(base.shelf);
  base.layout.fields.forEach(({ shape }, slot) => {
    if (shape.private !== layout.fields[slot].shape.private)
      shelf.set(slot, { shape, node: base.children[slot] });
  });
  return shelf;
}

function mayBeUnanswered(shape: ScalarShape): boolean {
  return shape.kind === 'boolean' && shape.blank === 'null' && !shape.private;
}

function isRows(input: unknown): input is Rows {
  return Array.isArray((input as Rows | null)?.rows);
}

/** The rows in an input, or `undefined` when it is nothing that a list can take. */
function rowInputs({ item }: ListShape, input: unknown): readonly unknown[] | undefined {
  if (Array.isArray(input)) return input;
  if (input == null || (typeof input === 'string' && !input.trim())) return [];
  return item.type === 'scalar' ? [input] : undefined;
}

/** The input that would give this node, less what must not move to a field with other access. */
function toInput(shape: Shape, node: Node, withPrivate: boolean, withSensitive: boolean): unknown {
  if ((shape.private && !withPrivate) || (shape.sensitive && !withSensitive)) return undefined;
  if (node instanceof ListNode) {
    const rows = node.rows.map((row) => toInput((shape as ListShape).item, row, withPrivate, withSensitive));
    return { rows, refs: node.refs };
  }
  if (!(node instanceof ObjectNode)) return inputOf(node) ?? undefined;
  return Object.fromEntries(
    node.layout.fields.map((field, slot) => [
      field.name,
      toInput(field.shape, node.children[slot], withPrivate, withSensitive)
    ])
  );
}
