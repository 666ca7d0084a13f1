<script>
  import { LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form } = $props();

  const live = useLiveForm(() => form, { debounceInMilliseconds: 0 });
</script>

<LiveForm {live}>
  <input aria-label="More" {...live.field('more')} />
  {#each live.fieldArray('users').fields as row (row.ref)}
    <input aria-label="Password" {...row.field('password', { type: 'password' })} />
  {/each}
  <button>Save</button>
</LiveForm>
