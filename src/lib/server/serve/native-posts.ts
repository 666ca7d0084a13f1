import type { Posted } from '../../wire/form.js';
import { postedOver, type Handover } from '../response/posted.js';
import { pathOfRoute } from './route.js';
import type { OpenForm } from './service.js';

type FormRequest = Pick<OpenForm, 'service' | 'event' | 'key'>;

/** Each lasts as long as its request does. */
const handovers = new WeakMap<Request, { form: string; handover: Handover }>();

/** An app may call `serveForm` once for the action and once for the load, so a form is known by its address. */
const formKeyOf = ({ service, event, key }: FormRequest): string =>
  JSON.stringify([pathOfRoute(service.route, event), service.name, key]);

export function keepPosted(request: FormRequest, handover: Handover): void {
  handovers.set(request.event.request, { form: formKeyOf(request), handover });
}

/** How this request left the form, if it was a native post to it. */
export function postedTo(form: OpenForm): Posted | undefined {
  const kept = handovers.get(form.event.request);
  return kept && kept.form === formKeyOf(form) ? postedOver(form.stored, kept.handover) : undefined;
}
