<script>
  import { LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { data } = $props();
  const live = useLiveForm(() => data.form);
  const { field, fieldArray } = live;
  const rows = fieldArray('rows');
</script>

<LiveForm {live}>
  <input {...field('name')} /><span>{field('name').error}</span>
  <input type="email" {...field('email')} /><span>{field('email').error}</span>
  {#each rows.fields as row, i (row.ref)}
    <p>
      <input {...row.field('name')} />
      <span>{row.field('name').error}</span>
      <input type="number" {...row.field('quantity')} />
      <span>{row.field('quantity').error}</span>
      <input type="number" {...row.field('price')} />
      <span>{row.field('price').error}</span>
      <button {...rows.removeButton(i)}>Remove</button>
    </p>
  {/each}
  <button {...rows.appendButton()} id="add">Add</button>
  <button id="save">Save</button>
</LiveForm>
