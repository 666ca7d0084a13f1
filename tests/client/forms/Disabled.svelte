<script>
  import { LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form } = $props();
  const live = useLiveForm(() => form);
</script>

<LiveForm {live}>
  {#each ['a', 'b', 'c'] as value (value)}
    <input {...live.field('tags', { type: 'checkbox', value, disabled: value !== 'c' })} />
  {/each}
  <fieldset disabled><input {...live.field('open')} /></fieldset>
</LiveForm>
