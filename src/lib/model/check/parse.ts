import { BytesWithheld } from '../cast/announced-file.js';
import { explain, type Explanation } from '../zod/issues.js';
import { builtIn } from '../messages.js';
import { isBlank, ListNode, ObjectNode, Typed, UNANSWERED, type Node } from '../form/node.js';
import { Place } from '../form/place.js';
import type { Pool } from './pool.js';
import type { Root } from '../form/root.js';
import type { Issue, ListShape, Parse, Parser, Rule, ScalarShape, Shape } from '../definition/shape.js';
import { parseSession } from '../zod/read.js';

export interface Problem extends Explanation {
  place: Place;
}

/** A rule whose turn has come, and the value that it gets. */
export interface DueRule {
  rule: Rule;
  place: Place;
  /** Left out for an object or list, whose rule gets the draft. */
  parsed?: { value: unknown };
}

/** The outcome for a field that did not pass. `usable` is zod's test for running the refinements above it. */
class Failed {
  constructor(
    readonly value: unknown,
    readonly usable: boolean
  ) {}
}

const [PASSED, FAILED, WAITING] = [0, 1, 2];

function stateOf(outcome: unknown): number {
  if (typeof outcome !== 'object') return PASSED;
  return outcome instanceof Promise ? WAITING : outcome instanceof Failed ? FAILED : PASSED;
}

/** Whether the container, or one above it, has refinements or transforms of its own. */
function isRefined(place: Place | undefined): boolean {
  if (!place) return false;
  const { shape, node, parent } = place;
  return Boolean(shape.parser ?? (node as Partial<ObjectNode>).layout?.parsers.length) || isRefined(parent);
}

const UNUSABLE = new Failed(undefined, false);
const BLANK_VALUES = { required: undefined, undefined: undefined, null: null, empty: '' };

/**
 * Runs a form through its schema, field by field, so that each field has an outcome however unfinished its
 * siblings are. An outcome is the parsed value, a `Failed`, or a promise where the schema is async.
 */
export class SchemaPass {
  readonly problems: Problem[] = [];
  readonly dueRules: DueRule[] = [];
  /** What refinements and transforms threw. Kept until the pass is over, so that no promise is abandoned. */
  readonly thrown: unknown[] = [];
  readonly #session = parseSession();
  readonly #root: Root;
  readonly #pool: Pool;

  constructor(root: Root, pool: Pool) {
    this.#root = root;
    this.#pool = pool;
  }

  /** The data, which means something only if there are no problems. */
  run(place: Place): unknown {
    const { shape, node } = place;
    for (const rule of shape.rules) this.dueRules.push({ rule, place });
    if (node instanceof ListNode) return this.#list(place, node);
    if (shape.blank !== 'required' && place.parent && isBlank(shape, node)) {
      return shape.parser
        ? this.#parse(shape.parser, place, BLANK_VALUES[shape.blank])
        : BLANK_VALUES[shape.blank];
    }
    return node instanceof ObjectNode
      ? this.#object(place, node)
      : this.#flag(place, 'presence', builtIn.presence);
  }

  #child(shape: Shape, node: Node, parent: Place, key: string | number): unknown {
    if (shape.type !== 'scalar') return this.run(new Place(shape, node, parent, key));
    const isPlain = typeof node !== 'object' && node !== false && !shape.rules.length && !shape.computed;
    if (!isPlain || this.#pool.full || this.thrown.length)
      return this.#scalar(new Place(shape, node, parent, key));

    // Most fields are plain values that pass at once, and need no `Place`.
    const parse: Parse = { value: node, issues: [] };
    const result = this.#attempt(shape.parser!, parse);
    if (result === parse && !parse.issues.length) return parse.value;
    return this.#follow(new Place(shape, node, parent, key), node, parse, result);
  }

