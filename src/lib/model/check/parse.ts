import { BytesWithheld } from '../cast/announced-file.js';
import {
  BLANK_VALUES,
  type Issue,
  type ListShape,
  type ObjectShape,
  type Parse,
  type Parser,
  type Rule,
  type ScalarShape,
  type Session,
  type Shape
} from '../definition/shape.js';
import { isInRange } from '../definition/safe-range.js';
import { asideOf, isBlank, ListNode, ObjectNode, Typed, valueOf, type Node } from '../form/node.js';
import { Place } from '../form/place.js';
import type { Root } from '../form/root.js';
import { andThen } from '../zod/internals.js';
import { isLeftOut, JointInput } from './joint-input.js';
import {
  failed,
  findingOf,
  halt,
  issueOf,
  passed,
  problemsOf,
  type Eventually,
  type Failed,
  type Finding,
  type Outcome,
  type Problem
} from './outcome.js';
import type { Pool } from './pool.js';
import { isDataRead, isSafeRow } from './safe-rows.js';

export type { Problem };

/** A rule whose turn has come, and the value that it gets. */
export interface DueRule {
  rule: Rule;
  place: Place;
  /** Left out for an object or list, whose rule gets the draft. */
  parsed?: { value: unknown };
}

/** A child that has not simply passed. */
interface Unsettled {
  key: string | number;
  outcome: Eventually<Outcome>;
}

type Data = Record<string | number, unknown>;

