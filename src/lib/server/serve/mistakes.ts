import type { Service } from './service.js';

/** Throws for an option that would otherwise do nothing, or something else than was meant. */
export function refuseMistakes({ reload, route, conflicts }: Service): void {
  if (![undefined, 'page', 'form', false].includes(reload))
    throw new TypeError("The `reload` of serveForm must be 'page', 'form' or false.");
  if (conflicts !== undefined && conflicts !== 'merge')
    throw new TypeError("The `conflicts` of serveForm must be 'merge', or be left out.");
  if (route !== undefined && !/^\/(?![/\\])[^?#]*$/.test(route))
    throw new TypeError(
      "The `route` of serveForm must be a page's path with no query, such as '/newsletter'."
    );
}
