<script>
  import { LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form, use } = $props();

  const live = useLiveForm(() => form, { debounceInMilliseconds: 0 });
  // svelte-ignore state_referenced_locally
  use(live);
</script>

<LiveForm {live}>
  <input aria-label="More" {...live.field('more')} />
  {#each live.fieldArray('users').fields as row (row.ref)}
    <input aria-label="Password" {...row.field('password', { type: 'password' })} />
  {/each}
  <button>Save</button>
</LiveForm>
