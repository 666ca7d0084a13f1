import type { Errors } from './reply.js';
import type { Tree } from './tree.js';

/** The version of `State`. A page left open posts the version that it was rendered with. */
export const STATE_VERSION = 1;

/** The name under which a form post carries its `State`. Without files, a script posts it as the whole body. */
export const STATE_FIELD = '$state';

/** The name of a row button. */
export const ROW_FIELD = '$row';

/** A row button's value: the operation, two positions and the list's path. */
export type RowCommand = `${'append' | 'insert' | 'remove' | 'move'}:${number}:${number}:${string}`;

export interface Snapshot {
  /** What to lay over the initial values. A native post's controls are laid over this in turn. */
  values?: Tree;
  /** Paths. */
  dirty?: string[];
}

/** All that a request tells the server, which remembers nothing. None of it is trusted. */
export interface State extends Snapshot {
  v: typeof STATE_VERSION;
  /** The form as of the last answered request. Sent when it has a hook and something has changed. */
  before?: Snapshot;
  /** Paths whose text the page would like to get back as a cast value. */
  ask?: string[];
  /** Present when the browser posts the form by itself. */
  page?: Page;
}

/** What a native post's controls cannot say about themselves. Each list holds paths. */
export interface Page {
  /** Controls that post nothing when nothing is chosen. */
  boxes: string[];
  /** Controls that post their text as it was rendered: no locale in a number, no newline dropped. */
  exact: string[];
  /** Fields that have no control of their own, but a place for their errors. */
  slots: string[];
  /** Fields that show an error. */
  flagged: string[];
  rejected: Errors;
}
