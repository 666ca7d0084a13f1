import { splitPath } from '../../wire/path.js';
import type { Hook, Rule, ScalarShape } from './shape.js';

/** A definition's options once their types have done their work. */
export interface PlainOptions {
  private?: readonly string[];
  sensitive?: readonly string[];
  keys?: Record<string, string>;
  rules?: Record<string, Rule['run']>;
  computed?: Record<string, ScalarShape['computed']>;
  afterUpdate?: Hook;
}

/** One thing that an option says about one path. */
export interface Mark {
  readonly id: number;
  /** The options that it is one of. */
  readonly definition: PlainOptions;
  readonly option: keyof PlainOptions | 'dependsOn';
  readonly steps: readonly string[];
  readonly value?: unknown;
}

/** A mark on its way down the schema, which has come `at` steps of its path. */
export interface Pending {
  readonly mark: Mark;
  readonly at: number;
}

const marksByOptions = new WeakMap<PlainOptions, Mark[]>();
let nextId = 0;

export function marksOf(options: PlainOptions): Mark[] {
  let marks = marksByOptions.get(options);
  if (!marks) marksByOptions.set(options, (marks = listMarks(options)));
  return marks;
}

function listMarks(options: PlainOptions): Mark[] {
  const marks: Mark[] = [];
  const add = (option: Mark['option'], path: string, value?: unknown): void => {
    marks.push({ id: nextId++, definition: options, option, steps: splitPath(path), value });
  };
  for (const option of ['private', 'sensitive'] as const) {
    for (const path of options[option] ?? []) add(option, path);
  }
  for (const option of ['keys', 'rules', 'computed'] as const) {
    for (const [path, value] of Object.entries(options[option] ?? {})) if (value) add(option, path, value);
  }
  for (const rule of Object.values(options.rules ?? {})) {
    for (const path of dependenciesOf(rule) ?? []) add('dependsOn', path);
  }
  if (options.afterUpdate) add('afterUpdate', '', options.afterUpdate);
  return marks;
}

export const hasArrived = ({ mark, at }: Pending): boolean => at === mark.steps.length;

/** The marks that go on through one of the steps: a field's name, or `*` for a row or a key. */
export function advance(pending: readonly Pending[], steps: readonly string[]): Pending[] {
  return pending
    .filter(({ mark, at }) => steps.includes(mark.steps[at]))
    .map(({ mark, at }) => ({ mark, at: at + 1 }));
}

/** The marks of these definitions, at the start of their paths. */
export function startOf(definitions: readonly object[]): Pending[] {
  return definitions.flatMap((options) => marksOf(options).map((mark) => ({ mark, at: 0 })));
}

/** Whether something would go unguarded, were the mark to reach no field. */
export const isGuard = ({ option }: Mark): boolean =>
  ['private', 'sensitive', 'computed', 'rules'].includes(option);

const dependencies = new WeakMap<object, readonly string[]>();

/** Makes a rule known as costly. The paths start at the rule's definition, and have `*` for a row. */
export function markCostly(rule: object, dependsOn: readonly string[]): void {
  dependencies.set(rule, dependsOn);
}

/** The paths that a costly rule depends on beside its own, or `undefined` for a rule that is not costly. */
export function dependenciesOf(rule: unknown): readonly string[] | undefined {
  return dependencies.get(rule as object);
}
