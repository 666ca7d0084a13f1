<script lang="ts">
  import { onMount } from 'svelte';
  import '../app.css';

  let { children } = $props();

  // Tells the browser tests that the page's scripts are running.
  onMount(() => document.documentElement.classList.add('hydrated'));
</script>

{@render children()}
