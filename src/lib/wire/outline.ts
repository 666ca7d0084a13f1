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
  /** A `group` is a list of scalars, which one group of controls can hold. */
  kind: 'text' | 'number' | 'date' | 'boolean' | 'file' | 'opaque' | 'object' | 'list' | 'group';
  /** Why the page cannot change it. */
  readonly?: 'private' | 'computed';
  sensitive?: true;
  /** The `type` of its control, where there is only one. */
  type?: 'checkbox' | 'file';
  constraints?: Constraints;
  /** An object's fields, as positions in the outline. */
  fields?: Record<string, number>;
  /** A list's rows, as a position in the outline. */
  item?: number;
  /** The values with which a list's new row starts. */
  start?: Tree;
}

/** The root comes first. Parts point at each other by position, so that a recursive form stays plain data. */
export type Outline = Part[];
