import type { RequestEvent } from '@sveltejs/kit';
import type { IfPath } from '../../model/api/options.js';
import type { Message } from '../../model/messages.js';
import type { Draft } from '../../wire/draft.js';
import type { Rejection } from './rejection.js';

/** Errors of any shape. Only a message that is written out, under a key that is no path, is taken for a slip. */
type FromBackend<T, Errors> = unknown extends Errors
  ? unknown
  : Errors extends string | readonly unknown[]
    ? unknown
    : {
        [K in keyof Errors]: Errors[K] extends string
          ? string extends Errors[K] | K
            ? unknown
            : K extends ''
              ? unknown
              : IfPath<T, K & string, unknown>
          : unknown;
      };

interface Reject<T> {
  <P extends string = never>(
    errors:
      | string
      | {
          readonly [K in P]: K extends ''
            ? Message | Message[]
            : IfPath<T, K, Message | Message[] | undefined>;
        }
  ): Rejection;
  <const Errors>(errors: Errors & FromBackend<T, Errors>): Rejection;
}

/** What `submit`, `replay`, `saveDraft` and the `buttons` are all given. */
interface Occasion<Context> {
  readonly event: RequestEvent;
  /** The form's key, as `initial` was given it. */
  readonly key: string | undefined;
  readonly context: Context;
}

/** What `replay` is given. */
export interface Retry<Context> extends Occasion<Context> {
  /**
   * Stays the same through the retries of one entry. It has at most 64 ASCII characters and comes from the
   * browser, so store it with the user, under a unique index.
   */
  readonly id: string;
}

/** What `saveDraft` is given. */
export interface Unfinished<T, Context> extends Occasion<Context> {
  /** The form's values, which have passed neither schema nor rules. Sensitive fields are left out. */
  readonly draft: Draft<T>;
}

/** What `submit` is given. */
export interface Submission<T, Data, Context> extends ValidForm<T, Data, Context>, Retry<Context> {}

/** What one of the `buttons` is given. */
export interface ValidForm<T, Data, Context> extends Occasion<Context> {
  /** The schema's output. */
  readonly data: Data;
  /** The paths at which the form differs from what `initial` gave. */
  readonly changed: string[];
  /** The posted controls that are not in the schema, such as a captcha's token. */
  readonly extra: FormData;
  /**
   * Fails the submit with errors by path, with one for the whole form, or with a backend's errors as they come.
   * Return what it gives.
   *
   * @example
   * if (await db.emailTaken(data.email)) return reject({ email: 'is taken' });
   */
  readonly reject: Reject<T>;
}