/** Runs a form through its schema, field by field, so that each field has an outcome however unfinished its siblings are. */
export class SchemaPass {
  readonly problems: Problem[] = [];
  readonly dueRules: DueRule[] = [];
  /** What refinements and transforms threw. Kept until the pass is over, so that no promise is abandoned. */
  readonly thrown: unknown[] = [];
  readonly #session: Session = {
    async: true,
    run: (parser, parse, session) => this.#run(parser, parse, session)
  };
  readonly #root: Root;
  readonly #pool: Pool;
  readonly #givesData: boolean;

  constructor(root: Root, pool: Pool, { givesData }: { givesData: boolean }) {
    this.#givesData = givesData;
    this.#root = root;
    this.#pool = pool;
  }

  /** The data, or a promise of it. It means something only if it was asked for and there are no problems. */
  run(place: Place): unknown {
    const pending = place.shape.type === 'scalar' ? this.#scalar(place) : this.#container(place);
    return andThen(pending, (outcome) => {
      if (outcome.status === 'passed') return outcome.value;
      for (const problem of problemsOf(outcome.findings, this.#root.surroundings))
        this.problems.push(problem);
      return undefined;
    });
  }

  #child(shape: Shape, node: Node, parent: Place, key: string | number): Eventually<Outcome> {
    if (shape.type !== 'scalar') return this.#container(new Place(shape, node, parent, key));
    const isPlain =
      typeof node !== 'object' && !isLeftOut(shape, node, node) && !shape.rules.length && !shape.computed;
    if (!isPlain) return this.#scalar(new Place(shape, node, parent, key));

    // Most fields are plain values that pass at once, and need no `Place`.
    const result = this.#run(shape.parser!, { value: node, issues: [] }, this.#session);
    if (!(result instanceof Promise) && !result.issues.length) return passed(result.value);
    return concluded(result, new Place(shape, node, parent, key));
  }

  #scalar(place: Place): Eventually<Outcome> {
    const outcome = this.#parseScalar(place);
    return place.shape.rules.length ? this.#schedule(place, outcome) : outcome;
  }

  /** A scalar's rules are due once it has passed. */
  #schedule(place: Place, outcome: Eventually<Outcome>): Eventually<Outcome> {
    return andThen(outcome, (settled) => {
      if (settled.status === 'failed') return settled;
      for (const rule of place.shape.rules)
        this.dueRules.push({ rule, place, parsed: { value: settled.value } });
      return settled;
    });
  }

  #parseScalar(place: Place): Eventually<Outcome> {
    const { node } = place;
    const shape = place.shape as ScalarShape;
    const typed = node instanceof Typed ? node : undefined;
    const asData = typed && asideOf(typed)?.asData;
    if (asData) return this.#parse(asData, place, undefined);
    if (typed?.miscast) {
      const refusal = failed({ cause: 'miscast', place }, typed.text);
      // Text that could not be shown is not for a `.catch()` to drop unseen.
      if (!shape.catches || !typed.text) return refusal;
      return andThen(this.#parse(shape.parser!, place, typed.text), (caught) =>
        caught.status === 'passed' ? caught : refusal
      );
    }

    const value = shape.computed ? place.draft : valueOf(node);
    if (!isLeftOut(shape, node, value)) return this.#parse(shape.parser!, place, value, typed?.text);
    if (shape.blank === 'required') return failed({ cause: 'blank', place });
    return this.#parse(shape.parser!, place, BLANK_VALUES[shape.blank]);
  }

  #container(place: Place): Eventually<Outcome> {
    const shape = place.shape as ObjectShape | ListShape;
    const { node } = place;
    for (const rule of shape.rules) this.dueRules.push({ rule, place });
    const aside = asideOf(node);
    if (aside?.unreadable) return failed({ cause: 'unreadable', place });

    // An optional list that may not be empty has no other way to be left out.
    const mayBeAbsent =
      shape.blank !== 'required' && (shape.type === 'list' ? shape.needsRows : place.parent);
    if (mayBeAbsent && !aside?.asData && isBlank(shape, node)) {
      const blank = BLANK_VALUES[shape.blank];
      return shape.parser ? this.#parseContainer(place, blank) : passed(blank);
    }
    if (node === null) return failed({ cause: 'blank', place });
    if (node instanceof ObjectNode) for (const rule of node.layout.rules) this.dueRules.push({ rule, place });
    if (shape.joint || aside?.asData) return this.#joint(place);
    return node instanceof ListNode ? this.#list(place, node) : this.#object(place, node as ObjectNode);
  }

  #object(place: Place, { layout, children, aside }: ObjectNode): Eventually<Outcome> {
    const { tuple } = place.shape as ObjectShape;
    const data = (tuple ? [] : {}) as Data;
    let unsettled: Unsettled[] | undefined;
    if (layout.extra && aside?.extras) {
      const { extra } = layout;
      unsettled = aside.extras.map(([key, value]) => ({ key, outcome: this.#parse(extra, place, value) }));
    }
    for (let slot = 0; slot < children.length; slot++) {
      const { name, shape, active } = layout.fields[slot];
      if (!active) continue;
      if (shape.type === 'scalar' && isInRange(shape.safe, children[slot])) {
        data[name] = children[slot];
        continue;
      }
      const outcome = this.#child(shape, children[slot], place, name);
      if (outcome instanceof Promise || outcome.status === 'failed') {
        // The key takes its place in the order now.
        if (outcome instanceof Promise) data[name] = undefined;
        (unsettled ??= []).push({ key: name, outcome });
      } else if (outcome.value !== undefined) {
        data[name] = outcome.value;
      }
    }
    const outcome = unsettled ? gather(data, unsettled) : passed(data);
    return this.#close(place, tuple ? andThen(outcome, asTuple) : outcome, layout.parsers);
  }

  #list(place: Place, { rows }: ListNode): Eventually<Outcome> {
    const { item } = place.shape as ListShape;
    const data = new Array<unknown>(rows.length);
    const needsData = this.#givesData || isDataRead(place);
    let unsettled: Unsettled[] | undefined;
    for (let index = 0; index < rows.length; index++) {
      if (!needsData && isSafeRow(item, rows[index])) continue;
      const outcome = this.#child(item, rows[index], place, index);
      if (outcome instanceof Promise || outcome.status === 'failed')
        (unsettled ??= []).push({ key: index, outcome });
      else data[index] = outcome.value;
    }
    return this.#close(place, unsettled ? gather(data as unknown as Data, unsettled) : passed(data), []);
  }

  /** Runs a container's own refinements on what its children gave, those of its branch first. */
  #close(place: Place, children: Eventually<Outcome>, ofBranch: Parser[]): Eventually<Outcome> {
    const { parser } = place.shape;
    if (!parser && !ofBranch.length) return children;
    return (parser ? [...ofBranch, parser] : ofBranch).reduce(
      (outcome, next) => andThen(outcome, (settled) => this.#refine(place, next, settled)),
      children
    );
  }

  #refine(place: Place, parser: Parser, earlier: Outcome): Eventually<Outcome> {
    if (earlier.status === 'passed') return this.#parse(parser, place, earlier.value);

    const known = new Map(earlier.findings.map((finding) => [issueOf(finding, place), finding]));
    const session = { ...this.#session, earlier: { issues: [...known.keys()], aborted: earlier.aborted } };
    return andThen(this.#run(parser, { value: earlier.value, issues: [] }, session), (parse) => {
      const outcome = outcomeOf(parse, place, known);
      // A `.catch()` withdraws what zod found, but a blank never becomes a value.
      const left = new Set(outcome.status === 'failed' ? outcome.findings : []);
      const isHalted = parse.issues.some((issue) => issue.halted);
      const stays = (finding: Finding): boolean =>
        isHalted || finding.cause === 'blank' || finding.cause === 'unreadable';
      return withFindings(
        outcome,
        earlier.findings.filter((finding) => !left.has(finding) && stays(finding))
      );
    });
  }

  /** zod parses the container in one go. Its scalars are parsed by themselves only for their rules. */
  #joint(place: Place): Eventually<Outcome> {
    const { value, findings, ruled } = new JointInput(place);
    const waiting: Eventually<Outcome>[] = [];
    for (const beneath of ruled) {
      const { shape, node } = beneath;
      // In a union without a tag, a blank may be the field of an option that was not chosen.
      const isUnchosen =
        isBlank(shape, node) &&
        beneath.parent!.lineage.some(({ shape }) => shape.type !== 'scalar' && shape.joint === 'untagged');
      if (shape.type === 'scalar') {
        if (!isUnchosen) waiting.push(this.#scalar(beneath));
      } else {
        const rules = [...shape.rules, ...(node instanceof ObjectNode ? node.layout.rules : [])];
        for (const rule of rules) this.dueRules.push({ rule, place: beneath });
      }
    }
    const asData = asideOf(place.node)?.asData;
    const parsed = asData ? this.#parse(asData, place, undefined) : this.#parseContainer(place, value);
    const outcome = andThen(parsed, (settled) => withFindings(settled, asData ? [] : findings));
    return waiting.some((next) => next instanceof Promise)
      ? Promise.all(waiting).then(() => outcome)
      : outcome;
  }

  /** A joint container takes no turn of its own, since its fields would wait for it to end. */
  #parseContainer(place: Place, value: unknown): Eventually<Outcome> {
    const { parser, joint } = place.shape as ObjectShape | ListShape;
    if (!joint) return this.#parse(parser!, place, value);
    return concluded(this.#attempt(parser!, { value, issues: [] }, this.#session), place);
  }

  #parse(parser: Parser, place: Place, value: unknown, text?: string): Eventually<Outcome> {
    const parse: Parse = text ? { value, issues: [], text } : { value, issues: [] };
    return concluded(this.#run(parser, parse, this.#session), place);
  }

  // These two run for every field. A closure in them would cost an allocation at each call, used or not.

  #run(parser: Parser, parse: Parse, session: Session): Eventually<Parse> {
    if (this.#pool.full) return this.#pool.wait(this.#run.bind(this, parser, parse, session));
    const result = this.#attempt(parser, parse, session);
    return result instanceof Promise ? this.#pool.hold(result) : result;
  }

  #attempt(parser: Parser, parse: Parse, session: Session): Eventually<Parse> {
    if (this.thrown.length) return halted(parse);
    try {
      const result = parser(parse, session);
      return result instanceof Promise ? result.catch(this.#interrupt.bind(this, parse)) : result;
    } catch (error) {
      return this.#interrupt(parse, error);
    }
  }

  #interrupt(parse: Parse, error: unknown): Parse {
    if (!(error instanceof BytesWithheld)) this.thrown.push(error);
    return halted(parse);
  }
}

