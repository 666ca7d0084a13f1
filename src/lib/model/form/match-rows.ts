/** What tells a row from others, by its position. `undefined` matches nothing. */
export type Signature = (position: number) => string | undefined;

/**
 * Finds which row of one list is which row of another, where no ref says so. Each way is tried on the rows that the
 * earlier ones have left, and rows that look alike are paired in order.
 */
export class RowMatcher {
  /** For each row, the position of its match in the other list, or -1. */
  readonly positions: number[];
  readonly #free: Set<number>;

  constructor(rows: number, others: number) {
    this.positions = new Array<number>(rows).fill(-1);
    this.#free = new Set(new Array(others).keys());
  }

  by(ofRow: Signature, ofOther: Signature): this {
    const alike = new Map<string | undefined, number[]>();
    for (const other of [...this.#free].reverse()) {
      const signature = ofOther(other);
      if (signature !== undefined && !alike.get(signature)?.push(other)) alike.set(signature, [other]);
    }
    for (let row = 0; alike.size && row < this.positions.length; row++) {
      if (this.positions[row] >= 0) continue;
      this.positions[row] = alike.get(ofRow(row))?.pop() ?? -1;
      this.#free.delete(this.positions[row]);
    }
    return this;
  }

  /** Leaves some rows of the other list out of all later ways. */
  without(isLeftOut: (other: number) => boolean): this {
    for (const other of this.#free) if (isLeftOut(other)) this.#free.delete(other);
    return this;
  }

  /** Pairs what is left in order, if as many rows are left in one list as in the other. */
  byOrder(): this {
    const isEven = this.#free.size === this.positions.filter((position) => position < 0).length;
    const any = (): string => '';
    return isEven ? this.by(any, any) : this;
  }
}
