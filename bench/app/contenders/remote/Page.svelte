<script>
  import { editOrder } from './order.remote.js';

  let { data } = $props();
  const { fields } = editOrder;
  // svelte-ignore state_referenced_locally
  fields.set(data.order);
  // Looping over `fields.rows.value()` would clone every row on each keystroke.
  // svelte-ignore state_referenced_locally
  let length = $state(data.order.rows.length);

  function setRows(rows) {
    fields.rows.set(rows);
    length = rows.length;
  }

  // `validate()` reads the whole form, so it waits for the same pause as our check does.
  let timer;
  function validateSoon() {
    clearTimeout(timer);
    timer = setTimeout(() => editOrder.validate(), 300);
  }

  const error = (field) => field.issues()?.[0].message;
</script>

<form {...editOrder} novalidate oninput={validateSoon}>
  <input {...fields.name.as('text')} /><span>{error(fields.name)}</span>
  <input {...fields.email.as('email')} /><span>{error(fields.email)}</span>
  {#each { length }, i (i)}
    {const row = $derived(fields.rows[i])}
    <p>
      <input {...row.name.as('text')} />
      <span>{error(row.name)}</span>
      <input {...row.quantity.as('number')} />
      <span>{error(row.quantity)}</span>
      <input {...row.price.as('number')} />
      <span>{error(row.price)}</span>
      <button type="button" onclick={() => setRows(fields.rows.value().toSpliced(i, 1))}>Remove</button>
    </p>
  {/each}
  <button
    id="add"
    type="button"
    onclick={() => setRows([...fields.rows.value(), { name: '', quantity: 1, price: 0 }])}
  >
    Add
  </button>
  <button id="save">Save</button>
</form>
