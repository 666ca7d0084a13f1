<script lang="ts">
  import Beside from '../Beside.svelte';
  import Article from './Article.svelte';

  let { data } = $props();
</script>

{#snippet contents()}
  <ul>
    {#each data.headings as { id, heading } (id)}
      <li><a href="#{id}">{heading}</a></li>
    {/each}
  </ul>
{/snippet}

<Beside
  label="On this page"
  side="right"
  menu={data.headings.length > 1 ? contents : undefined}
>
  <Article html={data.html} />
  <p>
    As plain text: <a href={data.rawUrl}>{data.path}</a>. The manual's contents for language
    models:
    <a href="/llms.txt">llms.txt</a>.
  </p>
</Beside>

<style>
  p {
    margin: 2.5rem 0 0;
    color: var(--muted);
    font-size: 0.8125rem;
  }
</style>
