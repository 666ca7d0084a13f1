/** What a page says for a described form. The server translates these as it loads the form. */
export const WORDS = {
  problem: 'There is a problem',
  add: 'Add',
  remove: 'Remove',
  up: 'Move up',
  down: 'Move down',
  newKey: 'New key',
  update: 'Show its fields'
} as const;

/** What a person would enter a field with. `choices` and `files` are lists that one control, or one group, holds. */
export type FieldKind =
  | 'text'
  | 'password'
  | 'email'
  | 'url'
  | 'number'
  | 'date'
  | 'datetime'
  | 'time'
  | 'checkbox'
  | 'file'
  | 'files'
  | 'choice'
  | 'choices'
  | 'json'
  | 'object'
  | 'list';

/** What it takes to render a form with no markup of its own. It holds no rule, and nothing private. */
export interface Described {
  /** The root comes first. They point at each other by position, so that a recursive form stays plain data. */
  parts: DescribedPart[];
  words: Record<keyof typeof WORDS, string>;
}

export interface DescribedPart {
  kind: FieldKind;
  /** From the schema's `meta`, translated. */
  title?: string;
  hint?: string;
  /** Whether a choice or an object may be left blank. */
  optional?: true;
  /** An object that can contain itself. */
  recursive?: true;
  options?: { value: string | number | bigint | boolean; label: string }[];
  /** An object's public fields. The first branch whose `when` holds is shown, and the last has none. */
  branches?: DescribedBranch[];
  /** For a record: what any other key holds. */
  rest?: number;
  /** A list's rows. */
  item?: number;
}

export interface DescribedBranch {
  /** The texts that each tag may have. */
  when?: Record<string, string[]>;
  fields: { name: string; label: string; part: number }[];
}
