<script lang="ts">
  import Editor from './Editor.svelte';
  import { shelfForm } from './shelf.remote.js';

  let key = $state<number>();
  const form = $derived(key ? shelfForm(key) : undefined);
</script>

{#each [1, 2] as id (id)}<button onclick={() => (key = id)}>Edit {id}</button>{/each}
{#if form?.current}
  <dialog open><Editor form={form.current} /><button onclick={() => (key = undefined)}>Close</button></dialog>
{/if}
