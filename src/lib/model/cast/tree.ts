import type { RowRef, Rows } from '../../wire/tree.js';
import { enforce, Refusal, type Limits } from '../limits.js';
import { inputOf, ListNode, ObjectNode, valueOf, type Node } from '../node.js';
import type { Field, Layout, ListShape, ObjectShape, Shape } from '../shape.js';
import { castScalar, type ScalarOptions } from './scalar.js';

export interface CastOptions extends ScalarOptions {
  readonly castPrivate?: boolean;
  /** Given when the input comes from a request. */
  readonly limits?: Limits;
}

type Fields = Readonly<Record<string, unknown>>;

/** A row's ref is repeated in the ref of every field beneath it, so a long one would multiply. */
const LONGEST_UNKNOWN_REF = 200;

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
    if (input === undefined) {
      if (base !== undefined && !(base === null && needed && shape.type === 'object')) return base;
      if (shape.start) {
        const options = { timeZone: this.#options.timeZone, stored: true, castPrivate: true };
        return new Caster(options).field(shape, shape.start() ?? null, undefined, needed);
      }
    }
    if (shape.type === 'scalar') {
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
      if (children || child !== old![slot]) (children ??= old!.slice())[slot] = child;
    }
    return children ? new ObjectNode(layout, children) : base;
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

    let old = base?.children[slot];
    const oldShape = base?.layout.fields[slot].shape ?? shape;
    if (oldShape !== shape) old = this.#carryOver(oldShape, old, shape);
    if (shape.type === 'scalar') return this.field(shape, value, old, false);

    this.#keys.push(name);
    const node = this.field(shape, value, old, active && shape.blank === 'required');
    this.#keys.pop();
    return node;
  }

  /** Moves what was entered under one branch of a union to the field of the same name in another. */
  #carryOver(from: Shape, node: Node, to: Shape): Node {
    if (from.private !== to.private) return undefined;
    const options = { ...this.#options, castPrivate: to.private };
    const input = toInput(from, node, to.private, to.sensitive);
    return input === undefined ? undefined : new Caster(options).field(to, input, undefined, false);
  }

  #list(shape: ListShape, input: unknown, base: ListNode | undefined): ListNode {
    const posted = isRows(input) ? input : undefined;
    const inputs = posted?.rows ?? rowInputs(shape, input);
    if (!inputs) return base ?? new ListNode([], [], -1);
    this.#spend(inputs.length, 0);

    const refs = posted ? postedRefs(posted, base) : this.#assignRefs(shape, inputs, base);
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

  /** Refs for rows that came without any. A row is known again by its key, and a scalar row by its value. */
  #assignRefs({ key, item }: ListShape, inputs: readonly unknown[], base: ListNode | undefined): RowRef[] {
    if (!key && !base) return inputs.map((_, index) => index);

    const byValue = new Map(
      item.type === 'scalar' ? base?.rows.map((row, i) => [String(row), base.refs[i]]) : []
    );
    const taken = new Set<RowRef>();
    let nextRef = base?.nextRef ?? -1;
    return inputs.map((input, index) => {
      const id = key ? (input as Fields | null)?.[key] : input;
      const text = id == null || (typeof id === 'object' && !this.#options.stored) ? undefined : String(id);
      let ref = key || text === undefined ? text : byValue.get(text);
      if (ref !== undefined && taken.has(ref) && this.#options.stored) {
        throw new Error(`Two rows of "${this.#keys.join('.')}" have the key "${ref}". Keys must be unique.`);
      }
      if (ref === undefined || taken.has(ref) || base?.indexOf(ref) === -1) ref = base ? nextRef-- : index;
      taken.add(ref);
      return ref;
    });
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

function isRows(input: unknown): input is Rows {
  return Array.isArray((input as Rows | null)?.rows);
}

/** The rows in an input, or `undefined` when it is nothing that a list can take. */
function rowInputs({ item }: ListShape, input: unknown): readonly unknown[] | undefined {
  if (Array.isArray(input)) return input;
  if (input == null || (typeof input === 'string' && !input.trim())) return [];
  return item.type === 'scalar' ? [input] : undefined;
}

function postedRefs({ rows, refs }: Rows, base: ListNode | undefined): RowRef[] {
  if (refs === undefined) return rows.map((_, index) => index);
  const isRef = (ref: unknown): boolean =>
    typeof ref === 'string'
      ? ref.length <= LONGEST_UNKNOWN_REF || (base?.indexOf(ref) ?? -1) >= 0
      : typeof ref === 'number' && ref === (ref | 0);
  const wellFormed = Array.isArray(refs) && refs.length === rows.length && refs.every(isRef);
  if (!wellFormed) throw new Refusal('The rows of the form are damaged.');
  if (new Set(refs).size < refs.length) throw new Refusal('The form has the same row twice.');
  return refs;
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
