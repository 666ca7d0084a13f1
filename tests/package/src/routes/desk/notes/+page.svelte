<script lang="ts">
  import { preloadData } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { pushState } from '../../../shallow.js';
  import Note from './Note.svelte';

  let { data } = $props();

  async function openModal() {
    const href = resolve('/desk/notes/[id]', { id: 'modal' });
    const loaded = await preloadData(href);
    if (loaded.type === 'loaded') await pushState(href, { note: loaded.data.form });
  }
</script>

<p>Notes: {data.titles.join(', ')}</p>
<button onclick={openModal}>Open</button>
{#if page.state.note}
  <dialog open><Note form={page.state.note} /></dialog>
{/if}
