<!-- @component What belongs to no control: the form's own errors, and a request that broke. -->
<script lang="ts">
  import type { LiveState } from 'sveltekit-live-form';
  import Notice from './Notice.svelte';

  let { live }: { live: LiveState } = $props();
</script>

{#if live.formErrors.length > 0 || live.failure}
  <Notice problem>
    {#each live.formErrors as message, i (i)}<p>{message}</p>{/each}
    {#if live.failure}<p>{live.failure.message}</p>{/if}
  </Notice>
{/if}
