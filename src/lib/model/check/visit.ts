import { holdsPrivate, holdsRules, tagNamesOf } from '../definition/holds.js';
import {
  andThen,
  type Eventually,
  type FieldParser,
  type Parse,
  type Parser,
  type RuleFilter,
  type Source,
  type Trial
} from '../definition/parser.js';
import type { ObjectShape, Rule, Shape } from '../definition/shape.js';
import { Place } from '../form/place.js';
import { ListNode, ObjectNode } from '../nodes/node.js';
import { parseField, type AtField, type Inherited } from './field.js';
import { copyOf, halt, placeIssues, sortIssues } from './findings.js';
import { branchBehind, childBehind, Inside, rowsBehind, withoutBlanks } from './foreign.js';
import { FLAT, InputBuilder, SKIPPED } from './input.js';
import { repeatedKeys } from './keys.js';
import { Ledger, type DueRule } from './ledger.js';
import { isSafe, isUnwatched } from './safe.js';

/** Follows zod through the form. It knows which field zod is at, and notes each outcome for the field's rules. */
export class Visit implements Trial, AtField {
  readonly async = true;
  cursor: string | number = 0;
  /** For a scalar that has rules. */
  #outcome?: DueRule['parsed'];
  /** For a list that has been through a function: the rows that its values stand for. */
  #rows?: Place[];
  /** For a record: the keys that its output has so far. */
  #keys?: Map<string, string>;

  constructor(
    readonly place: Place,
    readonly inherited: Inherited
  ) {}

  get source(): Source {
    return this.inherited.source;
  }

  get hasRules(): boolean {
    return holdsRules(this.place.shape);
  }

  get isMap(): boolean {
    return Boolean((this.place.shape as ObjectShape).isMap);
  }

  get taken(): ReadonlySet<Place> {
    return this.inherited.ledger.taken;
  }

  get hasAssumed(): boolean {
    return this.inherited.ledger.hasAssumed;
  }

  from(source: Source): Visit {
    return this.source === 'piped'
      ? this
      : new Visit(this.place, { ...this.inherited, source, isOption: false });
  }

  trial(kind?: 'option'): Visit {
    const { ledger: outer, isOption, source } = this.inherited;
    const own = {
      ledger: new Ledger(),
      outer,
      isOption: isOption || (kind === 'option' && source !== 'piped')
    };
    return new Visit(this.place, { ...this.inherited, ...own });
  }

  adopt(keeps?: RuleFilter): void {
    this.inherited.outer!.add(this.inherited.ledger, keeps);
  }

  inTurn(parser: Parser, parse: Parse): Eventually<Parse> {
    return this.inherited.pass.calls.pool.run(() => this.attempt(parser, parse));
  }

  call(task: (parse: Parse) => unknown, parse: Parse): Eventually<void> {
    return this.inherited.pass.calls.runOnParse(task, parse);
  }

