import { enforce, Refusal, type Limits } from '../limits.js';
import { builtIn } from '../messages.js';

/** A request, as far as the cast has to know it. */
export interface FromPage {
  readonly limits: Limits;
  /** About how many characters it has, files aside. */
  readonly size: number;
}

type Steps = readonly (string | number)[];

// A reply may name every field by its path, though a request has each step of those paths only once. So a long path
// costs once for each field beneath it, and the request has to pay for that with its size.
const FREE_PATH_LENGTH = 64;
const FREE_CHARACTERS = 250_000;
const CHARACTERS_PER_CHARACTER = 16;

/** Counts what one input brings and what it would make the server do, and refuses it past the limits. */
export class Meter {
  readonly #limits: Limits;
  #rows = 0;
  #fields = 0;
  #charactersLeft: number;
  #last?: { name: string; length: number };

  constructor({ limits, size }: FromPage) {
    this.#limits = limits;
    this.#charactersLeft = FREE_CHARACTERS + Math.min(CHARACTERS_PER_CHARACTER * size, 4 * limits.textBytes);
  }

  /** `steps` lead to the list. */
  spendRows(rows: number, steps: Steps): void {
    if ((this.#rows += rows) > this.#limits.rows) enforce(this.#limits, 'rows', this.#rows);
    if (rows) this.#spendPaths(rows, steps);
  }

  /** `steps` lead to the object. */
  spendFields(fields: number, steps: Steps): void {
    if ((this.#fields += fields) > this.#limits.fields) enforce(this.#limits, 'fields', this.#fields);
    if (fields) this.#spendPaths(fields, steps);
  }

  /** Each member of a value that is taken whole counts as a field. */
  spendWhole(value: unknown, depth: number): void {
    if (typeof value !== 'object' || value === null) return;
    const members = value instanceof Set || value instanceof Map ? [...value] : Object.values(value);
    enforce(this.#limits, 'fields', (this.#fields += members.length));
    if (members.length) enforce(this.#limits, 'depth', depth);
    for (const member of members) this.spendWhole(member, depth + 1);
  }

  #spendPaths(count: number, steps: Steps): void {
    if (steps.length >= this.#limits.depth) enforce(this.#limits, 'depth', steps.length + 1);
    let length = -FREE_PATH_LENGTH;
    for (const step of steps) length += typeof step === 'number' ? 3 : this.#lengthOf(step);
    if (length > 0 && (this.#charactersLeft -= count * length) < 0)
      throw new Refusal(builtIn.tooMuchWork, 413);
  }

  /** Every row of a list asks for that list's name. */
  #lengthOf(name: string): number {
    if (this.#last?.name !== name) this.#last = { name, length: lengthInReply(name) };
    return this.#last.length;
  }
}

/** At most. A character such as `<` is escaped, and then takes six. */
function lengthInReply(step: string): number {
  return 1 + step.length * (/^[\w :-]*$/.test(step) ? 1 : 6);
}
