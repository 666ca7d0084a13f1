<script>
  import { enhance } from '$app/forms';

  let { data, form } = $props();
  // svelte-ignore state_referenced_locally
  const order = $state(form?.order ?? data.order);
  const errors = $derived(form?.errors ?? {});
</script>

<form method="POST" action="?/submit" novalidate use:enhance>
  <input name="name" bind:value={order.name} /><span>{errors.name}</span>
  <input name="email" type="email" bind:value={order.email} /><span>{errors.email}</span>
  {#each order.rows as row, i (row)}
    <p>
      <input name="rows[{i}].name" bind:value={row.name} />
      <span>{errors[`rows.${i}.name`]}</span>
      <input name="rows[{i}].quantity" type="number" bind:value={row.quantity} />
      <span>{errors[`rows.${i}.quantity`]}</span>
      <input name="rows[{i}].price" type="number" bind:value={row.price} />
      <span>{errors[`rows.${i}.price`]}</span>
      <button type="button" onclick={() => order.rows.splice(i, 1)}>Remove</button>
    </p>
  {/each}
  <button id="add" type="button" onclick={() => order.rows.push({ name: '', quantity: 1, price: 0 })}>
    Add
  </button>
  <button id="save">Save</button>
</form>