/** A tuple has no holes, and ends at its last value. */
function asTuple(outcome: Outcome): Outcome {
  const items = Array.from(outcome.value as unknown[]);
  return { ...outcome, value: items.slice(0, items.findLastIndex((item) => item !== undefined) + 1) };
}

function halted({ value, issues }: Parse): Parse {
  return { value, issues: [...issues, halt()] };
}

function concluded(result: Eventually<Parse>, place: Place): Eventually<Outcome> {
  return result instanceof Promise
    ? result.then((parse) => outcomeOf(parse, place))
    : outcomeOf(result, place);
}

/** `known` has the findings behind the issues that were handed to the parser. */
function outcomeOf({ value, issues, aborted }: Parse, place: Place, known?: Map<Issue, Finding>): Outcome {
  if (!issues.length) return passed(value);
  const findings = issues.map((issue) => known?.get(issue) ?? findingOf(issue, place));
  return { status: 'failed', value, findings, aborted };
}

/** The outcome with more findings, which replace what zod said of the same fields. */
function withFindings(outcome: Outcome, added: Finding[]): Outcome {
  if (!added.length) return outcome;
  const paths = new Set(added.filter(({ cause }) => cause !== 'issue').map(({ place }) => place.path));
  const others =
    outcome.status === 'failed' ? outcome.findings.filter(({ place }) => !paths.has(place.path)) : [];
  return { status: 'failed', value: outcome.value, findings: [...added, ...others] };
}

/** The outcome of a container's children together, once they all have one. */
function gather(data: Data, children: Unsettled[]): Eventually<Outcome> {
  if (children.some(({ outcome }) => outcome instanceof Promise)) {
    const settling = children.map(({ outcome }) => outcome);
    return Promise.all(settling).then((outcomes) =>
      gather(
        data,
        outcomes.map((outcome, at) => ({ key: children[at].key, outcome }))
      )
    );
  }
  let failure: Failed | undefined;
  for (const { key, outcome } of children as { key: string | number; outcome: Outcome }[]) {
    if (outcome.value !== undefined || Array.isArray(data)) data[key] = outcome.value;
    else if (outcome.status === 'passed') delete data[key];
    if (outcome.status === 'passed') continue;
    failure ??= { status: 'failed', value: data, findings: [] };
    for (const finding of outcome.findings) failure.findings.push(finding);
  }
  return failure ?? passed(data);
}
