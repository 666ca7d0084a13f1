<!-- @component Takes the place of a finished form, and with it the focus. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { page } from '$app/state';

  let { title, again, children }: { title: string; again: string; children: Snippet } = $props();
</script>

<div role="status" tabindex="-1" {@attach (element) => element.focus()}>
  <h2>{title}</h2>
  <p>{@render children()}</p>
</div>
<a class="button" href={page.url.pathname} data-sveltekit-reload>{again}</a>

<style>
  h2 {
    margin-bottom: 0.375rem;
    color: var(--accent);
  }
  p {
    margin: 0 0 1.25rem;
  }
</style>
