import { isPlainText } from '../cast/json.js';
import type { Issue } from '../definition/parser.js';
import { isAcceptance, type ObjectShape, type ScalarShape } from '../definition/shape.js';
import type { Place } from '../form/place.js';
import { builtIn } from '../messages.js';
import { ObjectNode, Typed, valueOf } from '../nodes/node.js';
import type { Conventions } from '../text/conventions.js';
import { schemaMessage } from '../zod/own-messages.js';
import { explain, type Explanation } from './explain.js';

/** Something wrong with a field. It is put in words only at the end, since a `.catch()` above may withdraw it. */
export type Finding =
  /** zod raised it. */
  | { cause: 'issue'; place: Place; issue: Issue }
  /** The field never reached zod: it is required and blank, or its text or its stored structure cannot be cast. */
  | { cause: 'blank' | 'miscast' | 'unreadable'; place: Place }
  /** It is a row's key, and another row has it too. */
  | { cause: 'repeated'; place: Place }
  /** One of the app's functions did not run to its end. There is nothing to tell the user. */
  | { cause: 'halted'; place: Place };

export interface Problem extends Explanation {
  place: Place;
}

/** On an issue: what it says of which field. One issue may stand for many. */
const FINDINGS = Symbol('findings');

/** zod spreads a child's issues into a call, which takes only so many arguments. */
const MOST_ISSUES = 1000;

/** The issue for one of the app's functions that did not run to its end. */
export const halt = (): Issue => ({ code: 'custom', halted: true, continue: false });

/** The issue that zod would have for a field that it is not given. */
export function issueOf(finding: Finding): Issue {
  const { shape, node } = finding.place;
  const issue =
    shape.type === 'scalar'
      ? shape.issueFor(finding.cause === 'blank' ? undefined : (node as Typed).text)
      : { code: 'invalid_type', expected: shape.type === 'list' ? 'array' : 'object', input: undefined };
  return Object.assign(issue, { [FINDINGS]: [finding] });
}

/**
 * A field's issues, each tied to the field that it is about, so that no function further out can lose track of it.
 * They are copies, since zod goes on to change their paths, and a refinement's `when` may have kept them.
 */
export function placeIssues(issues: Issue[], owner: Place): Issue[] {
  const placed = issues.slice(0, MOST_ISSUES).map((issue) => copyOf(issue, findingsIn([issue], owner)));
  if (issues.length <= MOST_ISSUES) return placed;

  const rest = issues.slice(MOST_ISSUES);
  const gravest = rest.find((issue) => issue.continue === false) ?? rest.find((issue) => !issue.continue);
  return [...placed, copyOf(gravest ?? rest[0], findingsIn(rest, owner))];
}

export function copyOf(issue: Issue, findings = issue[FINDINGS]): Issue {
  // V8 is slow to add a property to the copy that a spread makes.
  return Object.assign({}, issue, { path: issue.path?.slice() ?? [], [FINDINGS]: findings });
}

/** Puts a container's issues in the order of the form's fields, whichever was quickest and whatever its branch. */
export function sortIssues(issues: Issue[], { shape, node }: Place): void {
  const slots = node instanceof ObjectNode ? (node.layout.keys ?? (shape as ObjectShape).slots) : undefined;
  const rankOf = ({ path: [step] = [], [FINDINGS]: isOfField }: Issue): number =>
    (isOfField ? (typeof step === 'number' ? step : slots?.get(String(step))) : undefined) ??
    Number.MAX_VALUE;
  issues.sort((a, b) => rankOf(a) - rankOf(b));
}

/** What the issues of the schema at `owner` say, each thing once. */
export function findingsIn(issues: Issue[], owner: Place): Finding[] {
  const of = (issue: Issue): Finding[] => (issue[FINDINGS] as Finding[]) ?? [findingOf(issue, owner)];
  return issues.length === 1 ? of(issues[0]) : [...new Set(issues.flatMap(of))];
}

/** At the nearest field that the issue's path reaches. */
function findingOf(issue: Issue, owner: Place): Finding {
  let place = owner;
  for (const step of issue.path ?? []) {
    const next = place.child(String(step)) ?? place.at(String(step));
    if (!next) break;
    place = next;
  }
  return isHalted(issue) ? { cause: 'halted', place } : { cause: 'issue', place, issue };
}

/** A union cannot say that nothing fits while one of its options has not been heard. */
function isHalted({ halted, errors }: Issue): boolean {
  return Boolean(halted) || (Array.isArray(errors) && errors.flat().some(isHalted));
}

export function problemsOf(findings: Finding[], conventions: Conventions): Problem[] {
  const problems: Problem[] = [];
  for (const finding of findings) {
    if (finding.cause === 'halted') continue;
    const { code, message } =
      finding.cause === 'issue'
        ? explainIssue(finding.issue, finding.place, conventions)
        : explainCause(finding.cause, finding.place);
    problems.push({ place: finding.place, code, message });
  }
  return problems;
}

const MISMATCHES = ['invalid_type', 'invalid_value', 'invalid_union'];

function explainIssue(issue: Issue, place: Place, conventions: Conventions): Explanation {
  const { shape, node } = place;
  const own = schemaMessage(issue, () => keysTo(place));
  if (shape.type === 'scalar' && MISMATCHES.includes(issue.code)) {
    // zod has met a field that the cast would have spoken for.
    const isBlank = valueOf(node) === null && !shape.computed && !isAcceptance(shape);
    const cause = node instanceof Typed && node.miscast ? 'miscast' : isBlank ? 'blank' : undefined;
    if (cause && (!own || cause === 'miscast')) return explainCause(cause, place);
    if (cause) return { code: 'presence', message: own! };
    if (shape.whole && isPlainText(node)) return { code: 'cast', message: own ?? builtIn.json };
  }
  return explain(issue, shape, conventions, own);
}

function explainCause(cause: 'blank' | 'miscast' | 'unreadable' | 'repeated', place: Place): Explanation {
  if (cause === 'repeated') return { code: 'key', message: builtIn.repeatedKey };
  const own = (text?: string) =>
    (place.shape as Partial<ScalarShape>).ownMessage?.(text, () => keysTo(place));
  if (cause === 'blank') return { code: 'presence', message: own() ?? builtIn.presence };
  if (cause === 'unreadable') {
    const isPosted = place.shape.type !== 'scalar' && place.shape.unfold;
    return { code: 'cast', message: isPosted ? builtIn.invalid : builtIn.unreadableStored };
  }
  const { miscast, text } = place.node as Typed;
  return { code: 'cast', message: (!miscast!.specific && own(text)) || miscast!.message };
}

/** The path that zod would give an issue of this place, with room for the steps `beneath` it. */
function keysTo({ parent, key }: Place, beneath = 0): PropertyKey[] {
  if (!parent) return new Array(beneath);
  const keys = keysTo(parent, beneath + 1);
  keys[keys.length - beneath - 1] = parent.shape.type === 'object' && parent.shape.tuple ? Number(key) : key;
  return keys;
}
