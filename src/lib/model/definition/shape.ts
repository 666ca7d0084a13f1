import type { Constraints } from '../../wire/outline.js';
import type { Message } from '../messages.js';

// The plain description of a definition. It is made once, and the rest of the model works from it.

/** What a blank field gives: an error, `undefined`, `null` or `''`. */
export type Blank = 'required' | 'undefined' | 'null' | 'empty';

/** One of zod's complaints, of which only `code` and `path` mean the same for every kind. */
export interface Issue {
  readonly code: string;
  readonly path?: readonly PropertyKey[];
  /** Whether refinements further out should still run. */
  readonly continue?: boolean;
  readonly [detail: string]: unknown;
}

export interface Parse {
  value: unknown;
  issues: Issue[];
}

/** Runs the part of a schema that belongs to one field: its checks and transforms, but not its children's. */
export type Parser = (parse: Parse, session: object) => Parse | Promise<Parse>;

export interface Rule {
  readonly run: (value: unknown, scope: unknown) => unknown;
  /** How many steps lie between the field and the definition that the rule came from. */
  readonly depth: number;
}

export type Hook = (before: unknown, after: unknown, changed: string[]) => object | undefined | void;

interface Common {
  blank: Blank;
  /** Gives the schema's default. */
  start?: () => unknown;
  parser?: Parser;
  private: boolean;
  sensitive: boolean;
  rules: Rule[];
}

export interface Scalar {
  kind:
    | 'text'
    | 'number'
    | 'bigint'
    | 'boolean'
    | 'choice'
    | 'date'
    | 'day'
    | 'time'
    | 'dateTime'
    | 'file'
    | 'opaque';
  /** The values of an enum or literal, and those that a union allows beside its other kind. */
  members: readonly unknown[];
  integer: boolean;
  trim: boolean;
  /** The digits after the seconds that an ISO time must have; -1 for no seconds. */
  precision?: number;
  /** An ISO date and time that may have no zone. */
  local: boolean;
  /** Text that cannot be cast goes to the schema's `preprocess` as it is. */
  lenient: boolean;
  constraints: Constraints;
  /** The schema's own words for a blank or uncastable input. */
  ownMessage: (input: unknown) => Message | undefined;
}

export interface ScalarShape extends Common, Scalar {
  type: 'scalar';
  computed?: (scope: unknown) => unknown;
}

export interface ListShape extends Common {
  type: 'list';
  item: Shape;
  /** Whether the schema refuses an empty list. */
  needsRows: boolean;
  /** The field that ties a row to its stored row. */
  key?: string;
}

export interface ObjectShape extends Common {
  type: 'object';
  /** One for a plain object. A discriminated union has one for each branch, and the first that fits is used. */
  layouts: Layout[];
  /** The position of each field in every layout. */
  slots: Map<string, number>;
  hooks: Hook[];
  /** An object that can contain itself is made only when it is needed. */
  recursive: boolean;
}

export interface Layout {
  /** The tags that choose this layout. */
  when: { slot: number; values: readonly unknown[] }[];
  fields: Field[];
  /** What a branch brings of its own, beside what the whole union has. */
  parsers: Parser[];
  rules: Rule[];
  hooks: Hook[];
}

export interface Field {
  name: string;
  shape: Shape;
  /** False for a field of another branch: its text is kept, but it is no part of the draft or the data. */
  active: boolean;
}

export type Shape = ScalarShape | ListShape | ObjectShape;

/** A definition's root, and what is true of the tree as a whole. */
export interface Description {
  root: ObjectShape;
  hasHooks: boolean;
  hasComputed: boolean;
  hasFiles: boolean;
}
