import { isAcceptance, type Issue, type ScalarShape } from '../definition/shape.js';
import { isPlainText } from '../cast/json.js';
import { Typed, valueOf } from '../form/node.js';
import type { Place } from '../form/place.js';
import { builtIn } from '../messages.js';
import type { Conventions } from '../text/conventions.js';
import { explain, type Explanation } from '../zod/issues.js';
import { schemaMessage } from '../zod/own-messages.js';

/** Something wrong with a field. It is put in words only at the end, since a `.catch()` above may withdraw it. */
export type Finding =
  /** zod raised it. */
  | { cause: 'issue'; place: Place; issue: Issue }
  /** The field never reached zod: it is required and blank, or its text or its stored structure cannot be cast. */
  | { cause: 'blank' | 'miscast' | 'unreadable'; place: Place }
  /** One of the app's functions did not run to its end. There is nothing to tell the user. */
  | { cause: 'halted'; place: Place };

export interface Passed {
  status: 'passed';
  value: unknown;
}

export interface Failed {
  status: 'failed';
  /** What zod would leave in its place, for the refinements above it. */
  value: unknown;
  findings: Finding[];
  /** A pipe has stopped at it. */
  aborted?: boolean;
}

export type Outcome = Passed | Failed;

/** It is a promise only where the schema is async. */
export type Eventually<T> = T | Promise<T>;

export interface Problem extends Explanation {
  place: Place;
}

export const passed = (value: unknown): Passed => ({ status: 'passed', value });

export const failed = (finding: Finding, value?: unknown): Failed => ({
  status: 'failed',
  value,
  findings: [finding]
});

/** What `Session.run` adds to the issues of a parser that threw. */
export const halt = (): Issue => ({ code: 'custom', halted: true, continue: false });

/** The finding for an issue of the schema at `owner`, at the nearest field that the issue's path reaches. */
export function findingOf(issue: Issue, owner: Place): Finding {
  let place = owner;
  for (const step of issue.path ?? []) {
    const next = place.child(String(step)) ?? place.at(String(step));
    if (!next) break;
    place = next;
  }
  return issue.halted ? { cause: 'halted', place } : { cause: 'issue', place, issue };
}

/** The issue that zod would have for a finding by the time that it reaches `owner`. */
export function issueOf(finding: Finding, owner: Place): Issue {
  const { place } = finding;
  const path = stepsBetween(owner.lineage.length, place);
  if (finding.cause === 'issue') return { ...finding.issue, path };
  if (finding.cause === 'halted') return { ...halt(), path };
  if (place.shape.type !== 'scalar') {
    return {
      code: 'invalid_type',
      expected: place.shape.type === 'list' ? 'array' : 'object',
      input: undefined,
      path
    };
  }
  return {
    ...place.shape.issueFor(finding.cause === 'blank' ? undefined : (place.node as Typed).text),
    path
  };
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
  const own = schemaMessage(issue, () => stepsBetween(1, place));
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

function explainCause(cause: 'blank' | 'miscast' | 'unreadable', place: Place): Explanation {
  const own = (text?: string) =>
    (place.shape as Partial<ScalarShape>).ownMessage?.(text, () => stepsBetween(1, place));
  if (cause === 'blank') return { code: 'presence', message: own() ?? builtIn.presence };
  if (cause === 'unreadable') {
    const isPosted = place.shape.type !== 'scalar' && place.shape.unfold;
    return { code: 'cast', message: isPosted ? builtIn.invalid : builtIn.unreadableStored };
  }
  const { miscast, text } = place.node as Typed;
  return { code: 'cast', message: (!miscast!.specific && own(text)) || miscast!.message };
}

/** The keys that lead to a place from its ancestor with the given number of places in its lineage. */
function stepsBetween(depth: number, place: Place): PropertyKey[] {
  const keyOf = ({ parent, key }: Place) =>
    parent!.shape.type === 'object' && parent!.shape.tuple ? Number(key) : key;
  return place.lineage.reverse().slice(depth).map(keyOf);
}
