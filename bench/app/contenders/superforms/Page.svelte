<script>
  import { superForm } from 'sveltekit-superforms';

  let { data, options } = $props();
  // svelte-ignore state_referenced_locally
  const { form, errors, enhance } = superForm(data.form, { dataType: 'json', ...options });

  const add = () => ($form.rows = [...$form.rows, { name: '', quantity: 1, price: 0 }]);
  const remove = (index) => ($form.rows = $form.rows.toSpliced(index, 1));
</script>

<form method="POST" action="?/submit" novalidate use:enhance>
  <input bind:value={$form.name} /><span>{$errors.name}</span>
  <input type="email" bind:value={$form.email} /><span>{$errors.email}</span>
  {#each $form.rows.keys() as i (i)}
    <p>
      <input bind:value={$form.rows[i].name} />
      <span>{$errors.rows?.[i]?.name}</span>
      <input type="number" bind:value={$form.rows[i].quantity} />
      <span>{$errors.rows?.[i]?.quantity}</span>
      <input type="number" bind:value={$form.rows[i].price} />
      <span>{$errors.rows?.[i]?.price}</span>
      <button type="button" onclick={() => remove(i)}>Remove</button>
    </p>
  {/each}
  <button id="add" type="button" onclick={add}>Add</button>
  <button id="save">Save</button>
</form>