  #object(place: Place, { layout, children }: ObjectNode): unknown {
    for (const rule of layout.rules) this.dueRules.push({ rule, place });
    const data: Record<string, unknown> = {};
    let worst = PASSED;
    for (let slot = 0; slot < children.length; slot++) {
      const { name, shape, active } = layout.fields[slot];
      const outcome = active ? this.#child(shape, children[slot], place, name) : undefined;
      if (outcome === undefined) continue;
      worst = Math.max(worst, stateOf(outcome));
      data[name] = outcome;
    }
    return this.#close(place, data, worst, layout.parsers);
  }

  #list(place: Place, { rows }: ListNode): unknown {
    const { item, parser, blank, needsRows } = place.shape as ListShape;
    // An optional list that may not be empty has no other way to be left out.
    if (!rows.length && blank !== 'required' && needsRows)
      return this.#parse(parser!, place, BLANK_VALUES[blank]);
    const data = rows.map((row, index) => this.#child(item, row, place, index));
    const worst = data.reduce<number>((state, outcome) => Math.max(state, stateOf(outcome)), PASSED);
    return this.#close(place, data, worst, []);
  }

  /** The outcome of a container, given the worst state among its children. */
  #close(place: Place, data: object, worst: number, inner: Parser[]): unknown {
    if (worst === WAITING || place.shape.parser || inner.length) return this.#gather(place, data, inner);
    if (worst === PASSED) return data;
    // What is left of a container that failed is of use only to a refinement above it.
    return isRefined(place.parent) ? this.#gather(place, data, inner) : UNUSABLE;
  }

  /** Waits for a container's children, then runs its own refinements as zod would have. */
  #gather(place: Place, container: object, inner: Parser[]): unknown {
    const data = container as Record<string | number, unknown>;
    const waiting: Promise<unknown>[] = [];
    const failed: [string | number, Failed][] = [];
    for (const key of Array.isArray(container) ? container.keys() : Object.keys(data)) {
      const outcome = data[key];
      if (outcome instanceof Failed) failed.push([key, outcome]);
      else if (outcome instanceof Promise) waiting.push(outcome.then((value) => (data[key] = value)));
    }
    if (waiting.length) return Promise.all(waiting).then(() => this.#gather(place, data, inner));

    const earlier = failed.map(([key, { value, usable }]): Issue => {
      data[key] = value;
      return { code: 'custom', path: [key], continue: usable || undefined };
    });
    return this.#refine(place, data, earlier, place.shape.parser ? [...inner, place.shape.parser] : inner);
  }

  #refine(place: Place, value: unknown, earlier: Issue[], [parser, ...rest]: Parser[]): unknown {
    if (!parser)
      return earlier.length
        ? new Failed(
            value,
            earlier.every((issue) => issue.continue)
          )
        : value;
    const next = (outcome: unknown): unknown =>
      outcome instanceof Failed
        ? this.#refine(
            place,
            outcome.value,
            [{ code: 'custom', continue: outcome.usable || undefined }],
            rest
          )
        : this.#refine(place, outcome, [], rest);
    const outcome = this.#parse(parser, place, value, earlier);
    return outcome instanceof Promise ? outcome.then(next) : next(outcome);
  }

  #scalar(place: Place): unknown {
    const { node } = place;
    const shape = place.shape as ScalarShape;
    let value = shape.computed ? place.draft : node;
    if (node instanceof Typed) {
      const { miscast, text } = node;
      if (miscast)
        return this.#flag(place, 'cast', (!miscast.specific && shape.ownMessage(text)) || miscast.message);
      value = node.value;
    }

    // An optional `z.literal(true)` has no other way to be left out than unticked.
    const unticked =
      value === false && shape.blank !== 'required' && shape.members.length === 1 && shape.members[0];
    const blank = value === null || node === UNANSWERED || unticked;
    if (blank && shape.blank === 'required') {
      return this.#flag(place, 'presence', shape.ownMessage(undefined) ?? builtIn.presence);
    }

    const outcome = this.#parse(shape.parser!, place, blank ? BLANK_VALUES[shape.blank] : value);
    if (!shape.rules.length) return outcome;
    const schedule = (parsed: unknown): unknown => {
      if (parsed instanceof Failed) return parsed;
      for (const rule of shape.rules) this.dueRules.push({ rule, place, parsed: { value: parsed } });
      return parsed;
    };
    return outcome instanceof Promise ? outcome.then(schedule) : schedule(outcome);
  }

  /** `earlier` stands for the issues of a container's children, which have been reported already. */
  #parse(parser: Parser, place: Place, value: unknown, earlier?: Issue[]): unknown {
    if (this.#pool.full) return this.#pool.wait(() => this.#parse(parser, place, value, earlier));
    if (this.thrown.length) return UNUSABLE;

    const parse: Parse = { value, issues: earlier ? [...earlier] : [] };
    return this.#follow(place, value, parse, this.#attempt(parser, parse), earlier);
  }

  /** What the parser gives, or else what it threw, as a rejected promise. */
  #attempt(parser: Parser, parse: Parse): Parse | Promise<Parse> {
    try {
      return parser(parse, this.#session);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #follow(
    place: Place,
    input: unknown,
    parse: Parse,
    result: Parse | Promise<Parse>,
    earlier?: Issue[]
  ): unknown {
    if (!(result instanceof Promise)) return this.#conclude(place, input, result, earlier);
    return this.#pool.hold(
      result
        .then((settled) => this.#conclude(place, input, settled, earlier))
        .catch((error) => this.#interrupt(place, parse, error, earlier))
    );
  }

  #conclude(place: Place, input: unknown, { value, issues }: Parse, earlier?: Issue[]): unknown {
    if (!issues.length) return value;
    // Where the schema allows `''` for a blank, checks meant for text that is there do not apply.
    if (input === '' && place.shape.blank === 'empty') return '';

    for (const issue of earlier ? issues.slice(earlier.length) : issues) {
      const target = (issue.path && place.at(issue.path.join('.'))) || place;
      const { code, message } = explain(issue, target.shape, this.#root.surroundings);
      this.problems.push({ place: target, code, message });
    }
    return new Failed(
      value,
      issues.every((issue) => issue.continue)
    );
  }

  #interrupt(place: Place, parse: Parse, error: unknown, earlier?: Issue[]): Failed {
    if (error instanceof BytesWithheld) this.#conclude(place, undefined, parse, earlier);
    else this.thrown.push(error);
    return UNUSABLE;
  }

  #flag(place: Place, code: string, message: Problem['message']): Failed {
    this.problems.push({ place, code, message });
    return UNUSABLE;
  }
}
