import { applyAction, deserialize } from '$app/forms';
import { refreshAll } from '$app/navigation';
import type { Host } from '../wire/form.js';

export const svelteKit: Host = {
  fetch: (url, init) => fetch(url, init),
  deserialize,
  // A saved form is not given to `applyAction`, which would take the focus away from it.
  reload: (location) => (location ? applyAction({ type: 'redirect', status: 303, location }) : refreshAll())
};
