<script>
  import { LiveForm, pathTo, useLiveForm } from 'sveltekit-live-form';

  let { form, use = () => {} } = $props();

  const live = useLiveForm(() => form, { debounceInMilliseconds: 0 });
  // svelte-ignore state_referenced_locally
  use(live);
</script>

<LiveForm {live}>
  {#each Object.keys(live.values.answers) as key (key)}
    {const field = $derived(live.field(pathTo('answers', key, 'text')))}
    <input {...field} data-key={key} /><span>{field.error}</span>
  {/each}
</LiveForm>
