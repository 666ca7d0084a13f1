import type { RequestEvent } from '@sveltejs/kit';
import { descriptionOf } from '../../model/api/define-form.js';
import type { Description } from '../../model/definition/shape.js';
import { storedRoot, type Root } from '../../model/form/root.js';
import type { LoadedForm } from '../../wire/form.js';
import { encodeDescribed, schemaHashOf } from '../encode/described.js';
import { refuseUnknown, settingsFor, type RequestSettings, type Settings } from '../settings.js';
import { requirePath, type Route } from './route.js';
import type { Retry, Submission, Unfinished, ValidForm } from './submission.js';

/** What a save loads again. */
export type Reload = 'page' | 'form' | false;

/** A definition with the options that it is served with. */
export interface Service extends ServiceOptions {
  /** That of its one definition, or a function that gives one for each request. */
  description:
    Description | ((event: RequestEvent, key: string | undefined, context: unknown) => Promise<Description>);
}

export interface ServiceOptions extends Settings {
  name?: string;
  initial?: (event: RequestEvent, key: string | undefined) => unknown;
  context?: (event: RequestEvent, key: string | undefined) => unknown;
  submit?: (submission: Submission<unknown, unknown, unknown>) => unknown;
  replay?: (retry: Retry<unknown>) => unknown;
  saveDraft?: (unfinished: Unfinished<unknown, unknown>) => unknown;
  buttons?: Record<string, (form: ValidForm<unknown, unknown, unknown>) => unknown>;
  reload?: Reload;
  route?: Route;
  conflicts?: 'merge';
  describe?: boolean;
}

const SERVE_OPTIONS = [
  'name',
  'initial',
  'context',
  'submit',
  'replay',
  'saveDraft',
  'buttons',
  'reload',
  'route',
  'conflicts',
  'describe'
];

/** A definition, or a function that chooses one. `vet` may throw for one that cannot be served. */
export function descriptionFrom(
  definition: object,
  options: { describe?: boolean } | undefined,
  vet?: (description: Description) => void
): Service['description'] {
  function vetted(given: object): Description {
    const description = descriptionOf(given, options?.describe);
    vet?.(description);
    return description;
  }
  return typeof definition === 'function'
    ? async (...call) => vetted(await definition(...call))
    : vetted(definition);
}

/** Throws for an option that would otherwise do nothing, or something else than was meant. */
export function serviceOf(definition: object, options: ServiceOptions): Service {
  const description = descriptionFrom(definition, options);
  refuseUnknown('serveForm', options, SERVE_OPTIONS);
  const service = { ...options, description };
  const { reload, route, conflicts, buttons } = service;
  if (![undefined, 'page', 'form', false].includes(reload))
    throw new TypeError("The `reload` of serveForm must be 'page', 'form' or false.");
  if (conflicts !== undefined && conflicts !== 'merge')
    throw new TypeError("The `conflicts` of serveForm must be 'merge', or be left out.");
  if (route !== undefined && typeof route !== 'function') requirePath(route);
  if (buttons !== undefined && !areFunctions(buttons))
    throw new TypeError(
      'The `buttons` of serveForm must be functions by name, as in { test: ({ data }) => … }.'
    );
  return service;
}

function areFunctions(byName: unknown): boolean {
  const isObject = typeof byName === 'object' && byName !== null;
  return isObject && Object.values(byName).every((each) => typeof each === 'function');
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

/**
 * How every request starts: with the app's guards, and the form as it is stored. One that opens its form a second
 * time gives the description that it has.
 */
export async function openForm(
  service: Service,
  event: RequestEvent,
  key: string | undefined,
  chosen = service.description
): Promise<OpenForm> {
  const context = service.context && (await service.context(event, key));
  const description = typeof chosen === 'function' ? await chosen(event, key, context) : chosen;
  const initial = await service.initial?.(event, key);
  const settings = await settingsFor(event, service);
  const { locale, timeZone } = settings;
  const stored = storedRoot(initial, { description, context, locale, timeZone });
  return { service, event, key, stored, settings };
}

/** What a page has to know of a definition that is not the same for every request, or that it renders by itself. */
export function schemaDataOf({
  service,
  stored,
  settings
}: OpenForm): Pick<LoadedForm, 'described' | 'schema'> {
  const { description } = stored.surroundings;
  return {
    ...(service.describe && { described: encodeDescribed(description, settings) }),
    ...(typeof service.description === 'function' && { schema: schemaHashOf(description) })
  };
}
