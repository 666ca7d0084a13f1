<script lang="ts">
  import { page } from '$app/state';
  import type { Group, Link } from '$site/docs/navigation.js';

  let { groups }: { groups: Group[] } = $props();
</script>

{#snippet list(links: Link[])}
  <ul>
    {#each links as link, at (at)}
      <li>
        <a
          href={link.url}
          aria-current={link.url === page.url.pathname ? 'page' : undefined}
        >
          {link.title}
        </a>
      </li>
    {/each}
  </ul>
{/snippet}

{@render list([{ title: 'Overview', url: '/docs' }])}
{#each groups as group, at (at)}
  <p>{group.title}</p>
  {@render list(group.links)}
{/each}
