import type { RequestEvent } from '@sveltejs/kit';
import type { Definition } from '../../model/api/define-form.js';
import type { Input, Output, Schema } from '../../model/zod/internals.js';
import type { Params } from '../../wire/draft.js';
import type { Form } from '../../wire/form.js';
import { actionNames, keyText } from '../request/address.js';
import type { MaybePromise, Settings } from '../settings.js';
import { answer } from './answer.js';
import { loadedForm } from './load.js';
import { serviceOf, type Reload, type ServiceOptions } from './service.js';
import type { Rejection } from './rejection.js';
import type { Route } from './route.js';
import type { Retry, Submission, Unfinished, ValidForm } from './submission.js';
import { stringifyWithTransport } from './transport.js';

/** The options of `serveForm`. */
export interface ServeOptions<
  T,
  Data,
  Context,
  Returned,
  Name,
  Replayed = never,
  Drafted = never,
  Buttons = object
> extends Settings {
  /** Tells several forms on a page apart: `login` gives the actions `loginValidate` and `loginSubmit`. */
  name?: Name;
  /**
   * Starting values, private ones included. Runs on every request. `key` comes back from the browser, so
   * authorise it like a route parameter.
   */
  initial?: (event: RequestEvent, key: string | undefined) => MaybePromise<Params<T> | null | undefined>;
  /** What rules and `submit` find in `context`. Runs on every request and never reaches the page. */
  context?: (event: RequestEvent, key: string | undefined) => MaybePromise<Context>;
  /** Runs only on a valid form. Return a result, which the page gets, or `reject(…)`, or redirect. */
  submit?: (submission: Submission<T, Data, Context>) => MaybePromise<Returned>;
  /**
   * Asked before the schema and the rules on each submit. Return what the earlier submit with this `id` returned,
   * or redirect, and `submit` does not run. `undefined`, `null` and `false` say that there was none.
   */
  replay?: (retry: Retry<Context>) => MaybePromise<Replayed>;
  /** Gets the unfinished form, with no validation, when `live.draftButton()` is pressed. */
  saveDraft?: (unfinished: Unfinished<T, Context>) => MaybePromise<Drafted>;
  /**
   * What `live.button(name)` runs, on a valid form. It saves nothing, so the edits stay. Return a result, which the
   * page gets, or `reject(…)`.
   *
   * @example
   * buttons: { test: async ({ data }) => ({ reachable: await ping(data.host) }) }
   */
  buttons?: Buttons & Record<string, (form: ValidForm<T, Data, Context>) => unknown>;
  /**
   * What a save loads again. `'page'`, the default, runs every `load`. `'form'` runs none, and shows what `initial`
   * now gives. `false` runs none either, and the values stay.
   */
  reload?: Reload;
  /**
   * The path of the page that has the actions, without `paths.base`. The form can then be loaded anywhere. A param, as
   * in `/[org]/news`, is that of the page which loads it.
   */
  route?: Route;
  /** `'merge'` keeps what others have saved since the page was loaded, and refuses a save that clashes with it. */
  conflicts?: 'merge';
  /** Sends the page the labels, hints and choices that `Fields` renders. */
  describe?: boolean;
}

/** A definition, or a function that chooses one for each request: after `context`, and before `initial`. */
export type DefinitionSource<S extends Schema, Needed, Context> =
  | Definition<S, Needed>
  | ((event: RequestEvent, key: string | undefined, context: Context) => MaybePromise<Definition<S, Needed>>);

/** The options of `served.load`. */
export interface LoadOptions<T> {
  /** Lets one definition appear many times, and is given to `initial`. */
  key?: string | number;
  /** A record that is in hand. The load then calls no `initial` and runs no rule. */
  initial?: Params<T>;
}

/** What any of the `buttons` returns. */
type Pressed<Buttons> = {
  [Name in keyof Buttons]: Buttons[Name] extends (form: never) => infer Result ? Awaited<Result> : never;
}[keyof Buttons];

type ActionNames<Name> = Name extends string ? `${Name}Validate` | `${Name}Submit` : 'validate' | 'submit';

/**
 * What `serveForm` returns.
 *
 * @example
 * export const load = async (event) => ({ form: await served.load(event) });
 * export const actions = served.actions;
 */
export interface ServedForm<T, Result = unknown, Name = undefined, Button extends string = string> {
  /** The form for the page. */
  readonly load: (event: RequestEvent, options?: LoadOptions<T>) => Promise<Form<T, Result, Button>>;
  /** To export from `+page.server.ts`. */
  readonly actions: Record<ActionNames<Name>, (event: RequestEvent) => Promise<Record<never, never>>>;
  /** A `POST` handler for a `+server.ts`, which does live checks and never submits. */
  readonly endpoint: (event: RequestEvent) => Promise<Response>;
}

/**
 * Connects a definition to SvelteKit.
 *
 * @example
 * const served = serveForm(team, {
 *   submit: async ({ data }) => {
 *     await db.saveTeam(data);
 *   }
 * });
 * export const load = async (event) => ({ form: await served.load(event) });
 * export const actions = served.actions;
 */
export function serveForm<
  S extends Schema,
  Needed,
  Context extends Needed = Needed,
  Returned = undefined,
  const Name extends string | undefined = undefined,
  Replayed = never,
  Drafted = never,
  Buttons = object
>(
  definition: DefinitionSource<S, Needed, Context>,
  options: ServeOptions<Input<S>, Output<S>, Context, Returned, Name, Replayed, Drafted, Buttons> &
    (undefined extends Needed ? unknown : { context: unknown })
): ServedForm<
  Input<S>,
  | Exclude<Returned, Rejection>
  | Exclude<Replayed, void | null | false>
  | Exclude<Drafted, void>
  | Exclude<Pressed<Buttons>, Rejection | void>,
  Name,
  keyof Buttons & string
> {
  const service = serviceOf(definition, options as ServiceOptions);
  const names = actionNames(service.name);
  return {
    load: (event, { key, initial } = {}) =>
      loadedForm(service, event, { key: keyText(key), initial }) as never,
    actions: {
      [names.validate]: (event: RequestEvent) => answer(service, event, 'validate'),
      [names.submit]: (event: RequestEvent) => answer(service, event, 'submit')
    } as never,
    // The same envelope as an action's, so that the page reads both alike.
    endpoint: async (event) =>
      Response.json({
        type: 'success',
        status: 200,
        data: await stringifyWithTransport(await answer(service, event, 'validate'))
      })
  };
}
