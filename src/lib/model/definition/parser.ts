// How the check and zod call each other. zod parses every container, and hands each of its fields back to the check.

/** It is a promise only where the schema is async. */
export type Eventually<T> = T | Promise<T>;

/** Goes on with a result at once, unless it is a promise. */
export function andThen<T, U>(result: Eventually<T>, next: (result: T) => Eventually<U>): Eventually<U> {
  return result instanceof Promise ? result.then(next) : next(result);
}

/** One of zod's complaints, of which only `code` and `path` mean the same for every kind. */
export interface Issue {
  readonly code: string;
  readonly path?: readonly PropertyKey[];
  /** Whether refinements further out should still run. */
  readonly continue?: boolean;
  readonly [detail: string | symbol]: unknown;
}

/** A value on its way through zod. */
export interface Parse {
  value: unknown;
  issues: Issue[];
  /** A pipe has stopped, so that nothing after it may run. */
  aborted?: boolean;
  /** What was typed, where that is not simply the value written out. */
  text?: string;
}

export type Parser = (parse: Parse, context: ParseContext) => Eventually<Parse>;

/** Where the values in a container come from, which decides what a missing one means. */
export type Source =
  /** From the form, with each blank as its field reads it. */
  | 'form'
  /** From a `z.preprocess` function. */
  | 'preprocessed'
  /** From the first half of a pipe. No rule for blanks applies. */
  | 'piped';

/** The ways to parse a field with one schema. In a union or an intersection, a field has several schemas. */
export interface FieldParser {
  /** As one value, and without the default that a blank would bring back. */
  readonly whole: Parser;
  /** The same, but field by field. A scalar has none. */
  readonly byFields?: Parser;
  /** Just as the app wrote it. */
  readonly asWritten: Parser;
  readonly isRequired: boolean;
  /** `converted` is a default that the schema would turn into something else if it were typed. */
  readonly hasDefault?: 'plain' | 'converted';
  /** What a blank stands for. */
  readonly blank: () => unknown;
}

/** Tells the rules that are to run from those that are not, given their definition and whether their field is blank. */
export type RuleFilter = (definition: object, isBlank: boolean) => boolean;

/** The check at one field. zod hands it from parser to parser as its `ctx`. */
export interface ParseContext {
  /** With this, zod returns a promise only where it meets one. */
  readonly async: true;
  readonly source: Source;
  /** Whether there are rules at or beneath the field. */
  readonly hasRules: boolean;
  /** Whether the form reads this loose object as a record. */
  readonly isMap: boolean;
  /** The row or key that zod is at, which it does not tell a list's or a record's children. */
  cursor: string | number;

  /** Parses one of the container's fields or rows. */
  field(key: string | number, parser: FieldParser, parse: Parse): Eventually<Parse>;
  /** Parses the container itself, without its wrappers and checks. */
  container(parser: Parser, parse: Parse): Eventually<Parse>;
  /** Whether a record's key may become the one that its schema has made of it. */
  mayBecome(key: string, parsed: string): boolean;

  /** The same field, with values from elsewhere. */
  from(source: Source): ParseContext;
  /** The same field, for a parse of which nothing counts until it is adopted. An `option` is one of several. */
  trial(kind?: 'option'): Trial;

  /** Runs a parser once few enough others are running. */
  inTurn(parser: Parser, parse: Parse): Eventually<Parse>;
  /** Runs one of the app's functions, which may change the parse. It neither throws nor rejects. */
  call(task: (parse: Parse) => unknown, parse: Parse): Eventually<void>;
}

export interface Trial extends ParseContext {
  /** The fields that it has met in which something was entered. */
  readonly taken: ReadonlySet<object>;
  /** Whether it has taken a blank for a value, such as an empty list. */
  readonly hasAssumed: boolean;
  adopt(keeps?: RuleFilter): void;
}
