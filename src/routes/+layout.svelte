<script lang="ts">
  import { onMount } from 'svelte';
  import { page } from '$app/state';
  import '../app.css';
  import Footer from './newsletter/Footer.svelte';

  let { data, children } = $props();

  // Tells the browser tests that the page's scripts are running.
  onMount(() => document.documentElement.classList.add('hydrated'));
</script>

{@render children()}

<!-- The source is shown in a frame, inside a page that has the footer. -->
{#if page.route.id !== '/source/[example]'}<Footer form={data.newsletter} />{/if}
