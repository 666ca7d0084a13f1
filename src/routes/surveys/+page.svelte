<script lang="ts">
  import { ErrorSummary, Fields, LiveForm, useLiveForm } from 'sveltekit-live-form';
  import Example from '$site/Example.svelte';

  let { data } = $props();
  const live = useLiveForm(() => data.form);
</script>

<Example name="surveys" {live}>
  <LiveForm {live}>
    <h2>New survey</h2>
    <Fields {live} />
    <div class="actions"><button class="primary">Create survey</button></div>
    <ErrorSummary {live} />
  </LiveForm>

  {#if data.surveys.length > 0}
    <h2 class="latest">Latest surveys</h2>
    <ul>
      {#each data.surveys as { id, title } (id)}
        <li><a href="/surveys/{id}">{title}</a></li>
      {/each}
    </ul>
  {/if}
</Example>

<style>
  .latest {
    margin-block: 2rem 0.5rem;
  }
  ul {
    margin: 0;
    padding-left: 1.125rem;
  }
  li {
    padding-block: 0.125rem;
  }
</style>
