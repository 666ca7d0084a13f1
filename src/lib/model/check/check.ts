import { dependenciesOf } from '../definition/marks.js';
import { andThen, type Eventually } from '../definition/parser.js';
import type { Place } from '../form/place.js';
import { counterpart } from '../form/place-set.js';
import type { Root } from '../form/root.js';
import { FieldScope } from '../form/scope.js';
import { DEFAULT_LIMITS } from '../limits.js';
import { renderMessage, type Message, type Translate } from '../messages.js';
import { AppCalls } from './calls.js';
import { problemsOf, type Finding, type Problem } from './findings.js';
import { InputBuilder } from './input.js';
import { Ledger, type DueRule } from './ledger.js';
import { Pass } from './pass.js';
import { Visit } from './visit.js';

export interface Checked {
  /** The schema's output, if there are no problems and `givesData` was not turned off. */
  data: unknown;
  problems: Problem[];
  /** The costly rules whose value passed the schema, whether or not they were run. */
  costly: CostlyAnswer[];
}

/** A costly rule's place, and its share of the problems. */
export interface CostlyAnswer {
  place: Place;
  problems: Problem[];
}

export interface CheckOptions {
  submitting?: boolean;
  concurrency?: number;
  /** True by default. Finding the problems alone is quicker. */
  givesData?: boolean;
  /** Which rules run. All of them by default. */
  runs?: (rule: DueRule) => boolean;
}

/** Runs the schema and then the rules. Whatever one of them throws is thrown on, so it never counts as valid. */
export async function check(form: Root, options: CheckOptions = {}, part: Place = form): Promise<Checked> {
  const root = form.revealed;
  const from = counterpart(root, part)!;
  const { submitting = false, givesData = true, concurrency = DEFAULT_LIMITS.concurrency, runs } = options;
  const calls = new AppCalls(root, concurrency);
  const input = new InputBuilder(givesData);
  const value = input.build(from);
  const ledger = new Ledger();
  const visit = new Visit(from, {
    pass: new Pass(calls, input.containers),
    ledger,
    source: 'form',
    isOption: false
  });

  let parsed = visit.run(from.shape.parser, { value, issues: [] });
  if (parsed instanceof Promise) parsed = await parsed;
  calls.throwFailure();
  ledger.report(parsed.issues, from);
  const findings = withFindings(ledger.reported, [...ledger.lasting, ...input.findings]);
  const problems = problemsOf(findings, root.surroundings);

  const all = ledger.dueRules();
  const due = runs ? all.filter(runs) : all;
  // Each rule has a list of its own, so the order of messages does not depend on which rule was quicker.
  const found = due.map((): Problem[] => []);
  const running = due.map((rule, index) => runRule(root, rule, { calls, submitting, found: found[index] }));
  if (due.length) await Promise.all(running.filter((result) => result instanceof Promise));
  calls.throwFailure();
  for (const said of found) for (const problem of said) problems.push(problem);

  const data = givesData && !problems.length ? parsed.value : undefined;
  return { data, problems, costly: costlyAnswers(all, due, found) };
}

/** What zod has reported, and what it has not. The second replaces what the first says of the same field. */
function withFindings(reported: Finding[], others: Finding[]): Finding[] {
  if (!others.length) return reported;
  const known = new Set(reported);
  const lost = others.filter((finding) => !known.has(finding));
  if (!lost.length) return reported;
  const paths = new Set(lost.map(({ place }) => place.path));
  return [...lost, ...reported.filter(({ place }) => !paths.has(place.path))];
}

export function isCostly({ rule }: Pick<DueRule, 'rule'>): boolean {
  return dependenciesOf(rule.run) !== undefined;
}

function costlyAnswers(all: DueRule[], run: DueRule[], found: Problem[][]): CostlyAnswer[] {
  const costly = all.filter(isCostly);
  if (!costly.length) return [];
  const said = new Map(run.map((due, index) => [due, found[index]]));
  return costly.map((due) => ({ place: due.place, problems: said.get(due) ?? [] }));
}

function runRule(
  root: Root,
  { rule, place, parsed }: DueRule,
  { calls, submitting, found }: { calls: AppCalls; submitting: boolean; found: Problem[] }
): Eventually<void> {
  const addError = (path: string, message: unknown): void => {
    const target = place.lineage[rule.depth].at(path);
    if (!target)
      throw new Error(`addError was given "${path}", which is not a path of the rule's definition.`);
    addProblems(found, target, message);
  };
  const task = (): unknown => {
    const said = rule.run(
      parsed ? parsed.value : place.draft,
      new FieldScope(root, place, submitting, addError)
    );
    if (!said) return undefined;
    // A rule may return a promise of any library.
    const settled = typeof said === 'object' ? Promise.resolve(said) : said;
    return andThen(settled, (messages) => addProblems(found, place, messages));
  };
  const takeBackUnless = (counts: boolean): void => void (counts || found.splice(0));
  return calls.pool.run(() => andThen(calls.run(task, parsed?.value), takeBackUnless));
}

/** Adds what a rule or `reject` said, which is nothing, a message or several. */
export function addProblems(problems: Problem[], place: Place, said: unknown): void {
  for (const message of Array.isArray(said) ? said : [said]) {
    if (!message) continue;
    if (typeof message !== 'string' && typeof message.text !== 'string') {
      throw new TypeError(
        `The error for "${place.path}" must be a message, a list of messages or undefined.`
      );
    }
    problems.push({ place, code: 'rule', message: message as Message });
  }
}

/** The words for each path, each said once. */
export function messagesOf(
  problems: Problem[],
  locale?: string,
  translate?: Translate,
  pathOf = (place: Place): string => place.path
): Record<string, string[]> {
  const messages: Record<string, string[]> = {};
  // Paths that have the same one message share its list, which a reply then carries once.
  const alone = new Map<string, string[]>();
  const several = new Map<string, Set<string>>();
  for (const { place, message } of problems) {
    const path = pathOf(place);
    const words = renderMessage(message, locale, translate);
    if (Object.hasOwn(messages, path)) {
      several.set(path, (several.get(path) ?? new Set(messages[path])).add(words));
    } else {
      if (!alone.has(words)) alone.set(words, [words]);
      messages[path] = alone.get(words)!;
    }
  }
  for (const [path, words] of several) messages[path] = [...words];
  return messages;
}
