<script>
  // Uses nothing that SvelteKit's own runtime lacks, so it hides none of a contender's bytes.
  import { onMount, tick } from 'svelte';

  let { Page, data, form } = $props();
  let shown = $state(true);
  const started = performance.now();

  onMount(async () => {
    await tick();
    window.bench = { started, hydrated: performance.now(), tick, show: (value) => (shown = value) };
  });
</script>

{#if shown}
  <Page {data} {form} />
{/if}
