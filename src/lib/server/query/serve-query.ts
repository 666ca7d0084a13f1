import type { RequestEvent } from '@sveltejs/kit';
import type { Description } from '../../model/definition/shape.js';
import type { Input, Output, Schema } from '../../model/zod/internals.js';
import type { Params } from '../../wire/draft.js';
import type { Form } from '../../wire/form.js';
import { joinPath } from '../../wire/path.js';
import { outlineOf } from '../encode/outline.js';
import type { DefinitionSource } from '../serve/serve-form.js';
import { descriptionFrom, type Service } from '../serve/service.js';
import { refuseUnknown, type MaybePromise, type Settings } from '../settings.js';
import { loadQuery } from './load-query.js';

/** The options of `serveQuery`. */
export interface QueryOptions<T, Context> extends Settings {
  /** What the ids of its controls start with. Default `query`. */
  name?: string;
  /** What the form holds where the URL says nothing, over the schema's defaults. Private values too. */
  initial?: (event: RequestEvent) => MaybePromise<Params<T> | null | undefined>;
  /** What rules find in `context`. It never reaches the page. */
  context?: (event: RequestEvent) => MaybePromise<Context>;
  /** Sends the page the labels, hints and choices that `Fields` renders. */
  describe?: boolean;
}

/**
 * What `serveQuery` returns.
 *
 * @example
 * const { form, data } = await search.load(event);
 */
export interface ServedQuery<T, Data> {
  /** Casts and checks the URL's query. `form` is for `useQueryForm`. There is no `data` if the query is invalid. */
  readonly load: (event: RequestEvent) => Promise<{ form: Form<T, undefined>; data?: Data }>;
}

/**
 * Serves a search or filter form, whose values are the URL's query.
 *
 * @example
 * const search = serveQuery(defineForm(z.object({ q: z.string().optional() })));
 * export const load = async (event) => {
 *   const { form, data } = await search.load(event);
 *   return { form, hits: data ? await db.search(data.q) : [] };
 * };
 */
export function serveQuery<S extends Schema, Needed, Context extends Needed = Needed>(
  definition: DefinitionSource<S, Needed, Context>,
  ...[options]: undefined extends Needed
    ? [options?: QueryOptions<Input<S>, Context>]
    : [options: QueryOptions<Input<S>, Context> & { context: unknown }]
): ServedQuery<Input<S>, Output<S>> {
  const service = { ...options, description: descriptionFrom(definition, options, refuseUnfit) } as Service;
  refuseUnknown('serveQuery', options, ['name', 'initial', 'context', 'describe']);
  return { load: (event) => loadQuery(service, event) as never };
}

/** Throws for a field that must not be in a URL, or cannot be. */
function refuseUnfit(description: Description): void {
  const outline = outlineOf({ description });
  const seen = new Set<number>();

  function visit(position: number | undefined, path: string): void {
    if (position === undefined || seen.has(position)) return;
    seen.add(position);
    const { sensitive, kind, fields = {}, item, rest, or } = outline[position];
    if (sensitive)
      throw new TypeError(
        `serveQuery cannot take "${path}", which is sensitive: URLs are logged and shared.`
      );
    if (kind === 'file') throw new TypeError(`serveQuery cannot take "${path}": a URL cannot hold a file.`);
    for (const [name, field] of Object.entries(fields)) visit(field, joinPath(path, name));
    visit(item ?? rest, joinPath(path, '*'));
    visit(or, path);
  }
  visit(0, '');
}
