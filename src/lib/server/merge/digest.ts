import type { ListShape, Shape } from '../../model/definition/shape.js';
import { ListNode, ObjectNode, type Node } from '../../model/nodes/node.js';
import { textOf } from '../../model/nodes/same.js';
import { isCompared } from './compare.js';

/**
 * 64 bits that tell contents apart. They need not withstand an attack: who forges a digest gets what saving twice
 * would have given, and nothing secret goes into one. Every check of a list without keys makes one of all its rows.
 */
export class Digest {
  #low = 0x243f6a88;
  #high = 0x13198a2e;

  /** With its length, so that no two series of texts come to the same. */
  text(text: string): this {
    this.#mix(text.length);
    for (let index = 0; index < text.length; index += 2) {
      this.#mix(text.charCodeAt(index) | (index + 1 < text.length ? text.charCodeAt(index + 1) << 16 : 0));
    }
    return this;
  }

  /** All that a page is shown of a field and can edit. */
  field(shape: Shape, node: Node): this {
    if (isCompared(shape)) this.#content(shape, node);
    return this;
  }

  rows({ item }: ListShape, { rows, refs }: ListNode): this {
    for (let index = 0; index < rows.length; index++) {
      const ref = refs[index];
      if (typeof ref === 'string') this.text(ref);
      else this.#number(ref);
      this.field(item, rows[index]);
    }
    return this;
  }

  toString(): string {
    return [this.#low, this.#high].map((half) => (half >>> 0).toString(36).padStart(7, '0')).join('');
  }

  #content(shape: Shape, node: Node): void {
    if (typeof node === 'number') this.#number(node);
    else if (node instanceof ObjectNode) this.#fields(node);
    else this.text(node instanceof ListNode ? digestOfList(shape as ListShape, node) : textOf(node));
  }

  #fields({ layout: { fields }, children }: ObjectNode): void {
    for (let slot = 0; slot < fields.length; slot++) {
      const { name, shape, active, isKey } = fields[slot];
      if (!active || !isCompared(shape)) continue;
      if (isKey) this.text(name);
      this.#content(shape, children[slot]);
    }
    this.#mix(END);
  }

  #number(number: number): void {
    if (number === (number | 0)) {
      this.#mix(WHOLE);
      this.#mix(number);
    } else {
      bytes.setFloat64(0, number);
      this.#mix(FLOAT);
      this.#mix(bytes.getInt32(0));
      this.#mix(bytes.getInt32(4));
    }
  }

  #mix(bits: number): void {
    let low = Math.imul(this.#low ^ bits, 0x9e3779b1);
    low ^= low >>> 15;
    const high = Math.imul(this.#high + low, 0x85ebca6b);
    this.#high = high ^ (high >>> 13);
    this.#low = (low + this.#high) | 0;
  }
}

/** What no text has for its length. */
const WHOLE = -1;
const FLOAT = -2;
const END = -3;

const bytes = new DataView(new ArrayBuffer(8));

/** So that the rows of a list within lists are read once, not once for each level above them. */
const digests = new WeakMap<ListNode, string>();

export function digestOfList(shape: ListShape, node: ListNode): string {
  return digests.get(node) ?? digests.set(node, `${new Digest().rows(shape, node)}`).get(node)!;
}
