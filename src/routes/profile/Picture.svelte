<!-- @component The chosen file if there is one, else the stored picture. -->
<script lang="ts">
  let { chosen, stored }: { chosen: File | null; stored: string | null } = $props();

  let preview = $state<string>();

  $effect(() => {
    if (!chosen) return;
    const url = URL.createObjectURL(chosen);
    preview = url;
    return () => {
      preview = undefined;
      URL.revokeObjectURL(url);
    };
  });
</script>

{#if preview}
  <img src={preview} alt="Preview" />
{:else if stored}
  <img src={stored} alt="Your portrait" />
{:else}
  <img src="/no-picture.svg" alt="" />
{/if}

<style>
  img {
    width: 4rem;
    height: 4rem;
    border-radius: 50%;
    background: var(--accent-soft);
    object-fit: cover;
    font-size: 0;
  }
</style>
