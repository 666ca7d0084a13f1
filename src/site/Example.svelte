<script lang="ts">
  import type { Snippet } from 'svelte';
  import { FormDebug, type LiveState } from 'sveltekit-live-form';
  import { page } from '$app/state';
  import { examples, type ExampleName } from './examples.js';
  import LanguageSwitch from './language/LanguageSwitch.svelte';
  import Page from './Page.svelte';

  interface Props {
    name: ExampleName;
    live?: LiveState;
    children: Snippet;
  }

  let { name, live, children }: Props = $props();

  const example = $derived(examples[name]);
  let debugging = $state(page.url.searchParams.has('debug'));
</script>

<Page title={example.title}>
  <div class="columns">
    <div>
      <h1>{example.title}</h1>
      <p class="lead">{example.summary}</p>
      <div class="card">{@render children()}</div>
    </div>

    <section aria-label="Behind the form">
      <LanguageSwitch />
      {#if live}
        <details bind:open={debugging}>
          <summary>Debug view</summary>
          {#if debugging}
            <FormDebug {live} />
          {:else}
            <!-- Only seen without JavaScript, when opening the panel cannot fill it. -->
            <p><a href="?debug">Load this page with the debug view</a></p>
          {/if}
        </details>
      {/if}
      <!-- A frame keeps the source out of every post's reply, and out of a search for text in the page. -->
      <iframe title="Source of this example" src="/source/{name}" loading="lazy"></iframe>
    </section>
  </div>
</Page>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 2rem;
  }
  section {
    display: flex;
    flex-direction: column;
    gap: 0.75rem;
  }
  details,
  iframe {
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  summary {
    padding: 0.5rem 0.875rem;
    font-size: 0.875rem;
    font-weight: 600;
    cursor: pointer;
  }
  details p {
    margin: 0 0.875rem 0.75rem;
    font-size: 0.875rem;
  }
  iframe {
    width: 100%;
    height: 70vh;
  }
  @media (min-width: 62rem) {
    .columns {
      grid-template-columns: 30rem minmax(0, 1fr);
    }
    section {
      position: sticky;
      top: 1rem;
      height: calc(100vh - 8.75rem);
      min-height: 30rem;
    }
    details {
      flex: none;
      max-height: 60%;
      overflow: auto;
    }
    iframe {
      flex: 1;
      min-height: 0;
    }
  }
</style>
