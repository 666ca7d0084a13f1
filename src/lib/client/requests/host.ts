import { applyAction, deserialize } from '$app/forms';
import { refreshAll } from '$app/navigation';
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

export const svelteKit: Host = {
  fetch: (url, init) => fetch(url, init),
  deserialize,
  // A saved form is not given to `applyAction`, which would take the focus away from it.
  reload: (location) => (location ? redirect(location) : refreshAll())
};
