<!-- Content with a menu beside it, or folded above it where there is no room. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { page } from '$app/state';

  interface Props {
    label: string;
    side: 'left' | 'right';
    menu?: Snippet;
    children: Snippet;
  }

  let { label, side, menu, children }: Props = $props();
</script>

<!-- The menu is written twice, since only a script could open a <details> for a wide window. -->
<div class={side}>
  {#if menu}
    {#key page.url.pathname}
      <details>
        <summary>{label}</summary>
        <nav aria-label={label}>{@render menu()}</nav>
      </details>
    {/key}
  {/if}
  <div class="content">{@render children()}</div>
  {#if menu}<nav class="column" aria-label={label}>{@render menu()}</nav>{/if}
</div>

<style>
  details {
    margin-bottom: 1rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  summary {
    padding: 0.625rem 0.875rem;
    font-weight: 600;
    cursor: pointer;
  }
  details nav {
    padding: 0 0.875rem 0.75rem;
  }
  nav {
    font-size: 0.875rem;
  }
  nav :global {
    p {
      margin: 0.875rem 0 0.125rem;
      font-weight: 650;
    }
    ul {
      margin: 0;
      padding: 0;
      list-style: none;
    }
    a {
      display: block;
      padding: 0.375rem 0.625rem;
      border-left: 2px solid var(--line);
      color: var(--muted);
      text-decoration: none;
    }
    a:hover,
    a[aria-current] {
      border-color: var(--accent);
      color: var(--accent);
    }
    a[aria-current] {
      background: var(--accent-soft);
    }
  }
  .column {
    display: none;
  }
  @media (min-width: 70rem) {
    .left,
    .right {
      display: grid;
      align-items: start;
      column-gap: 2.5rem;
    }
    .left {
      grid-template: 'menu content' / 14rem minmax(0, 1fr);
    }
    .right {
      grid-template: 'content menu' / minmax(0, 48rem) 12rem;
    }
    details {
      display: none;
    }
    .content {
      grid-area: content;
    }
    .column {
      position: sticky;
      top: 1rem;
      display: block;
      grid-area: menu;
      max-height: calc(100vh - 2rem);
      overflow-y: auto;
      scrollbar-width: thin;
    }
    .column :global(a) {
      padding-block: 0.125rem;
      outline-offset: -2px;
    }
  }
</style>
