<script lang="ts">
  import { Field, LiveForm, useQueryForm } from 'sveltekit-live-form';
  import { page } from '$app/state';
  import Page from '$site/Page.svelte';
  import Beside from './Beside.svelte';
  import Chapters from './Chapters.svelte';
  import Results from './Results.svelte';

  let { data, children } = $props();
  const live = useQueryForm(() => data.search);
</script>

<Page title={data.found ? `Search for ${data.found.query}` : page.data.title}>
  <Beside label="Manual" side="left">
    {#snippet menu()}<Chapters groups={data.navigation} />{/snippet}

    <div class="search">
      <LiveForm {live} role="search">
        <Field
          field={live.field('q')}
          label="Search the manual"
          type="search"
          autocomplete="off"
        >
          {#snippet control(attributes)}
            <div class="with-button">
              <input {...attributes} />
              <button>Search</button>
            </div>
          {/snippet}
        </Field>
      </LiveForm>
      <p role="status">
        {#if data.found}
          {const { total, hits, query } = $derived(data.found)}
          {total || 'No'}
          {total === 1 ? 'section has' : 'sections have'} “{query}”.
          {#if total > hits.length}These are the best {hits.length}.{/if}
        {/if}
        {live.failure?.message}
      </p>
    </div>

    {#if data.found}<Results hits={data.found.hits} />{:else}{@render children()}{/if}
  </Beside>
</Page>

<style>
  .search {
    max-width: 48rem;
  }
  .search :global(.live-field-error) {
    min-height: 1.25rem;
  }
  p {
    margin: 0;
    color: var(--muted);
  }
</style>
