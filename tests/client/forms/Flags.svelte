<script>
  import { LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form, use } = $props();

  const live = useLiveForm(() => form, { debounceInMilliseconds: 0 });
  // svelte-ignore state_referenced_locally
  use(live);
</script>

<LiveForm {live}>
  {#each Object.keys(live.values.flags) as key (key)}
    <input {...live.field(`flags.${key}`)} />
  {/each}
  {#each Object.keys(live.values.texts) as key (key)}
    <input {...live.field(`texts.${key}.title`)} />
  {/each}
</LiveForm>
