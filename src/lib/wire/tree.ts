/**
 * Values on their way between page and server. An object is a record of trees, a list is `Rows`, and a
 * scalar is its value or the text that was typed. A field that is left out keeps the value it had.
 */
export type Tree = unknown;

/**
 * A row's identity within its list: a stored row's key (a string), its stored position when the list has
 * no key (zero or more), or a negative number for a row that is not stored yet.
 */
export type RowRef = string | number;

export interface Rows {
  rows: Tree[];
  /** Left out when each row's ref is its position. */
  refs?: RowRef[];
  /** In a form that merges, a digest of a stored list without keys. A request's `base` gives it back. */
  stamp?: string;
  /** After a merged save: the rows that were stored before it, and that its request did not know. */
  others?: RowRef[];
}

/** How a reply's path names a row that its request left out. */
export function refStep(ref: RowRef): string {
  return `@${JSON.stringify(ref).replaceAll('.', '\\u002e')}`;
}

/** A number as `type="number"` and option values write it, which no locale affects. */
export interface ExactText {
  exact: string;
}

/** What a check says about a file in place of its bytes. */
export interface FileFacts {
  name: string;
  size: number;
  type: string;
}

/** Whether two scalars are the same value. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a instanceof Date && b instanceof Date && +a === +b);
}
