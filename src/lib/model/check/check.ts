import { BytesWithheld } from '../cast/announced-file.js';
import { DEFAULT_LIMITS } from '../limits.js';
import { renderMessage, type Message, type Translate } from '../messages.js';
import { dependenciesOf } from './costly.js';
import { SchemaPass, type DueRule, type Problem } from './parse.js';
import type { Place } from '../form/place.js';
import { Pool } from './pool.js';
import type { Root } from '../form/root.js';
import { FieldScope } from '../form/scope.js';

export interface Checked {
  /** The schema's output, if there are no problems and `givesData` was not turned off. */
  data: unknown;
  problems: Problem[];
  /** The costly rules whose value passed the schema, whether or not they were run. */
  costly: Answer[];
}

/** A costly rule's place, and its share of the problems. */
export interface Answer {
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
export async function check(root: Root, options: CheckOptions = {}, from: Place = root): Promise<Checked> {
  const { submitting = false, givesData = true, concurrency = DEFAULT_LIMITS.concurrency, runs } = options;
  const pass = new SchemaPass(root, new Pool(concurrency), { givesData });
  let data = pass.run(from);
  if (data instanceof Promise) data = await data;
  if (pass.thrown.length) throw pass.thrown[0];

  const due = runs ? pass.dueRules.filter(runs) : pass.dueRules;
  const found = due.length ? await runRules(root, due, submitting, concurrency) : [];
  const { problems } = pass;
  for (const said of found) for (const problem of said) problems.push(problem);
  const costly = answersOf(pass.dueRules, due, found);
  return { data: givesData && !problems.length ? data : undefined, problems, costly };
}

export function isCostly({ rule }: Pick<DueRule, 'rule'>): boolean {
  return dependenciesOf(rule.run) !== undefined;
}

function answersOf(all: DueRule[], run: DueRule[], found: Problem[][]): Answer[] {
  const costly = all.filter(isCostly);
  if (!costly.length) return [];
  const said = new Map(run.map((due, index) => [due, found[index]]));
  return costly.map((due) => ({ place: due.place, problems: said.get(due) ?? [] }));
}

async function runRules(
  root: Root,
  due: DueRule[],
  submitting: boolean,
  concurrency: number
): Promise<Problem[][]> {
  // Each rule has a list of its own, so the order of messages does not depend on which rule was quicker.
  const found = due.map((): Problem[] => []);
  let next = 0;

  async function work(): Promise<void> {
    while (next < due.length) {
      const index = next++;
      const { place } = due[index];
      try {
        const result = callRule(root, due[index], submitting, found[index]);
        addProblems(found[index], place, typeof result === 'object' ? await result : result);
      } catch (error) {
        if (error instanceof BytesWithheld) continue;
        next = due.length;
        throw error;
      }
    }
  }

  await Promise.all(Array.from({ length: Math.max(1, Math.min(concurrency, due.length)) }, work));
  return found;
}

function callRule(
  root: Root,
  { rule, place, parsed }: DueRule,
  submitting: boolean,
  found: Problem[]
): unknown {
  const addError = (path: string, message: unknown): void => {
    const target = place.lineage[rule.depth].at(path);
    if (!target)
      throw new Error(`addError was given "${path}", which is not a path of the rule's definition.`);
    addProblems(found, target, message);
  };
  return rule.run(parsed ? parsed.value : place.draft, new FieldScope(root, place, submitting, addError));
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
