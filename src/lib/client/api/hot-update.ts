import { refreshAll } from '$app/navigation';
import { DEV } from 'esm-env';

// Every use of this file is behind `DEV`. Under `vite dev`, saving a page mounts it anew with the data that it had.

/** Whether Vite is replacing components, or the data is being loaded again for one. */
export let isHot = false;
let needsData = false;

/** Call it when a component that Vite has just replaced asks for a field that the page's data lacks. */
export function reloadAfterUpdate(): void {
  needsData = true;
}

if (DEV && import.meta.hot) {
  import.meta.hot.on('vite:beforeUpdate', () => (isHot = true));
  import.meta.hot.on('vite:afterUpdate', async () => {
    // Svelte mounts the new component in an update of its own.
    await new Promise((resume) => setTimeout(resume));
    if (needsData) await refreshAll();
    isHot = needsData = false;
  });
}
