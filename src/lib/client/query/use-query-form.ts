import { afterNavigate, beforeNavigate } from '$app/navigation';
import { page } from '$app/state';
import { DEV } from 'esm-env';
import { onMount, untrack } from 'svelte';
import { on } from 'svelte/events';
import type { Form } from '../../wire/form.js';
import type { LoadedQuery } from '../../wire/query.js';
import { follow } from '../api/follow.svelte.js';
import { createLive } from '../api/live.js';
import type { Live } from '../api/types.js';
import { QuerySession, type QueryFormOptions } from './query-session.js';
import { keepSubmitsFromRouter } from './router.js';

/**
 * Makes a search or filter form live: its edits go to the URL, and the URL's changes to the form. Call it while a
 * component initialises, with a getter for the `form` that `serveQuery` loaded.
 *
 * @example
 * let { data } = $props();
 * const live = useQueryForm(() => data.form);
 */
export function useQueryForm<T>(getForm: () => Form<T>, options: QueryFormOptions = {}): Live<T, undefined> {
  if (DEV && (typeof getForm !== 'function' || !(getForm() as LoadedQuery | undefined)?.query)) {
    throw new TypeError(
      'useQueryForm needs a getter for what serveQuery loaded, as in useQueryForm(() => data.form), ' +
        'where load has const { form } = await search.load(event).'
    );
  }
  const form = getForm() as LoadedQuery;
  const session = untrack(() => new QuerySession(form, options));
  follow(session, getForm as () => LoadedQuery);
  beforeNavigate(({ complete }) => session.willNavigate(complete));
  afterNavigate(({ type }) => session.navigated(type));
  onMount(() => keepSubmitsFromRouter(() => session.page.ties.form));
  onMount(() => on(window, 'popstate', () => setTimeout(() => session.keepInUrl(page.url))));
  onMount(() => on(window, 'online', () => session.store.failure && session.edited()));
  return createLive(session);
}
