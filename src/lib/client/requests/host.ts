import { applyAction, deserialize } from '$app/forms';
import { preloadData, refreshAll } from '$app/navigation';
import { navigating, page } from '$app/state';
import { on } from 'svelte/events';
import type { Host } from '../../wire/form.js';

/** How long a page that the browser was told to leave may stay, before it is taken to be staying. */
const UNLOADING = 1000;

/** SvelteKit hands a URL that is no page to the browser, and then waits for ever. For a download, the page stays. */
function redirect(location: string): Promise<void> {
  return new Promise((settle, fail) => {
    const stop = on(window, 'beforeunload', () => void setTimeout(settle, UNLOADING), { once: true });
    void applyAction({ type: 'redirect', status: 303, location }).then(settle, fail).finally(stop);
  });
}

/** SvelteKit 2 goes on reporting a navigation that an invalidation has cancelled. */
let lastEnded: Promise<void> | null = null;

function navigation(): Promise<unknown> | undefined {
  const { complete } = navigating;
  if (!complete || complete === lastEnded) return undefined;
  return complete.catch(() => {}).then(() => void (lastEnded = complete));
}

export const svelteKit: Host = {
  fetch: (url, init) => fetch(url, init),
  deserialize,
  // A saved form is not given to `applyAction`, which would take the focus away from it.
  reload: (location) => (location ? redirect(location) : refreshAll()),
  navigation,
  // SvelteKit keeps one preloaded page, and needs no request for the one that it shows.
  dropPreloaded: () => void preloadData(page.url.href).catch(() => {})
};
