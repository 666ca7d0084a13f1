import type { LoadedForm, Posted } from './form.js';
import type { Reply } from './reply.js';
import type { Tree } from './tree.js';

/** What `serveQuery` loads. Its `values` are what the URL says. */
export interface LoadedQuery extends LoadedForm {
  query: Query;
}

export interface Query {
  /** The whole query, as `URLSearchParams` writes it. */
  search: string;
  /** What the form holds for a URL that says nothing. */
  defaults: Tree;
  /** The parameters that are not the form's, in order. */
  others: Parameter[];
  /** Whether the URL has none of the form's parameters. No error is shown then. */
  isEmpty: boolean;
  /** The blank key that a button has added to a record. */
  newKey?: Posted['newKey'];
  /** The errors, the cast values, and what the server has set. */
  reply: Reply;
}

export interface Parameter {
  name: string;
  value: string;
}

/**
 * Whether a URL's number means the same in every language. One as programs write it does, unless it could also be
 * thousands, as `1.500` is in German.
 */
export function isExactInQuery(text: string): boolean {
  return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(text) && !/^-?[1-9]\d{0,2}\.\d{3}$/.test(text);
}
