<script lang="ts">
  import { page } from '$app/state';
  import { queryOf } from '$site/query.js';

  let { current, last }: { current: number; last: number } = $props();

  function linkTo(number: number) {
    const url = new URL(page.url);
    if (number === 1) url.searchParams.delete('page');
    else url.searchParams.set('page', `${number}`);
    return url.pathname + queryOf(url);
  }
</script>

<nav aria-label="Pages">
  {#if current > 1}<a class="button" rel="prev" href={linkTo(current - 1)}>Previous</a>{/if}
  <span>Page {current} of {last}</span>
  {#if current < last}<a class="button" rel="next" href={linkTo(current + 1)}>Next</a>{/if}
</nav>

<style>
  nav {
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    align-items: center;
    justify-items: start;
    margin-top: 1rem;
  }
  span {
    grid-column: 2;
    color: var(--muted);
    font-size: 0.875rem;
  }
  [rel='next'] {
    justify-self: end;
  }
</style>
