import type { Eventually, Parse, Parser } from '../definition/parser.js';
import type { Place } from '../form/place.js';
import { Refusal } from '../limits.js';
import { builtIn } from '../messages.js';
import type { AppCalls } from './calls.js';
import { childBehind } from './foreign.js';
import type { Ledger } from './ledger.js';

/** How often, on average, the schema may come back to each object of a recursive form. */
const VISITS_PER_CONTAINER = 100;
const FREE_VISITS = 10_000;

export interface Parsed {
  result: Parse;
  ledger: Ledger;
}

/** What is shared by all fields while one form is run through its schema. */
export class Pass {
  readonly #places = new Map<Place, Map<string | number, Place | undefined>>();
  readonly #parsed = new Map<Parser, Map<unknown, Eventually<Parsed>>>();
  #visitsLeft: number;

  constructor(
    readonly calls: AppCalls,
    containers: number
  ) {
    this.#visitsLeft = FREE_VISITS + VISITS_PER_CONTAINER * containers;
  }

  /** The same place each time, by which a field that has several schemas is known again. */
  childOf(parent: Place, key: string | number): Place | undefined {
    const children = this.#places.get(parent) ?? this.#places.set(parent, new Map()).get(parent)!;
    if (!children.has(key)) children.set(key, childBehind(parent, key));
    return children.get(key);
  }

  /**
   * Parses an input only once. Options or sides that share a recursive field would otherwise double the work at each
   * level, as they still do where a function copies the input, until the request is refused.
   */
  once(parser: Parser, input: unknown, parse: () => Eventually<Parsed>): Eventually<Parsed> {
    const known = this.#parsed.get(parser) ?? this.#parsed.set(parser, new Map()).get(parser)!;
    if (!known.has(input)) {
      if (--this.#visitsLeft < 0) throw new Refusal(builtIn.tooMuchWork, 413);
      known.set(input, parse());
    }
    return known.get(input)!;
  }
}
