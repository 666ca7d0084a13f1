import type { Errors, Version } from './reply.js';
import type { Tree } from './tree.js';

/** The version that a page writes. One left open posts the version that it was rendered with. */
export const STATE_VERSION = 3;

/**
 * The name under which a post carries its `State`. A script puts it first, and adds files, the pressed button
 * and the controls that are not the schema's. In version 1, a script with no files posts the state as plain text.
 */
export const STATE_FIELD = '$state';

/** The name of a row button. Its value is a `RowCommand`. */
export const ROW_FIELD = '$row';

/** With a record's path after it: the name of the input for the key that its row button adds. */
export const KEY_FIELD = '$key:';

/** A key is repeated in the path of every field beneath it, so a long one would multiply. */
export const LONGEST_NEW_KEY = 200;

/** The name of the button that goes to `saveDraft`. */
export const DRAFT_FIELD = '$draft';

/** The name of a button that goes to one of `serveForm`'s `buttons`. Its value says which. */
export const BUTTON_FIELD = '$button';

/** For controls that were rendered after the hidden state: each value is one more path of `Page`'s list. */
export const LATE_FIELDS = { boxes: '$box', exact: '$exact' } as const;

/** A name and a value, as `FormData` lists them. */
export type PostEntry = [name: string, value: FormDataEntryValue];

export interface Snapshot {
  /** What to lay over the initial values. A post's controls are laid over this in turn. */
  values?: Tree;
  /** Paths. */
  dirty?: string[];
}

/**
 * All that a request tells the server, which remembers nothing. None of it is trusted. Its paths count rows as
 * its `values` list them.
 */
export interface State extends Snapshot {
  v: Version;
  /** The form as of the last answered request. Sent when it has a hook and something has changed. */
  before?: Snapshot;
  /** Paths whose text the page would like to get back as a cast value. */
  ask?: string[];
  /** Present when the browser posts the form by itself. */
  page?: PageFacts;

  // The rest is new in version 2.

  /**
   * What stays the same through the retries of one entry. Sent with a submit. In a hidden state of version 3 it is
   * only the start of the id, to which the server adds a hash of the post's public values.
   */
  id?: string;
  /**
   * For a form that merges: what the page loaded, for the fields and rows in `values`, and whole for each row
   * that the user removed. It never holds a sensitive value.
   *
   * A submit has every public field and row. A check has only the fields that were edited, and of a list of
   * objects or lists only the rows that were edited, or that follow another row than they did. A stored row that
   * is not in `base` follows the row that it follows in the store.
   */
  base?: Tree;
  /** The `clashTokens` of the last refused submit. */
  overrule?: string[];
  /** For a form with costly rules: the paths that have changed since the last answered request. */
  edited?: string[];
  /** Makes this a request for the costly rules at these paths alone. Its reply has only `answers`. */
  run?: string[];
  /** Makes this a request for what `initial` gives now, at either action. Its reply has only `fresh`. */
  refresh?: true;
}

/** What a native post's controls cannot say about themselves. Each list holds paths. */
export interface PageFacts {
  /** Controls that post nothing when nothing is chosen. */
  boxes: string[];
  /** Controls that post their text as it was rendered: no locale in a number, no newline dropped. */
  exact: string[];
  /** Fields that have no control of their own, but a place for their errors. */
  slots: string[];
  /** Fields that show an error. */
  flagged: string[];
  rejected: Errors;
  /** Version 2: the fields that `field` made a control for, with `*` for any row. */
  controls?: string[];
}
