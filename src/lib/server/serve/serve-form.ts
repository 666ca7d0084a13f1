import type { RequestEvent } from '@sveltejs/kit';
import { stringify } from 'devalue';
import { descriptionOf, type Definition } from '../../model/definition/definition.js';
import type { Input, Output, Schema } from '../../model/zod/read.js';
import type { Params } from '../../wire/draft.js';
import type { Form } from '../../wire/form.js';
import { actionNames } from '../request/address.js';
import { answer } from './answer.js';
import { loadedForm } from './load.js';
import type { Service } from './service.js';
import type { MaybePromise, Settings } from '../settings.js';
import type { Rejection, Submission } from './submission.js';

/** The options of `serveForm`. */
export interface ServeOptions<T, Data, Context, Returned, Name> extends Settings {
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
}

type ActionNames<Name> = Name extends string ? `${Name}Validate` | `${Name}Submit` : 'validate' | 'submit';

/**
 * What `serveForm` returns.
 *
 * @example
 * export const load = async (event) => ({ form: await served.load(event) });
 * export const actions = served.actions;
 */
export interface ServedForm<T, Result = unknown, Name = undefined> {
  /** The form for the page. `key` lets one definition appear many times, and is given to `initial`. */
  readonly load: (event: RequestEvent, options?: { key?: string | number }) => Promise<Form<T, Result>>;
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
  const Name extends string | undefined = undefined
>(
  definition: Definition<S, Needed>,
  options: ServeOptions<Input<S>, Output<S>, Context, Returned, Name> &
    (undefined extends Needed ? unknown : { context: unknown })
): ServedForm<Input<S>, Exclude<Returned, Rejection>, Name> {
  const service = { ...options, description: descriptionOf(definition) } as Service;
  const names = actionNames(service.name);
  return {
    load: (event, { key } = {}) => loadedForm(service, event, String(key ?? '') || undefined) as never,
    actions: {
      [names.validate]: (event: RequestEvent) => answer(service, event, 'validate'),
      [names.submit]: (event: RequestEvent) => answer(service, event, 'submit')
    } as never,
    // The same envelope as an action's, so that the page reads both alike.
    endpoint: async (event) =>
      Response.json({
        type: 'success',
        status: 200,
        data: stringify(await answer(service, event, 'validate'))
      })
  };
}
