<script>
  import { useDraft } from 'sveltekit-live-form';

  let { live } = $props();

  // svelte-ignore state_referenced_locally
  const draft = useDraft(live);
</script>

<p>{draft.restored ? 'Restored' : 'Not restored'}</p>
