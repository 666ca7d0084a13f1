<script>
  import Editor from './Editor.svelte';

  let { data } = $props();
  let isOpen = $state(true);
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (isOpen = false)} />

<main data-page="/notes/{data.record}">
  <button id="open" onclick={() => (isOpen = true)}>Open</button>
  {#if isOpen}
    <dialog open>
      {#key data.options.remount && data.record}<Editor {...data} />{/key}
      <button id="close" onclick={() => (isOpen = false)}>Close</button>
    </dialog>
  {/if}
</main>
