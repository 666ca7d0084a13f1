import type { RequestEvent } from '@sveltejs/kit';

/** Where a form's actions are: a path or a route's id, or a function that gives one. */
export type Route = string | ((event: RequestEvent) => string);

/** `[name]`, `[[name]]` or `[...name]`, each with or without a matcher. An escape such as `[x+2e]` is none. */
const PARAMETER = /\[(\[)?(\.\.\.)?([\w-]+)(?:=[\w-]+)?\]\]?/g;

export function requirePath(route: unknown): string {
  if (typeof route === 'string' && /^\/(?![/\\])[^?#]*$/.test(route)) return route;
  throw new TypeError("The `route` of serveForm must be a page's path with no query, such as '/newsletter'.");
}

/** The path that a route means in a request. It reads only the params that it names, so a layout loads no more often. */
export function pathOfRoute(route: Route | undefined, event: RequestEvent): string | undefined {
  const id = typeof route === 'function' ? requirePath(route(event)) : route;
  if (!id?.includes('[')) return id;

  const filled = id.replace(PARAMETER, (_, isOptional, isRest, name: string) => {
    const value = (event.params as Record<string, string | undefined>)[name] ?? '';
    if (!value && !isOptional && !isRest) {
      throw new TypeError(
        `The route "${id}" of serveForm needs the param "${name}", which the page that loads the form does not have.`
      );
    }
    return (isRest ? value.split('/') : [value]).map(encodeSegment).join('/');
  });
  const path = `/${filled.split('/').filter(Boolean).join('/')}`;
  return id.endsWith('/') && path !== '/' ? `${path}/` : path;
}

/** SvelteKit would take a segment in parentheses for a group, and leave it out. */
function encodeSegment(text: string): string {
  return encodeURIComponent(text).replaceAll('(', '%28').replaceAll(')', '%29');
}
