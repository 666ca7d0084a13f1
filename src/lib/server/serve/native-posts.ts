import type { Posted } from '../../wire/form.js';
import type { OpenForm } from './service.js';

type Visit = Pick<OpenForm, 'service' | 'event' | 'key'>;

/** What a native post leaves for the `load` that follows it. It lasts as long as the request does. */
const outcomes = new WeakMap<Request, { form: string; posted: Posted }>();

/** An app may call `serveForm` once for the action and once for the load, so a form is known by its address. */
const addressOf = ({ service, key }: Visit): string => JSON.stringify([service.route, service.name, key]);

export function keepPosted(visit: Visit, posted: Posted): void {
  outcomes.set(visit.event.request, { form: addressOf(visit), posted });
}

/** How this request left the form, if it was a native post to it. */
export function postedTo(visit: Visit): Posted | undefined {
  const outcome = outcomes.get(visit.event.request);
  return outcome && outcome.form === addressOf(visit) ? outcome.posted : undefined;
}
