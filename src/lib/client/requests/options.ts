import type { Errors } from '../../wire/reply.js';
import type { Failure } from '../state/store.svelte.js';

/** What `onSubmit` is given. */
export interface SubmitStart {
  /** The button that was pressed, if one was. */
  submitter: HTMLElement | null;
  /** Keeps the submit from leaving. */
  cancel: () => void;
}

/** The options of `useLiveForm`. */
export interface LiveFormOptions<Result = unknown> {
  /** Where checks go: an action's name, an endpoint's path, or `null` for no live checks. Default `'validate'`. */
  changeEvent?: string | null;
  /** The action that submits go to. Default `'submit'`. */
  submitEvent?: string;
  /** The pause after an edit before it is checked. Default 300. */
  debounceInMilliseconds?: number;
  /** `'blur'` has a new error wait until its field is left. One on show still goes as soon as it is mended. */
  showErrors?: 'blur';
  /** Runs before each submit, which waits for it. Fields that it sets are sent. */
  onSubmit?(start: SubmitStart): unknown;
  /** Gets what `submit` returned, or `undefined` if that redirected. */
  onSaved?(result: Result): unknown;
  /** Gets the messages by path, with `''` for the whole form. */
  onRefused?(errors: Errors): unknown;
  /** Hears of a submit that broke. */
  onFailure?(failure: Failure): unknown;
}
