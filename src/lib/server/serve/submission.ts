import type { RequestEvent } from '@sveltejs/kit';
import type { IfPath, Said } from '../../model/api/options.js';
import { addProblems } from '../../model/check/check.js';
import type { Problem } from '../../model/check/findings.js';
import type { Root } from '../../model/form/root.js';
import { builtIn, type Message } from '../../model/messages.js';
import type { Draft } from '../../wire/draft.js';

/** What `reject` gives, for `submit` to return. */
export class Rejection {
  readonly #said: Readonly<Record<string, Said>>;

  constructor(said: string | Readonly<Record<string, Said>>) {
    this.#said = typeof said === 'string' ? { '': said } : said;
  }

  /** @internal */
  problemsIn(root: Root): Problem[] {
    const problems: Problem[] = [];
    for (const [path, said] of Object.entries(this.#said)) {
      const place = root.at(path);
      if (!place) throw new Error(`reject was given "${path}", which is not a path of the form.`);
      addProblems(problems, place, said);
    }
    if (!problems.length) addProblems(problems, root, builtIn.invalid);
    return problems;
  }
}

/** What `submit`, `replay` and `saveDraft` are all given. */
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
export interface Submission<T, Data, Context> extends Retry<Context> {
  /** The schema's output. */
  readonly data: Data;
  /** The paths at which the form differs from what `initial` gave. */
  readonly changed: string[];
  /** The posted controls that are not in the schema, such as a captcha's token. */
  readonly extra: FormData;
  /**
   * Fails the submit with errors by path, or with one for the whole form. Return what it gives.
   *
   * @example
   * if (await db.emailTaken(data.email)) return reject({ email: 'is taken' });
   */
  readonly reject: <P extends string = never>(
    errors:
      | string
      | {
          readonly [K in P]: K extends ''
            ? Message | Message[]
            : IfPath<T, K, Message | Message[] | undefined>;
        }
  ) => Rejection;
}
