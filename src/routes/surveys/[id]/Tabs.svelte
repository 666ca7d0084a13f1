<script lang="ts">
  import { page } from '$app/state';

  let { title }: { title: string } = $props();

  const tabs = { '': 'Answer', '/answers': 'Answers', '/edit': 'Edit' };
</script>

<h2>{title}</h2>
<nav aria-label="This survey" class="buttons">
  {#each Object.entries(tabs) as [path, name] (path)}
    {const href = $derived(`/surveys/${page.params.id}${path}`)}
    <a class="button" {href} aria-current={page.url.pathname === href ? 'page' : undefined}>
      {name}
    </a>
  {/each}
</nav>

<style>
  nav {
    margin-bottom: 1.5rem;
  }
  [aria-current] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
