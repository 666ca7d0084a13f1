import type { RequestEvent } from '@sveltejs/kit';
import { Root, storedRoot, type Surroundings } from '../../model/form/root.js';
import { settingsFor, type RequestSettings } from '../settings.js';
import { oncePerLoad } from './once-per-load.js';
import type { OpenForm, Service } from './service.js';

const sharedSettings = oncePerLoad<Promise<RequestSettings>>();

/** Like `openForm`, for a record that the app has already. It calls as little of the app as it can. */
export async function openInHand(
  service: Service,
  event: RequestEvent,
  { key, initial }: { key: string | undefined; initial: unknown }
): Promise<OpenForm> {
  const settings = await sharedSettings(service, event, () => settingsFor(event, service));
  const { locale, timeZone } = settings;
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
