<script lang="ts">
  import Example from '$site/Example.svelte';
  import Tabs from '../Tabs.svelte';

  let { data } = $props();
</script>

<Example name="surveys">
  <Tabs title={data.title} />
  {#each data.entries as { id, answers } (id)}
    <dl class="row">
      {#each answers as { name, question, text } (name)}
        <dt>{question}</dt>
        <dd>{text || '–'}</dd>
      {/each}
    </dl>
  {:else}
    <p>Nobody has answered yet.</p>
  {/each}
  {#if data.count > data.entries.length}
    <p>These are the latest {data.entries.length} of {data.count}.</p>
  {/if}
</Example>

<style>
  dl {
    margin-top: 0;
  }
  dt {
    color: var(--muted);
    font-size: 0.875rem;
  }
  dd {
    margin: 0 0 0.5rem;
    white-space: pre-wrap;
  }
  dd:last-child {
    margin: 0;
  }
</style>
