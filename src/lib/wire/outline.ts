import type { Tree } from './tree.js';

/** HTML attributes that say what a field's schema asks for. */
export interface Constraints {
  required?: boolean;
  minlength?: number;
  maxlength?: number;
  pattern?: string;
  min?: number | string;
  max?: number | string;
  step?: number | 'any';
  accept?: string;
}

/** What the page must know about one field to render it. It holds no rule. */
export interface Part {
  /**
   * A `group` is a list of scalars, which one group of controls can hold. An `opaque` field is private, and travels
   * as it is. A `json` field is taken whole, and travels as its JSON text.
   */
  kind: 'text' | 'number' | 'date' | 'boolean' | 'file' | 'opaque' | 'json' | 'object' | 'list' | 'group';
  /** Why the page cannot change it. */
  readonly?: 'private' | 'computed';
  sensitive?: true;
  /** The `type` of its control, where there is only one. */
  type?: 'checkbox' | 'file';
  constraints?: Constraints;
  /** An object's fields, as positions in the outline. */
  fields?: Record<string, number>;
  /** For a union: the fields that choose its branch. */
  tags?: string[];
  /** For a record: the position of what every key that is not in `fields` holds. */
  rest?: number;
  /** For an object whose fields are `0`, `1` and so on, and whose draft is an array. It travels as an object. */
  tuple?: true;
  /**
   * For a name that is a scalar, an object or a list depending on the branch: the position of its next kind. The
   * first of them whose `when` holds is the one that travels, or the last if none does.
   */
  or?: number;
  /** The branches that have this kind: for each, the text of its tags by name. */
  when?: Record<string, string>[];
  /** A list's rows, as a position in the outline. */
  item?: number;
  /** The field by which a list's stored rows are known. */
  key?: string;
  /** The values with which a list's new row starts. */
  start?: Tree;
  /** Where a default is another for each row: `start` with that field blank, for the server to fill in. */
  undrawnStart?: Tree;
}

/** The root comes first. Parts point at each other by position, so that a recursive form stays plain data. */
export type Outline = Part[];
