import type { RowRef } from '../../wire/tree.js';
import type { Miscast } from '../text/miscast.js';
import type { Layout, Shape } from '../definition/shape.js';

/**
 * What a form holds for one field: an `ObjectNode`, a `ListNode`, `Typed` text, a scalar value, or `null`
 * for a blank. Nodes never change, so forms share the ones that they have in common.
 */
export type Node = unknown;

export class ObjectNode {
  constructor(
    readonly layout: Layout,
    /** One for each of the layout's fields. */
    readonly children: readonly Node[],
    /** By slot, for a field that is private in only some branches of a union: what it held in the others. */
    readonly shelf?: ReadonlyMap<number, { shape: Shape; node: Node }>
  ) {}
}

export class ListNode {
  #positions?: Map<RowRef, number>;

  constructor(
    readonly rows: readonly Node[],
    readonly refs: readonly RowRef[],
    /** The ref for the next new row. It only goes down, so a removed row's ref is never given out again. */
    readonly nextRef: number
  ) {}

  /** The position of the row with this ref, or -1. `likely` is where to look first. */
  indexOf(ref: RowRef, likely = 0): number {
    if (this.refs[likely] === ref) return likely;
    this.#positions ??= new Map(this.refs.map((known, index) => [known, index]));
    return this.#positions.get(ref) ?? -1;
  }
}

/** Text that is not simply its value written out, kept so that the page can show it again as it was typed. */
export class Typed {
  constructor(
    readonly text: string,
    readonly value: unknown,
    readonly miscast?: Miscast
  ) {}
}

/** An input that has been cast already, and is taken as it is. No request can make one. */
export class Ready {
  constructor(readonly node: Node) {}
}

/** A boolean that is stored as `null`. It shows as unticked, and stays `null` unless a control posts it. */
export const UNANSWERED = new Typed('', false);

/** A scalar's value: `null` while blank or uncastable. */
export function valueOf(node: Node): unknown {
  return node instanceof Typed ? node.value : node;
}

/** What a scalar's control holds. */
export function inputOf(node: Node): unknown {
  if (node === UNANSWERED) return false;
  return node instanceof Typed ? node.text : node;
}

/** The rows of all lists at and beneath a node. */
export function countRows(node: Node): number {
  const count = (total: number, child: Node): number => total + countRows(child);
  if (node instanceof ListNode) return node.rows.reduce(count, node.rows.length);
  return node instanceof ObjectNode ? node.children.reduce(count, 0) : 0;
}

/** Whether nothing was entered. Private fields do not count, unless an object has no others. */
export function isBlank(shape: Shape, node: Node): boolean {
  if (node instanceof ListNode) return node.rows.length === 0;
  if (node instanceof ObjectNode) {
    if (shape.private) return false;
    const { fields } = node.layout;
    const hasPublic = fields.some((field) => !field.shape.private);
    return fields.every(
      ({ shape, active }, slot) =>
        !active || (hasPublic && shape.private) || isBlank(shape, node.children[slot])
    );
  }
  if (node instanceof Typed && node.miscast) return false;
  return (valueOf(node) ?? false) === false;
}
