import type { ListShape, Shape } from '../../model/definition/shape.js';
import { ListNode, ObjectNode, type Node } from '../../model/form/node.js';
import { isCompared, textOf } from './compare.js';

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
    if (!isCompared(shape)) return this;
    if (node instanceof ListNode) this.text(digestOfList(shape as ListShape, node));
    else if (node instanceof ObjectNode) this.#fields(node);
    else if (typeof node === 'number' && node === (node | 0)) this.#number(node);
    else this.text(textOf(node));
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

  #fields({ layout: { fields }, children }: ObjectNode): void {
    for (let slot = 0; slot < fields.length; slot++) {
      const { name, shape, active, entry } = fields[slot];
      if (!active || !isCompared(shape)) continue;
      if (entry) this.text(name);
      this.field(shape, children[slot]);
    }
    this.#mix(END);
  }

  #number(whole: number): void {
    this.#mix(NUMBER);
    this.#mix(whole);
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
const NUMBER = -1;
const END = -2;

/** So that the rows of a list within lists are read once, not once for each level above them. */
const known = new WeakMap<ListNode, string>();

export function digestOfList(shape: ListShape, node: ListNode): string {
  return known.get(node) ?? known.set(node, `${new Digest().rows(shape, node)}`).get(node)!;
}
