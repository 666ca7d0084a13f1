<script>
  import { LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form, names, inRows = ['text'], use } = $props();

  const live = useLiveForm(() => form, { debounceInMilliseconds: 0 });
  // svelte-ignore state_referenced_locally
  use(live);
</script>

<LiveForm {live}>
  {#each names as name (name)}
    <input {...live.field(name, { type: 'text' })} /><span>{live.field(name).error}</span>
  {/each}
  {#each live.fieldArray('lines').fields as row (row.ref)}
    {#each inRows as name (name)}<input {...row.field(name)} />{/each}
  {/each}
  <p>{live.formErrors}</p>
</LiveForm>
