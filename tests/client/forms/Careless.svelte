<script>
  import { Field, FormDebug, useLiveForm } from 'sveltekit-live-form';

  let { form, use } = $props();

  const live = useLiveForm(() => form);
  // svelte-ignore state_referenced_locally
  use(live);
</script>

<form {...live.formProps} enctype="text/plain">
  <input {...live.field('logo')} />
  <Field field={live.field('budget')} label="Budget" options={[15, 30]} />
  {#each live.fieldArray('members').fields as row (row.ref)}<input {...row.field('email')} />{/each}
</form>
<FormDebug {live} />
