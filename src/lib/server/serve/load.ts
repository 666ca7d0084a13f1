import { redirect, type RequestEvent } from '@sveltejs/kit';
import type { Description } from '../../model/definition/shape.js';
import { Root, storedRoot, type Surroundings } from '../../model/form/root.js';
import type { LoadedForm } from '../../wire/form.js';
import type { Stored } from '../../wire/reply.js';
import { outlineOf } from '../encode/outline.js';
import { actionNames, actionSuffix, queryOf, withoutState } from '../request/address.js';
import { settingsFor, type RequestSettings } from '../settings.js';
import { failureWords } from './failures.js';
import { postedTo } from './native-posts.js';
import { pathOfRoute } from './route.js';
import { openForm, schemaDataOf, type OpenForm, type Service } from './service.js';
import { CHEAP_RULES, NO_RULES, storedForPage } from './stored.js';

type FormNames = Pick<LoadedForm, 'identity' | 'id' | 'suffix'>;
type SharedData = Omit<LoadedForm, keyof FormNames | keyof Stored>;

/** devalue writes an object once, however many forms hold it. */
const sharedData = oncePerLoad<Map<Description, SharedData>>();
const sharedInHand = oncePerLoad<Map<Description, SharedData>>();

export async function loadedForm(
  service: Service,
  event: RequestEvent,
  options: { key: string | undefined; initial: unknown }
): Promise<LoadedForm> {
  // State must not stay in the browser's history.
  const cleaned = !service.route && event.request.method === 'GET' && withoutState(event.url);
  if (cleaned) redirect(303, cleaned);

  const isInHand = options.initial !== undefined;
  const form = await (isInHand ? openInHand(service, event, options) : openForm(service, event, options.key));
  // After a native post the rules have just run, and the page shows what they said.
  const posted = postedTo(form);
  const stored = await storedForPage(form, isInHand || posted ? NO_RULES : CHEAP_RULES);
  const { description } = form.stored.surroundings;
  const shared = (isInHand ? sharedInHand : sharedData)(service, event, () => new Map());
  const route = pathOfRoute(service.route, event);
  if (!shared.has(description)) shared.set(description, sharedDataOf(form, route, isInHand));
  return Object.assign(namesOfForm(form, route), shared.get(description)!, stored, posted && { posted });
}

function namesOfForm({ service: { name }, event, key }: OpenForm, route: string | undefined): FormNames {
  // A form from another route must not share its ids with the page's own.
  const stem = name ?? `form${route?.replace(/\W/g, '_') ?? ''}`;
  const id = [stem, key && encodeURIComponent(key)].filter(Boolean).join('-');
  // Reading the URL would make a layout load again on every navigation.
  if (route) return { identity: JSON.stringify([name, { route, key }]), id, suffix: actionSuffix(key, '') };

  const query = queryOf(event.url);
  // SvelteKit writes the query anew when it reloads data: `?a=b%20c&d` arrives as `?a=b+c&d=`.
  const record = key === undefined ? [event.url.pathname, query && `${new URLSearchParams(query)}`] : [key];
  return { identity: JSON.stringify([name, ...record]), id, suffix: actionSuffix(key, query) };
}

/** What does not depend on the record. A member that says nothing is left out, since each form would repeat it. */
function sharedDataOf(form: OpenForm, route: string | undefined, isInHand: boolean): SharedData {
  const { service, event, stored, settings } = form;
  const { description } = stored.surroundings;
  const words = failureWords(settings);
  const shared: SharedData = {
    actions: actionNames(service.name),
    hooked: description.hasHooks,
    outline: outlineOf(stored.surroundings),
    ...schemaDataOf(form)
  };
  if (description.hasFiles) shared.enctype = 'multipart/form-data';
  if (settings.timeZone) shared.timeZone = settings.timeZone;
  if (route) shared.route = route;
  // A path that starts with two slashes would name another host.
  else shared.actions.path = event.url.pathname.replace(/^\/\//, '/.//');
  if (isInHand && !service.initial) shared.actions.cannotRefresh = true;
  if (service.conflicts) shared.merges = true;
  if (description.hasCostly) shared.costly = true;
  if (service.replay) shared.replays = true;
  if (words) shared.words = words;
  return shared;
}

const sharedSettings = oncePerLoad<Promise<RequestSettings>>();

/** Like `openForm`, for a record that the app has already. It calls as little of the app as it can. */
async function openInHand(
  service: Service,
  event: RequestEvent,
  { key, initial }: { key: string | undefined; initial: unknown }
): Promise<OpenForm> {
  const settings = await sharedSettings(service, event, () => settingsFor(event, service));
  const { locale, timeZone } = settings;
  if (typeof service.description === 'function') {
    const context = await service.context?.(event, key);
    const description = await service.description(event, key, context);
    return {
      service,
      event,
      key,
      stored: storedRoot(initial, { description, context, locale, timeZone }),
      settings
    };
  }
  let stored = storedRoot(initial, { description: service.description, locale, timeZone });
  if (service.context && computesFromContext(stored))
    stored = new Root({ ...stored.surroundings, context: await service.context(event, key) }, stored.node);
  return { service, event, key, stored, settings };
}

/** Only running the computed fields tells whether one of them reads the context. */
function computesFromContext({ surroundings, node }: Root): boolean {
  if (!surroundings.description.hasComputed) return false;
  let isRead = false;
  const watched: Surroundings = {
    ...surroundings,
    get context(): never {
      isRead = true;
      throw new Error('The context has not been loaded.');
    }
  };
  try {
    void new Root(watched, node).draft;
  } catch {
    // Any other error comes up again when the form is encoded.
  }
  return isRead;
}

/**
 * Gives a memory that the forms of one `load` function share. SvelteKit makes an event for each call of one, so
 * nothing is kept from an action or from another request. In a remote `query`, its `url` cannot be read.
 */
function oncePerLoad<T>(): (service: Service, event: RequestEvent, make: () => T) => T {
  const byLoad = new WeakMap<RequestEvent, Map<Service, T>>();
  return (service, event, make) => {
    const made = byLoad.get(event) ?? new Map<Service, T>();
    if (!made.has(service)) byLoad.set(event, made.set(service, make()));
    return made.get(service)!;
  };
}
