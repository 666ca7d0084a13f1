import type { Parameter } from '../../wire/query.js';

/** SvelteKit adds or drops a trailing slash as the route wants it. */
export const isThisPage = ({ pathname }: URL): boolean =>
  pathname.replace(/\/$/, '') === location.pathname.replace(/\/$/, '');

/**
 * Where a form's parameters lead. On the same page, those of the URL stay that are not the form's to give, as does
 * its hash.
 */
export function urlFor(action: string, parameters: Parameter[], isOurs: (name: string) => boolean): URL {
  const url = new URL(action, location.href);
  const query = new URLSearchParams(parameters.map(({ name, value }) => [name, value]));
  if (isThisPage(url)) {
    url.pathname = location.pathname;
    url.hash = location.hash;
    for (const [name, value] of new URLSearchParams(location.search)) {
      // The name of an action is what a native post leaves behind.
      if (!isOurs(name) && name[0] !== '/') query.append(name, value);
    }
  }
  url.search = `${query}`;
  return url;
}
