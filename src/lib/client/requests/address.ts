import { resolve } from '$app/paths';
import { BROWSER } from 'esm-env';
import type { LoadedForm } from '../../wire/form.js';
import type { Link } from './link.js';

const ACTION = /[?&]\/[^=&]*(?=&|$)/;

/**
 * The path of the page that has a form's actions. A page that the server rendered is that page, as is one
 * under test. In a browser, `location` may be another's by the time that a request leaves.
 */
function pathOf({ route, host, actions: { path } }: LoadedForm): string {
  if (route) return resolve(route as '/');
  if (!BROWSER || host || !path) return '';
  // Behind a proxy, the app's paths may start with more than its server knows.
  const base = resolve('/').slice(0, -1);
  return path.startsWith(base) ? path : base + path;
}

/** A URL that is only a query means the page that the form was loaded for. */
export function onOwnPage(url: string, form: LoadedForm): string {
  return url[0] === '?' && !form.route ? pathOf(form) + url : url;
}

/** An action's URL as a page writes it, made to name the form's page, key and query, unless it has a key. */
export function addressOf(url: string, form: LoadedForm): string {
  const { suffix } = form;
  const isDone = suffix[0] === '&' && url.includes(suffix);
  return onOwnPage(isDone ? url : url.replace(ACTION, (action) => action + suffix), form);
}

/** The URL for an action's name, or for the path of an endpoint or of another page's action. */
function urlOf(event: string, form: LoadedForm): string {
  if (event[0] !== '/') return `${pathOf(form)}?/${event}${form.suffix}`;
  if (/[?&]\//.test(event)) return addressOf(event, form);
  return `${event}${event.includes('?') ? '&' : '?'}/${form.suffix}`;
}

export function checkUrl({ store: { form }, options }: Link): string {
  return urlOf(options.changeEvent ?? form.actions.validate, form);
}

export function submitUrl({ store: { form }, options }: Link): string {
  return urlOf(options.submitEvent ?? form.actions.submit, form);
}
