import type { Atom, IsTuple } from './draft.js';

// These types follow only the path that they are given. Listing every path of a form would be slow for
// large forms and endless for recursive ones.

type Index = `${number}`;

type Keys<T, Row> = T extends Atom
  ? never
  : T extends readonly unknown[]
    ? IsTuple<T> extends true
      ? keyof T & Index
      : Row
    : keyof T & string;

/** zod calls the input of a preprocessed object or list `unknown`, so any path may lie beneath that. */
type Step<T, Key, Row> = unknown extends T ? unknown : KnownStep<T, Key, Row>;

type KnownStep<T, Key, Row> = T extends Atom
  ? never
  : T extends readonly (infer Item)[]
    ? IsTuple<T> extends true
      ? Key extends keyof T & Index
        ? T[Key]
        : Index extends Key
          ? Item
          : never
      : Key extends Row
        ? Item
        : never
    : Key extends keyof T
      ? T[Key]
      : NumberedStep<T, Key, Row>;

/** A step into a record whose keys are numbers. */
type NumberedStep<T, Key, Row> = Key extends `${infer Position extends number}`
  ? T[Position & keyof T]
  : Key extends Row
    ? T[number & keyof T]
    : never;

/** The type at a dotted path, or `never` when there is no such path. `Row` is how a row is written. */
export type At<T, P extends string, Row = Index> = P extends `${infer Key}.${infer Rest}`
  ? At<Step<T, Key, Row>, Rest, Row>
  : Step<T, P, Row>;

/** The paths that go one step beyond the longest right beginning of `P`. */
type Nearby<T, P extends string, Row extends string> = P extends `${infer Key}.${infer Rest}`
  ? [Keys<Step<T, Key, Row>, Row>] extends [never]
    ? Keys<T, Row>
    : `${Key}.${Nearby<Step<T, Key, Row>, Rest, Row>}`
  : Keys<T, Row>;

/** `P` if it is a path of `T`, and otherwise the paths that an editor should offer instead. */
export type Path<T, P extends string, Row extends string = Index> = P extends unknown
  ? [At<T, P, Row>] extends [never]
    ? Nearby<T, P, Row>
    : P
  : never;

/** Like `Path`, for a path that must end at a list. */
export type ListPath<T, P extends string> = [At<T, P>] extends [never]
  ? Path<T, P>
  : [ListsIn<At<T, P>>] extends [never]
    ? never
    : P;

/** A name may be a list in only some branches of a union. */
type ListsIn<V> = unknown extends V
  ? V
  : V extends readonly unknown[]
    ? IsTuple<V> extends true
      ? never
      : V
    : never;

/** The type of a list's rows. */
export type ItemOf<List> = unknown extends List
  ? unknown
  : List extends readonly (infer Item)[]
    ? Item
    : never;

// A path is its steps with dots between them. A key that has a dot, or is empty, follows an empty step, and is
// written with `~1` for a dot and `~0` for `~`. So `a.1` in `answers` is `answers..a~11`, which means nothing else.

const writeKey = (key: string): string => `.${key.replaceAll('~', '~0').replaceAll('.', '~1')}`;

const readKey = (step: string): string => step.replaceAll('~1', '.').replaceAll('~0', '~');

/** Whether splitting a path at its dots would not give its steps. */
export const hasWrittenKey = (path: string): boolean => path[0] === '.' || path.includes('..');

/** The path of a field, a key or a row of what is at `path`. */
export function joinPath(path: string, key: string | number): string {
  const step = typeof key === 'number' || (key && !key.includes('.')) ? key : writeKey(key);
  return path ? `${path}.${step}` : `${step}`;
}

export function splitPath(path: string): string[] {
  if (!path.includes('.')) return path ? [path] : [];
  const parts = path.split('.');
  if (!hasWrittenKey(path)) return parts;
  const steps: string[] = [];
  for (let at = 0; at < parts.length; at++)
    steps.push(parts[at] || at === parts.length - 1 ? parts[at] : readKey(parts[++at]));
  return steps;
}

/** One step as a path's type has it. A key with a dot stands for any key, since its text is not what is written. */
type StepText<S extends string | number> = S extends `${string}.${string}` | '' ? string : `${S}`;

type Joined<Steps> = Steps extends readonly [infer First extends string | number, ...infer Rest]
  ? Rest extends readonly []
    ? StepText<First>
    : `${StepText<First>}.${Joined<Rest>}`
  : string;

/**
 * The path of a field by its steps, of which a record's key may be any text.
 *
 * @example
 * <input {...field(pathTo('answers', 'urn:q:3.1'))} />
 */
export function pathTo<const Steps extends readonly (string | number)[]>(...steps: Steps): Joined<Steps> {
  return steps.reduce<string>(joinPath, '') as Joined<Steps>;
}

/** Whether a key can be a step of a path. */
export function isStep(key: string): boolean {
  return key !== '__proto__';
}

/** Whether `path` is `ancestor` or lies beneath it. */
export function isWithin(path: string, ancestor: string): boolean {
  return `${path}.`.startsWith(`${ancestor}.`);
}
