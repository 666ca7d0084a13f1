<!-- @component A message that shows for a while at the bottom of the window. -->
<script lang="ts">
  import { onDestroy } from 'svelte';

  let message = $state('');
  let timer: ReturnType<typeof setTimeout> | undefined;

  export function show(text: string) {
    message = text;
    clearTimeout(timer);
    timer = setTimeout(() => (message = ''), 6000);
  }

  onDestroy(() => clearTimeout(timer));
</script>

<!-- Always there, since screen readers announce only changes within a region that they already know. -->
<div role="status">
  {#if message}<p>{message}</p>{/if}
</div>

<style>
  p {
    position: fixed;
    inset: auto 1rem 1.5rem;
    z-index: 1;
    width: fit-content;
    max-width: calc(100% - 2rem);
    margin: 0 auto;
    padding: 0.75rem 1.25rem;
    border-radius: var(--radius);
    background: var(--text);
    color: var(--surface);
    pointer-events: none;
  }
</style>
