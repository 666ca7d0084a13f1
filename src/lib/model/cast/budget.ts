import { enforce, type Limits } from '../limits.js';

/** Counts what one input brings, and refuses it past the limits. */
export class Budget {
  readonly #limits: Limits;
  #rows = 0;
  #fields = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  spendRows(rows: number, depth: number): void {
    if ((this.#rows += rows) > this.#limits.rows) enforce(this.#limits, 'rows', this.#rows);
    if (rows) this.#reach(depth);
  }

  spendFields(fields: number, depth: number): void {
    if ((this.#fields += fields) > this.#limits.fields) enforce(this.#limits, 'fields', this.#fields);
    if (fields) this.#reach(depth);
  }

  /** Each member of a value that is taken whole counts as a field. */
  spendWhole(value: unknown, depth: number): void {
    if (typeof value !== 'object' || value === null) return;
    const members = value instanceof Set || value instanceof Map ? [...value] : Object.values(value);
    this.spendFields(members.length, depth);
    for (const member of members) this.spendWhole(member, depth + 1);
  }

  #reach(depth: number): void {
    if (depth > this.#limits.depth) enforce(this.#limits, 'depth', depth);
  }
}
