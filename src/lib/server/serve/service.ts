import type { RequestEvent } from '@sveltejs/kit';
import { storedRoot, type Root } from '../../model/form/root.js';
import type { Description } from '../../model/definition/shape.js';
import { settingsFor, type RequestSettings, type Settings } from '../settings.js';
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