  mayBecome(key: string, parsed: string): boolean {
    const { shape } = this.place;
    if (shape.type !== 'object' || !shape.rest) return true;
    // A key that an option names, or that has private values, is not to be reached under another spelling.
    if (parsed !== key && shape.slots.has(parsed)) return false;
    if (!holdsPrivate(shape)) return true;
    const first = (this.#keys ??= new Map()).get(parsed) ?? key;
    this.#keys.set(parsed, first);
    return first === key;
  }

  // What follows runs for every field, and makes a closure only where there is a promise.

  field(key: string | number, parser: FieldParser, parse: Parse): Eventually<Parse> {
    if (parse.value === SKIPPED) return parse;
    if (parse.value === FLAT) return this.#visitAt(key)!.#flatRow(parse);
    const slot = this.#slotOf(key);
    const shape = this.#shapeAt(slot);
    if (shape?.parser === parser) {
      const { node: parent } = this.place;
      const node = parent instanceof ListNode ? parent.rows[slot] : (parent as ObjectNode).children[slot];
      if (isSafe(shape, node)) return parse;
    }
    // Only the second half of a pipe has fields that the form does not.
    return this.#visitAt(key)?.run(parser, parse) ?? this.attempt(parser.asWritten, parse);
  }

  /** Parses the field itself. */
  run(parser: FieldParser, parse: Parse): Eventually<Parse> {
    const { shape } = this.place;
    if (shape.rules.length) {
      if (shape.type === 'scalar') this.#outcome = { value: undefined, passed: false };
      this.#note(shape.rules, this.inherited.outer !== undefined);
    }
    if (shape.type === 'scalar' && shape.inside) return this.#whole(parser, parse);
    return this.#conclude(parseField(this, parser, parse));
  }

  /** Parses those fields of a flat row that are not sure to pass. Only one that is async has issues left for zod. */
  #flatRow(parse: Parse): Eventually<Parse> {
    const { layout, children } = this.place.node as ObjectNode;
    this.#note(this.place.shape.rules, false);
    const late: Promise<Parse>[] = [];
    for (let slot = 0; slot < children.length; slot++) {
      const { name, shape } = layout.fields[slot];
      if (isSafe(shape, children[slot])) continue;
      const place = new Place(shape, children[slot], this.place, name);
      const value = new InputBuilder().build(place);
      const result = new Visit(place, this.inherited).run(shape.parser, { value, issues: [] });
      if (result instanceof Promise) late.push(result);
    }
    return late.length ? this.#conclude(Promise.all(late).then(joined)) : parse;
  }

  /** A private field that is one value to the page may have fields with rules all the same. */
  #whole(parser: FieldParser, parse: Parse): Eventually<Parse> {
    const rules = this.parseForRules(new Inside(this.place, parse.value));
    return andThen(rules, () => this.#conclude(parseField(this, parser, parse)));
  }

  #conclude(result: Eventually<Parse>, isLate = false): Eventually<Parse> {
    if (result instanceof Promise) return result.then((late) => this.#conclude(late, true));
    if (this.#outcome) {
      this.#outcome.value = result.value;
      this.#outcome.passed = !result.issues.length;
    }
    if (!result.issues.length) return result;

    const place = this.place;
    // What comes late goes through zod, and is put in order there.
    if (isLate || !place.parent || !isUnwatched(place.parent)) {
      result.issues = placeIssues(result.issues, place);
    } else {
      this.inherited.ledger.report(result.issues, place);
      result.issues = [];
    }
    return result;
  }

  container(parser: Parser, parse: Parse): Eventually<Parse> {
    const { shape } = this.place;
    const isRecursive = shape.type === 'object' && shape.recursive && typeof parse.value === 'object';
    return isRecursive && this.inherited.outer
      ? this.#contentsOnce(parser, parse)
      : this.#contents(parser, parse);
  }

