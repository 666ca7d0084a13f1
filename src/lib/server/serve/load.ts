import type { RequestEvent } from '@sveltejs/kit';
import { check } from '../../model/check/check.js';
import type { Root } from '../../model/form/root.js';
import type { LoadedForm } from '../../wire/form.js';
import type { Errors } from '../../wire/reply.js';
import { actionNames, actionSuffix, queryOf } from '../request/address.js';
import { encodePlace } from '../response/encode.js';
import { outlineOf } from '../response/outline.js';
import { nativePosts, openForm, type Service } from './service.js';

export async function loadedForm(
  service: Service,
  event: RequestEvent,
  key: string | undefined
): Promise<LoadedForm> {
  const { name, description } = service;
  const { stored, settings } = await openForm(service, event, key);
  const query = queryOf(event.url);
  // SvelteKit writes the query anew when it reloads data: `?a=b%20c&d` arrives as `?a=b+c&d=`.
  const page = [event.url.pathname, `${new URLSearchParams(query)}`];
  const form: LoadedForm = {
    identity: JSON.stringify(key === undefined ? [name, ...page] : [name, key]),
    id: [name ?? 'form', key && encodeURIComponent(key)].filter(Boolean).join('-'),
    actions: actionNames(name),
    suffix: actionSuffix(key, query),
    enctype: description.hasFiles ? 'multipart/form-data' : undefined,
    timeZone: settings.timeZone,
    hooked: description.hasHooks,
    outline: outlineOf(stored.surroundings),
    values: encodePlace(stored),
    invalid: await invalidPaths(stored, settings.limits.concurrency)
  };

  if (service.conflicts) form.merges = true;
  if (service.replay) form.replays = true;

  const native = nativePosts.get(event.request);
  if (native && native.name === name && native.key === key) form.posted = native.posted;
  return form;
}

/** Where the stored values do not pass, so that `valid` and `validValue` are right before the first check. */
async function invalidPaths(stored: Root, concurrency: number): Promise<Errors> {
  try {
    const { problems } = await check(stored, { concurrency });
    return Object.fromEntries(problems.map(({ place }) => [place.path, []]));
  } catch {
    // A rule that throws should not keep the page from loading. The first check will report it.
    return { '': [] };
  }
}
