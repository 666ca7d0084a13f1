import type { Described } from './described.js';
import type { Draft } from './draft.js';
import type { Outline } from './outline.js';
import type { Reply, Stored } from './reply.js';
import type { Tree } from './tree.js';

declare const types: unique symbol;

/**
 * What `load` gives the page and `useLiveForm` takes: plain, serialisable data. `T` is the schema's input
 * type, `Result` is what `submit` and the `buttons` return, and `Button` names those.
 *
 * @example
 * let { form }: { form: Form<{ name: string }> } = $props();
 * const live = useLiveForm(() => form);
 */
export interface Form<T, Result = unknown, Button extends string = string> {
  readonly identity: string;
  readonly [types]?: { values: Draft<T>; result: Result; button: Button };
}

/** A `Form` as the library sees it. A page left open reads it too, so a member never changes its meaning. */
export interface LoadedForm extends Form<unknown>, Stored {
  /** What the ids of its controls start with. */
  id: string;
  actions: Actions;
  /** What follows an action's name in a URL: the form's key and the page's query string. */
  suffix: string;
  enctype?: 'multipart/form-data';
  timeZone?: string;
  /** Whether the definition has an `afterUpdate`, which needs to know what the page showed before. */
  hooked: boolean;
  outline: Outline;
  /** The path of the page that has its actions, without `paths.base`, if that may be another page. */
  route?: string;
  /** Whether a save is merged with what others have stored. */
  merges?: true;
  /** Whether the definition has costly rules. */
  costly?: true;
  /** Whether a submit can be sent again with no harm. */
  replays?: true;
  /** Translations of the `FAILURES`, by their English text. */
  words?: Record<string, string>;
  /** With the option `describe`. */
  described?: Described;
  /** For a definition that is chosen for each request: changes when what the page has to show does. */
  schema?: string;
  posted?: Posted;
  host?: Host;
}

/** Where a form's requests go. */
export interface Actions {
  validate: string;
  submit: string;
  /** For a form with no `route`: the path of the page that it was loaded for, with `paths.base`. */
  path?: string;
  /** Whether they cannot tell what is stored, since `load` was handed the record and there is no `initial`. */
  cannotRefresh?: true;
}

/** How a native post left the form. */
export interface Posted {
  /** To lay over the form's `values`. After a post of version 2, a row that is the same there may be `undefined`. */
  values?: Tree;
  dirty: string[];
  /** An error that should not be visible yet has its path here, but no message. */
  reply: Reply;
  /** Whether the post was a submit that failed. */
  failed: boolean;
  /** Paths that have an error but no place on the page. */
  unplaced: string[];
  /** The row that takes focus after a row button. */
  focus?: string;
  /** The key that a button has added to a record. It is in no values while it is blank. */
  newKey?: { path: string; key: string };
  /** What the next post has to carry, since this one did not end its entry. */
  id?: string;
  /** For a form that merges: what the first page loaded, in place of the form's `values`. */
  base?: Tree;
  /**
   * What fields held before an element that `field` did not make, such as a button, gave them their values. A
   * page does not carry the new value on, unless the element posts it again.
   */
  borrowed?: Record<string, Tree>;
}

/** What a form needs from the app around it. Tests supply one of their own in place of SvelteKit's. */
export interface Host {
  fetch(url: string, init: RequestInit): Promise<Response>;
  deserialize(text: string): unknown;
  /** Loads the page's data again, or goes to another page. May give the new form itself. */
  reload(location?: string): Promise<LoadedForm | void>;
  /** Settles when the navigation that is under way, if one is, has ended in any way. */
  navigation?(): Promise<unknown> | undefined;
  /** Forgets the data of a page that was loaded ahead of a click. */
  dropPreloaded?(): void;
}
