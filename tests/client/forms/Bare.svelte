<script>
  import { useLiveForm } from 'sveltekit-live-form';

  let { form, use } = $props();

  // svelte-ignore state_referenced_locally
  use(useLiveForm(() => form));
</script>
