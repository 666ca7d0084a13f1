<script lang="ts">
  import { page } from '$app/state';
  import type { Hit } from '$site/docs/search.js';

  let { hits }: { hits: Hit[] } = $props();
</script>

<h1 class="unseen">Search results</h1>
{#if hits.length > 0}
  <ol aria-label="Search results">
    {#each hits as { url, chapter, heading, excerpt } (url)}
      <li class="card">
        <a href={url}>{chapter}{heading && ` › ${heading}`}</a>
        <p>
          {#each excerpt as piece, at (at)}{#if at % 2}<mark>
                {piece}
              </mark>{:else}{piece}{/if}{/each}
        </p>
      </li>
    {/each}
  </ol>
{/if}
<p><a href={page.url.pathname}>Clear the search</a></p>

<style>
  ol {
    max-width: 48rem;
    padding: 0;
    list-style: none;
  }
  li {
    margin-bottom: 0.5rem;
    padding: 0.75rem 1rem;
  }
  li a {
    font-weight: 600;
  }
  li p {
    margin: 0.25rem 0 0;
    color: var(--muted);
    font-size: 0.875rem;
  }
  mark {
    background: var(--accent-soft);
    color: var(--text);
    font-weight: 600;
  }
</style>
