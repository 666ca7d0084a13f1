import type { RequestEvent } from '@sveltejs/kit';
import { cast } from '../../model/cast/tree.js';
import { Root } from '../../model/form/root.js';
import type { Description } from '../../model/definition/shape.js';
import type { Posted } from '../../wire/form.js';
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

/** What a native post leaves for the `load` that follows it. It lasts as long as the request does. */
export const nativePosts = new WeakMap<Request, { name?: string; key?: string; posted: Posted }>();

/** How every request starts: with the app's guards, and the form as it is stored. */
export async function openForm(
  service: Service,
  event: RequestEvent,
  key: string | undefined
): Promise<{ stored: Root; settings: RequestSettings }> {
  const { description } = service;
  const context = await service.context?.(event, key);
  const initial = await service.initial?.(event, key);
  const settings = await settingsFor(event, service);
  const { locale, timeZone } = settings;
  const node = cast(description.root, initial ?? {}, undefined, {
    timeZone,
    stored: true,
    castPrivate: true
  });
  return { stored: new Root({ description, context, locale, timeZone }, node), settings };
}
