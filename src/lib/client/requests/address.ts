import { resolve } from '$app/paths';
import type { LoadedForm } from '../../wire/form.js';
import type { Link } from './link.js';

const ACTION = /[?&]\/[^=&]*(?=&|$)/;

/** A URL with the form's key and the page's query after the action that it names, unless that has a key. */
export function withSuffix(url: string, { suffix }: LoadedForm): string {
  const isDone = suffix[0] === '&' && url.includes(suffix);
  return isDone ? url : url.replace(ACTION, (action) => action + suffix);
}

/** The URL for an action's name, or for the path of an endpoint or of another page's action. */
function urlOf(event: string, form: LoadedForm): string {
  if (event[0] !== '/') return `${form.route ? resolve(form.route as '/') : ''}?/${event}${form.suffix}`;
  if (/[?&]\//.test(event)) return withSuffix(event, form);
  return `${event}${event.includes('?') ? '&' : '?'}/${form.suffix}`;
}

export function checkUrl({ store: { form }, options }: Link): string {
  return urlOf(options.changeEvent ?? form.actions.validate, form);
}

export function submitUrl({ store: { form }, options }: Link): string {
  return urlOf(options.submitEvent ?? form.actions.submit, form);
}
