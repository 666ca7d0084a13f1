<script>
  import { Field, LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { data } = $props();
  const live = useLiveForm(() => data.form);
  const guests = live.fieldArray('guests');
</script>

<LiveForm {live}>
  <Field field={live.field('host')} label="Host" />
  <Field field={live.field('price')} label="Price" type="text" />
  <Field field={live.field('poster')} label="Poster" />
  {#each guests.fields as row (row.ref)}
    <Field field={row.field('email')} label="Guest {row.index + 1}" />
    <button {...guests.removeButton(row.index)}>Remove {row.index + 1}</button>
  {/each}
  <button {...guests.appendButton()}>Add</button>
  <button>Save</button>
  <p role="alert">{live.failure?.message}</p>
  {#if live.result}<pre>{JSON.stringify(live.result)}</pre>{/if}
</LiveForm>