  #contentsOnce(parser: Parser, parse: Parse): Eventually<Parse> {
    const { pass, ledger } = this.inherited;
    const parsed = pass.once(parser, parse.value, () => {
      const trial = this.trial();
      const pending = trial.#contents(parser, { value: parse.value, issues: [] });
      return andThen(pending, (result) => ({ result, ledger: trial.inherited.ledger }));
    });
    return andThen(parsed, ({ result, ledger: own }) => {
      ledger.add(own);
      return { ...result, issues: parse.issues.concat(result.issues.map((issue) => copyOf(issue))) };
    });
  }

  #contents(parser: Parser, parse: Parse): Eventually<Parse> {
    const visit = this.source === 'form' ? this : this.#tracedBack(parse.value);
    const { node, shape } = visit.place;
    if (this.source === 'preprocessed' && this.inherited.isOption && !tagNamesOf(shape).length)
      parse.value = withoutBlanks(visit.place, parse.value);
    // A union and its branch are both containers of this field.
    if (node instanceof ObjectNode && node.layout.rules.length) visit.#note(node.layout.rules, true);
    return visit.#close(parser(parse, visit));
  }

  #close(result: Eventually<Parse>): Eventually<Parse> {
    if (result instanceof Promise) return result.then(this.#close.bind(this));
    const place = this.place;
    const { value, issues } = result;
    if (issues.length > 1) sortIssues(issues, place);
    if (place.shape.type !== 'list' || !place.shape.key || !Array.isArray(value)) return result;

    const byRow: unknown[] = this.#rows ? [] : value;
    for (const [index, row] of this.#rows?.entries() ?? [])
      if (row.isNamed) byRow[row.key as number] = value[index];
    for (const key of repeatedKeys(place, byRow))
      this.inherited.ledger.lasting.add({ cause: 'repeated', place: key });
    return result;
  }

  /** The visit for a value that a function has made of the container's input. */
  #tracedBack(value: unknown): Visit {
    const place = this.place;
    const { shape, node } = place;
    if (shape.type === 'object' && shape.layouts.length > 1 && typeof value === 'object' && value)
      return new Visit(branchBehind(place, value as Record<string, unknown>), this.inherited);

    const visit = new Visit(place, this.inherited);
    if (node instanceof ListNode && Array.isArray(value))
      visit.#rows = rowsBehind(place, value, (index) => this.#childAt(index)!);
    return visit;
  }

  /** The position of a child that is parsed just as the form holds it, or -1. */
  #slotOf(key: string | number): number {
    const { shape, node } = this.place;
    if (this.inherited.source !== 'form' || this.inherited.isOption) return -1;
    if (shape.type === 'list') return key as number;
    return ((node as ObjectNode).layout.keys ?? (shape as ObjectShape).slots).get(key as string) ?? -1;
  }

  #shapeAt(slot: number): Shape | undefined {
    const { shape, node } = this.place;
    if (slot < 0) return undefined;
    return shape.type === 'list' ? shape.item : (node as ObjectNode).layout.fields[slot].shape;
  }

  #visitAt(key: string | number): Visit | undefined {
    const place = this.#rows ? this.#rows[key as number] : this.#childAt(key);
    return place && new Visit(place, this.inherited);
  }

  #childAt(key: string | number): Place | undefined {
    const { pass, outer } = this.inherited;
    return outer ? pass.childOf(this.place, key) : childBehind(this.place, key);
  }

  #note(rules: readonly Rule[], mayRepeat: boolean): void {
    const [place, parsed] = [this.place, this.#outcome];
    for (const rule of rules) this.inherited.ledger.rules.add({ rule, place, parsed, mayRepeat });
  }

  parseForRules(place: Place): Eventually<void> {
    if (!place.node || !holdsRules(place.shape)) return;
    const { pass, ledger: outer } = this.inherited;
    const ledger = new Ledger();
    const visit = new Visit(place, { pass, ledger, outer, source: 'form', isOption: false });
    const value = new InputBuilder().contents(place);
    return andThen(visit.attempt(place.shape.parser.byFields!, { value, issues: [] }), () => {
      for (const due of ledger.rules) outer.rules.add(due);
    });
  }

  /** Beside the app's functions, zod itself may throw, as for an intersection whose sides disagree. */
  attempt(parser: Parser, parse: Parse): Eventually<Parse> {
    if (this.inherited.pass.calls.hasFailed) return halted(parse);
    try {
      const result = parser(parse, this);
      return result instanceof Promise ? result.catch(this.#interrupt.bind(this, parse)) : result;
    } catch (error) {
      return this.#interrupt(parse, error);
    }
  }

  #interrupt(parse: Parse, error: unknown): Parse {
    this.inherited.pass.calls.fail(error);
    return halted(parse);
  }
}

function joined(fields: Parse[]): Parse {
  return { value: FLAT, issues: fields.flatMap(({ issues }) => issues) };
}

function halted({ value, issues }: Parse): Parse {
  return { value, issues: [...issues, halt()] };
}
