import type { RequestEvent } from '@sveltejs/kit';
import { descriptionOf } from '../../model/api/define-form.js';
import type { Description } from '../../model/definition/shape.js';
import { storedRoot, type Root } from '../../model/form/root.js';
import { refuseUnknown, settingsFor, type RequestSettings, type Settings } from '../settings.js';
import type { Retry, Submission, Unfinished } from './submission.js';

/** What a save loads again. */
export type Reload = 'page' | 'form' | false;

/** A definition with the options that it is served with. */
export interface Service extends Settings {
  description: Description;
  name?: string;
  initial?: (event: RequestEvent, key: string | undefined) => unknown;
  context?: (event: RequestEvent, key: string | undefined) => unknown;
  submit?: (submission: Submission<unknown, unknown, unknown>) => unknown;
  replay?: (retry: Retry<unknown>) => unknown;
  saveDraft?: (unfinished: Unfinished<unknown, unknown>) => unknown;
  reload?: Reload;
  route?: string;
  conflicts?: 'merge';
}

const SERVE_OPTIONS = [
  'name',
  'initial',
  'context',
  'submit',
  'replay',
  'saveDraft',
  'reload',
  'route',
  'conflicts'
];

/** Throws for an option that would otherwise do nothing, or something else than was meant. */
export function serviceOf(definition: object, options: Omit<Service, 'description'>): Service {
  const description = descriptionOf(definition);
  refuseUnknown('serveForm', options, SERVE_OPTIONS);
  const service = { ...options, description };
  const { reload, route, conflicts } = service;
  if (![undefined, 'page', 'form', false].includes(reload))
    throw new TypeError("The `reload` of serveForm must be 'page', 'form' or false.");
  if (conflicts !== undefined && conflicts !== 'merge')
    throw new TypeError("The `conflicts` of serveForm must be 'merge', or be left out.");
  if (route !== undefined && !/^\/(?![/\\])[^?#]*$/.test(route))
    throw new TypeError(
      "The `route` of serveForm must be a page's path with no query, such as '/newsletter'."
    );
  return service;
}

/** One form in one request, past the app's guards. */
export interface OpenForm {
  service: Service;
  event: RequestEvent;
  key: string | undefined;
  /** What `initial` gave. */
  stored: Root;
  settings: RequestSettings;
}

/** How every request starts: with the app's guards, and the form as it is stored. */
export async function openForm(
  service: Service,
  event: RequestEvent,
  key: string | undefined
): Promise<OpenForm> {
  const context = service.context && (await service.context(event, key));
  const initial = await service.initial?.(event, key);
  const settings = await settingsFor(event, service);
  const { locale, timeZone } = settings;
  const stored = storedRoot(initial, { description: service.description, context, locale, timeZone });
  return { service, event, key, stored, settings };
}
