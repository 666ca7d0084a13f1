import { goto } from '$app/navigation';
import { VERSION } from '@sveltejs/kit';
import type { Parameter } from '../../wire/query.js';

/**
 * Where a form's parameters lead. On the same page, those of the URL stay that are not the form's to give, as does
 * its hash.
 */
export function urlFor(action: string, parameters: Parameter[], isOurs: (name: string) => boolean): URL {
  const url = new URL(action, location.href);
  const query = new URLSearchParams(parameters.map(({ name, value }) => [name, value]));
  if (url.pathname === location.pathname) {
    url.hash = location.hash;
    for (const [name, value] of new URLSearchParams(location.search)) {
      // The name of an action is what a native post leaves behind.
      if (!isOurs(name) && name[0] !== '/') query.append(name, value);
    }
  }
  url.search = `${query}`;
  return url;
}

/** Runs `load` for a URL, and leaves focus and scroll as they are. */
export function visit(url: URL): Promise<void> {
  const replace = url.pathname === location.pathname;
  // SvelteKit 3 refuses the options of SvelteKit 2.
  const options: object = VERSION.startsWith('2.')
    ? { replaceState: replace, keepFocus: true, noScroll: true }
    : { replace, reset: false };
  return goto(url, options);
}
