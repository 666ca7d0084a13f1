import type { RequestEvent } from '@sveltejs/kit';
import { locales } from './locales.js';

const known = (tag: unknown) => locales.find((locale) => locale.tag === tag)?.tag;

/** Nothing until the visitor picks a language, so that a date such as 03/04/2026 is never guessed at. */
export function chosenLocale(cookies: RequestEvent['cookies']): string | undefined {
  return known(cookies.get('locale'));
}

/** Anything but one of the site's locales clears the choice. */
export function chooseLocale({ cookies, url }: RequestEvent, tag: unknown): void {
  const locale = known(tag);
  const options = { path: '/', secure: url.protocol === 'https:' };
  if (locale) cookies.set('locale', locale, { ...options, maxAge: 365 * 24 * 60 * 60 });
  else cookies.delete('locale', options);
}
