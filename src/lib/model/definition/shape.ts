import type { Constraints } from '../../wire/outline.js';
import { builtIn, type Message, type Template } from '../messages.js';
import type { FieldParser, Issue, Parser } from './parser.js';
import type { SafeRange } from './safe-range.js';

// The plain description of a definition. It is made once, and the rest of the model works from it.

/** What a blank field gives, by the name of its case. A required one gives an error instead. */
export const BLANK_VALUES = { required: undefined, undefined: undefined, null: null, empty: '', nan: NaN };

export type Blank = keyof typeof BLANK_VALUES;

/**
 * What stands between a container's input and its fields: a `z.preprocess` function, or the search for the option
 * of a union that has no tag.
 */
export type Handling = 'preprocessed' | 'untagged';

/** A schema's default. */
export interface Start {
  readonly value: () => unknown;
  /** It is given as the schema's output, and not as its input. */
  readonly isData: boolean;
  /** Gives its data from `undefined`, where the schema would turn the same value as an input into another. */
  readonly parser?: Parser;
}

/** The steps to a field, worked out only when somebody asks. */
export type PathOf = () => PropertyKey[];

/** What a schema says of a blank, given as `undefined`, or of text that cannot be cast. */
export interface Complaints {
  issueFor: (text: string | undefined) => Issue;
  /** The app's own words for it. */
  ownMessage: (text: string | undefined, pathOf: PathOf) => Message | undefined;
}

export interface Rule {
  readonly run: (value: unknown, scope: unknown) => unknown;
  /** How many steps lie between the field and the definition that the rule came from. */
  readonly depth: number;
  /** Stands for that definition. */
  readonly definition: object;
}

export type Hook = (before: unknown, after: unknown, changed: string[]) => object | undefined | void;

/** What a person is told of a field, from its schema's `meta`. */
export interface Wording {
  title?: string;
  hint?: string;
  format?: 'email' | 'url';
  /** There is nothing to enter: it takes only a blank, or nothing at all. */
  isVoid?: boolean;
  /** The titles of its literals, by their values. */
  optionTitles: ReadonlyMap<unknown, string>;
}

interface Common {
  /** Read only for a form that is described. */
  wording: () => Wording;
  blank: Blank;
  start?: Start;
  parser: FieldParser;
  /** Whether its own schema turns the value into another. */
  converts: boolean;
  private: boolean;
  sensitive: boolean;
  rules: Rule[];
}

interface Container extends Common {
  handling?: Handling;
  /** Its schema is a `z.object()` or `z.array()` that looks at neither the data nor the issues of its children. */
  isBare: boolean;
  /** For a preprocessed one: what its function makes of an input that is no list or object. */
  unfold?: (input: unknown) => unknown;
}

export interface Scalar extends Complaints {
  /** A `json` field is taken whole from its JSON text. An `opaque` one is private, and never cast. */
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
    | 'json'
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
  /** The schema would guess at text that cannot be cast. */
  coerces: boolean;
  /** The schema has a `.catch()`, which also takes text that cannot be cast. */
  catches: boolean;
  constraints: Constraints;
  /** For the kind `json`. */
  whole?: {
    /** `null` is a value of its own, beside the blank. */
    takesNull: boolean;
    takesFiles: boolean;
    /** Given if one of its options is a list, which several boxes can then post: whether its rows are text. */
    takesList?: 'texts' | 'values';
    /** Gives what JSON cannot write, such as a set, from what it writes for it. */
    revive: (value: unknown) => unknown;
  };
}

/** Whether it is a box that can only be ticked, as `z.literal(true)` is. */
export function isAcceptance({ kind, members }: Scalar): boolean {
  return kind === 'boolean' && members.length === 1 && members[0] === true;
}

export interface ScalarShape extends Common, Scalar {
  type: 'scalar';
  computed?: (scope: unknown) => unknown;
  /** For an opaque one with rules in it: its shape as an object or a list. */
  inside?: Shape;
  /** For an opaque one with sensitive values in it: gives a value without those. */
  redact?: (value: unknown) => unknown;
  /** Absent if it has rules, or a schema that asks for more than a type and bounds. */
  safe?: SafeRange;
  /** Whether it passes a value unchanged. Absent if it has rules, or a schema that calls the app. */
  passes?: (value: unknown) => boolean;
}

export interface ListShape extends Container {
  type: 'list';
  item: Shape;
  /** Whether the schema refuses an empty list. */
  needsRows: boolean;
  /** The field that ties a row to its stored row. */
  key?: string;
}

export interface ObjectShape extends Container {
  type: 'object';
  /** One for a plain object. A discriminated union has one for each branch, and the first that fits is used. */
  layouts: Layout[];
  /** The position of each field in every layout. */
  slots: Map<string, number>;
  /** For a record: what any other key holds. */
  rest?: Shape;
  /** A record whose schema is a loose object that names no field. */
  isMap?: true;
  /** Its fields are `0`, `1` and so on, and its draft and data are arrays. */
  tuple: boolean;
  hooks: Hook[];
  /** An object that can contain itself is made only when it is needed. */
  recursive: boolean;
}

export interface Layout {
  /** The tags that choose this layout. One that is `locked` is private here, but not in every branch. */
  when: { slot: number; values: readonly unknown[]; locked: boolean }[];
  fields: Field[];
  /** Whether it keeps the stored keys that are not its fields. */
  isLoose?: boolean;
  /** Each record has a layout of its own, with its keys as fields. This is the position of each. */
  keys?: ReadonlyMap<string, number>;
  /** What a branch brings of its own, beside what the whole union has. */
  rules: Rule[];
  hooks: Hook[];
}

export interface Field {
  name: string;
  shape: Shape;
  /** False for a field of another branch: its text is kept, but it is no part of the draft or the data. */
  active: boolean;
  /** A key that its record may lack. It is then not `active`. */
  isKey?: true;
  /** For a union's tag: the shape that casts it in every branch. */
  tag?: Shape;
}

export type Shape = ScalarShape | ListShape | ObjectShape;

/** A definition's root, and what is true of the tree as a whole. */
export interface Description {
  root: ObjectShape;
  hasHooks: boolean;
  hasComputed: boolean;
  hasCostly: boolean;
  hasFiles: boolean;
}

/** What to say when the input is nothing like the field's kind. */
export function expected({ kind, integer }: ScalarShape): Template {
  if (kind === 'number' || kind === 'bigint') return integer ? builtIn.integer : builtIn.number;
  return kind === 'opaque' ? builtIn.invalid : builtIn[kind === 'day' ? 'date' : kind];
}
