<script>
  import { onMount } from 'svelte';
  import { invalidateAll } from '$app/navigation';
  import { navigating } from '$app/state';

  let { children } = $props();
  let isHydrated = $state(false);
  onMount(() => (isHydrated = true));
</script>

<svelte:window oninvalidate={() => invalidateAll()} />

<nav data-hydrated={isHydrated} data-navigating={Boolean(navigating.to)}>
  <a href="/notes/1">Note 1</a>
  <a href="/notes/2">Note 2</a>
  <a href="/elsewhere">Elsewhere</a>
</nav>
{@render children()}
