import type { RequestEvent } from '@sveltejs/kit';
import type { Service } from './service.js';

/**
 * Gives a memory that the forms of one `load` function share. SvelteKit makes a `url` for each call of one, so
 * nothing is kept from an action or from another request.
 */
export function oncePerLoad<T>(): (service: Service, event: RequestEvent, make: () => T) => T {
  const byLoad = new WeakMap<URL, Map<Service, T>>();
  return (service, { url }, make) => {
    const made = byLoad.get(url) ?? new Map<Service, T>();
    if (!made.has(service)) byLoad.set(url, made.set(service, make()));
    return made.get(service)!;
  };
}
