import type { LoadedForm } from './form.js';
import type { Reply } from './reply.js';
import type { Tree } from './tree.js';

/** What `serveQuery` loads. Its `values` are what the URL says. */
export interface LoadedQuery extends LoadedForm {
  query: Query;
}

export interface Query {
  /** What the form holds for a URL that says nothing. */
  defaults: Tree;
  /** The parameters that are not the form's, in order. */
  others: Parameter[];
  /** The paths that the URL speaks of. Only their errors are shown. */
  given: string[];
  /** The errors, and the values of what was cast. */
  reply: Reply;
}

export interface Parameter {
  name: string;
  value: string;
}
