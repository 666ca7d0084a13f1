import { isSame } from '../../wire/tree.js';
import {
  andThen,
  type Eventually,
  type FieldParser,
  type Parse,
  type Parser,
  type Source
} from '../definition/parser.js';
import { BLANK_VALUES, type ScalarShape } from '../definition/shape.js';
import type { Place } from '../form/place.js';
import { inputOf, isBlankField, notesOf, ObjectNode, Typed, valueOf } from '../nodes/node.js';
import { issueOf, type Finding } from './findings.js';
import { InputBuilder, isEmptyInput } from './input.js';
import type { Ledger } from './ledger.js';
import type { Pass } from './pass.js';
import { isUnwatched } from './safe.js';

/** What a field inherits from the container that it is parsed in. */
export interface Inherited {
  pass: Pass;
  ledger: Ledger;
  source: Source;
  /** Within an option of a union without a tag, where blanks have been left for the option to read. */
  isOption: boolean;
  /** In a trial, where a field may be parsed with several schemas: the ledger that adopts this one. */
  outer?: Ledger;
}

/** The check at one field. */
export interface AtField {
  readonly place: Place;
  readonly inherited: Inherited;
  /** Runs a parser, and never throws. */
  attempt(parser: Parser, parse: Parse): Eventually<Parse>;
  /** Parses the fields of an object or list for their rules alone, where its data comes from elsewhere. */
  parseForRules(place: Place): Eventually<void>;
}

/** Gives a field to its schema, unless the form speaks for it: it is blank, cannot be cast, or is a default. */
export function parseField(at: AtField, parser: FieldParser, parse: Parse): Eventually<Parse> {
  const { shape, node } = at.place;
  const { source, isOption, outer, ledger } = at.inherited;
  const own = shape.type === 'scalar' ? parser.whole : (parser.byFields ?? parser.whole);
  const isMissing = parse.value === undefined;

  if (outer && isEntered(at.place)) ledger.taken.add(at.place);
  if (source === 'piped')
    return at.attempt(isMissing || own === parser.whole ? parser.asWritten : own, parse);
  if (isOption) readAsOption(at, parser, parse);
  if (source === 'preprocessed') {
    const takesDefault = isMissing && parser.hasDefault && (!isOption || parser.hasDefault === 'converted');
    return takesDefault ? at.attempt(parser.asWritten, nothing()) : at.attempt(own, parse);
  }

  const notes = notesOf(node);
  if (notes?.asData) return untouchedDefault(at, notes.asData);
  if (notes?.unreadable) return refuse(at, 'unreadable');
  if (node instanceof Typed) {
    if (node.miscast) return uncast(at, own, parse);
    if (node.text) parse.text = node.text;
  }
  if (parse.value !== undefined) return at.attempt(own, parse);
  if (isOption && parser.isRequired) return requiredInOption(at, own, parse);
  return !isOption && shape.blank === 'required' ? refuse(at, 'blank') : at.attempt(own, parse);
}

/** Whether it is a scalar with something in it that speaks for an option, as a default or a private value does not. */
function isEntered({ shape, node }: Place): boolean {
  if (shape.type !== 'scalar' || shape.private || inputOf(node) === null || isBlankField(shape, node))
    return false;
  // Which option wins must not tell whether a secret is the default.
  return !shape.start || Boolean(shape.sensitive) || !isSame(valueOf(node), shape.start.value());
}

const nothing = (): Parse => ({ value: undefined, issues: [] });

/** Reads a blank as the option does, and notes if that makes a value of it. */
function readAsOption({ place, inherited: { ledger } }: AtField, parser: FieldParser, parse: Parse): void {
  const { shape, node } = place;
  const isMissing = parse.value === undefined;
  if (isMissing) {
    // A private boolean has no box, and so is never merely unticked.
    const hasNoBox =
      shape.private && shape.type === 'scalar' && shape.kind === 'boolean' && !parser.isRequired;
    const blank = hasNoBox && node === null ? BLANK_VALUES[shape.blank] : parser.blank();
    // An object of blanks may still have private values.
    const hasFields = blank instanceof Object && node instanceof ObjectNode && !node.notes?.asData;
    parse.value = hasFields ? new InputBuilder().contents(place, 'untagged') : blank;
  }
  if ((isMissing || isEmptyInput(parse.value)) && isBlankField(shape, node))
    ledger.hasAssumed ||= parse.value !== undefined;
}

/** The option's own field has the words for its blank, but may not make a value of it. */
function requiredInOption(at: AtField, own: Parser, parse: Parse): Eventually<Parse> {
  return andThen(at.attempt(own, parse), (result) => (result.issues.length ? result : refuse(at, 'blank')));
}

/** A default that is data already, and so is not parsed as an input. */
function untouchedDefault(at: AtField, asData: Parser): Eventually<Parse> {
  const rules = at.place.shape.type === 'scalar' ? undefined : at.parseForRules(at.place);
  return andThen(rules, () => at.attempt(asData, nothing()));
}

function uncast(at: AtField, own: Parser, parse: Parse): Eventually<Parse> {
  const { place } = at;
  const { text } = place.node as Typed;
  const refusal = (): Parse => ({ value: text, issues: [issueOf({ cause: 'miscast', place })] });
  // Text that could not be shown is not for a `.catch()` to drop.
  if (!(place.shape as ScalarShape).catches || !text) return refusal();
  return andThen(at.attempt(own, parse), (caught) => (caught.issues.length ? refusal() : caught));
}

function refuse({ place, inherited: { ledger } }: AtField, cause: 'blank' | 'unreadable'): Parse {
  const finding: Finding = { cause, place };
  // zod need not hear of it if no schema above would, and no rule waits for the outcome.
  if (place.parent && isUnwatched(place.parent) && !place.shape.rules.length) {
    ledger.reported.push(finding);
    return nothing();
  }
  ledger.lasting.add(finding);
  return { value: undefined, issues: [issueOf(finding)] };
}
