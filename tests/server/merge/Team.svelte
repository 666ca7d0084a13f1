<script>
  import { Field, LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form } = $props();

  const live = useLiveForm(() => form);
</script>

<LiveForm {live}>
  <Field field={live.field('name')} label="Name" />
  <Field field={live.field('motto')} label="Motto" />
  <Field field={live.field('since')} label="Since" type="date" />
  {#each live.fieldArray('members').fields as row (row.ref)}
    <Field field={row.field('name')} label="Member" />
  {/each}
</LiveForm>
