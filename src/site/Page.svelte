<script lang="ts">
  import type { Snippet } from 'svelte';
  import { page } from '$app/state';
  import { examples } from './examples.js';

  let { title, children }: { title: string; children: Snippet } = $props();

  const section = $derived(page.url.pathname.split('/')[1]);
</script>

<svelte:head><title>{title} · sveltekit-live-form</title></svelte:head>

<header>
  <a class="skip" href="#content">Skip to content</a>
  <a class="brand" href="/"><img src="/favicon.svg" alt="" width="22" height="22" /> sveltekit-live-form</a>
  <a class="docs" href="/docs" aria-current={section === 'docs' ? 'true' : undefined}>Docs</a>
  <nav aria-label="Examples">
    {#each Object.entries(examples) as [name, example] (name)}
      <a href="/{name}" aria-current={name === section ? 'page' : undefined}>{example.title}</a>
    {/each}
  </nav>
</header>

<main id="content">{@render children()}</main>

<style>
  header,
  main {
    padding-inline: var(--gutter);
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.25rem 2rem;
    padding-block: 0.75rem 0.5rem;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  main {
    padding-block: clamp(1.25rem, 3vw, 2rem) 3rem;
  }
  a {
    text-decoration: none;
  }
  .skip {
    position: absolute;
    padding: 0.5rem;
    background: var(--surface);
  }
  .skip:not(:focus) {
    translate: 0 -10rem;
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    color: var(--text);
    font-weight: 650;
  }
  .docs {
    margin-right: auto;
    font-weight: 600;
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1rem;
  }
  nav a {
    padding-block: 0.375rem;
    color: var(--muted);
    font-size: clamp(0.8125rem, 3.6vw, 0.9375rem);
  }
  :is(.docs, nav a):is(:hover, [aria-current]) {
    color: var(--accent);
    text-decoration: underline 2px;
    text-underline-offset: 0.5em;
  }
</style>
