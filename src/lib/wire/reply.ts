import type { Tree } from './tree.js';

/** Messages by path. `''` is the whole form. */
export type Errors = Record<string, string[]>;

/** The answer to a check or a submit. Its paths count rows as the request did. */
export interface Reply {
  /** The version, which also tells a reply from what any other action returns. */
  v: 1;
  errors: Errors;
  /** What `reject` said. */
  rejected?: Errors;
  /** The cast values that the request asked for. */
  values?: Record<string, unknown>;
  /** What the server changed: a hook's patch, and computed values. */
  patch?: Record<string, Tree>;
  /** Present when `submit` ran to its end. */
  saved?: { result?: unknown; location?: string };
}
