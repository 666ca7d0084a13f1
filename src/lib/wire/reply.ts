import type { Tree } from './tree.js';

/** Of a request, and of the reply to it. */
export type Version = 1 | 2 | 3;

/** Messages by path. `''` is the whole form. */
export type Errors = Record<string, string[]>;

/** What `initial` gives, as a page needs it. */
export interface Stored {
  values: Tree;
  /** Where the values do not pass: the paths, without their messages. */
  invalid: Errors;
}

/**
 * The answer to a check or a submit. Its paths count rows as the request did. A row that the request left out,
 * as that of a form which merges may, has its `refStep` in place of a position.
 */
export interface Reply {
  /** The request's version. It also tells a reply from what any other action returns. */
  v: Version;
  errors: Errors;
  /** What `reject` said. */
  rejected?: Errors;
  /** The cast values that the request asked for. */
  values?: Record<string, unknown>;
  /** What the server changed: a hook's patch, and computed values. */
  patch?: Record<string, Tree>;
  /** Present when `submit`, `saveDraft` or `replay` ran to its end. */
  saved?: Saved;

  // The rest is new in version 2.

  /** Where somebody else changed what the user did. They refuse a submit, but do not make the form invalid. */
  clashes?: Errors;
  /** With a refused submit: what the next one gives back as `overrule`, to decide its clashes for the user. */
  clashTokens?: string[];
  /**
   * With a check: the costly rules that its `edited`, the patch or a computed value concern, by path. `false` is
   * for one that cannot run, since its value does not pass the schema.
   */
  due?: Record<string, boolean>;
  /** What costly rules said, by the path of the rule. It is not in `errors`. A silent rule is left out. */
  answers?: Record<string, Errors>;
  /**
   * What the form holds after a save, or on `refresh`. A save has it when the form merges, or is `quiet`, or
   * `stays`.
   */
  fresh?: Stored;

  // The rest is new in version 3.

  /** For each of the `clashTokens`: the field or row that the user edits again to decide it, if there is one. */
  clashPaths?: (string | null)[];
  /** Whether `saved` is what `replay` said of an earlier try, so that this request stored nothing. */
  replayed?: true;
  /** What the form's load data would have for `schema` now. */
  schema?: string;
  /** Present when one of the `buttons` ran to its end. Nothing is saved. */
  pressed?: Returned;
}

/** What one of the app's functions returned, or where it redirected. */
export interface Returned {
  result?: unknown;
  location?: string;
}

export interface Saved extends Returned {
  /** No `load` is to run. */
  quiet?: true;
  /**
   * The page keeps its values. `fresh` then has what was posted, with the refs and private values that its rows
   * have now, and leaves out sensitive values and files.
   */
  stays?: true;
}
