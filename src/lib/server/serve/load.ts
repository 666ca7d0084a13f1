import { redirect, type RequestEvent } from '@sveltejs/kit';
import type { LoadedForm } from '../../wire/form.js';
import type { Stored } from '../../wire/reply.js';
import { actionNames, actionSuffix, queryOf, withoutState } from '../request/address.js';
import { outlineOf } from '../response/outline.js';
import { failureWords } from './failures.js';
import { openInHand } from './in-hand.js';
import { postedTo } from './native-posts.js';
import { oncePerLoad } from './once-per-load.js';
import { openForm, type OpenForm, type Service } from './service.js';
import { CHEAP_RULES, NO_RULES, storedForPage } from './stored.js';

type Address = Pick<LoadedForm, 'identity' | 'id' | 'suffix'>;
type Common = Omit<LoadedForm, keyof Address | keyof Stored>;

/** devalue writes an object once, however many forms hold it. */
const sharedCommon = oncePerLoad<Common>();
const sharedInHand = oncePerLoad<Common>();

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
  const common = (isInHand ? sharedInHand : sharedCommon)(service, event, () => commonOf(form, isInHand));
  return Object.assign(addressOf(form), common, stored, posted && { posted });
}

function addressOf({ service: { name, route }, event, key }: OpenForm): Address {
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
function commonOf({ service, event, stored, settings }: OpenForm, isInHand: boolean): Common {
  const { name, description, route } = service;
  const words = failureWords(settings);
  const common: Common = {
    actions: actionNames(name),
    hooked: description.hasHooks,
    outline: outlineOf(stored.surroundings)
  };
  if (description.hasFiles) common.enctype = 'multipart/form-data';
  if (settings.timeZone) common.timeZone = settings.timeZone;
  if (route) common.route = route;
  // A path that starts with two slashes would name another host.
  else common.actions.path = event.url.pathname.replace(/^\/\//, '/.//');
  if (isInHand && !service.initial) common.actions.cannotRefresh = true;
  if (service.conflicts) common.merges = true;
  if (description.hasCostly) common.costly = true;
  if (service.replay) common.replays = true;
  if (words) common.words = words;
  return common;
}
