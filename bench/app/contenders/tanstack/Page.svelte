<script>
  import { createForm } from '@tanstack/svelte-form';
  import { schema } from '../../schema.js';

  let { data } = $props();
  const form = createForm(() => ({
    defaultValues: data.order,
    validators: { onChange: schema },
    onSubmit: ({ value }) => fetch('?/submit', { method: 'POST', body: JSON.stringify(value) })
  }));

  function submit(event) {
    event.preventDefault();
    form.handleSubmit();
  }
</script>

{#snippet control(name, type)}
  <form.Field {name}>
    {#snippet children(field)}
      <input
        {name}
        {type}
        value={field.state.value}
        onblur={field.handleBlur}
        oninput={({ target }) => field.handleChange(type === 'number' ? target.valueAsNumber : target.value)}
      />
      <span>{field.state.meta.errors[0]?.message}</span>
    {/snippet}
  </form.Field>
{/snippet}

<form novalidate onsubmit={submit}>
  {@render control('name', 'text')}
  {@render control('email', 'email')}
  <form.Field name="rows" mode="array">
    {#snippet children(rows)}
      {#each { length: rows.state.value.length }, i (i)}
        <p>
          {@render control(`rows[${i}].name`, 'text')}
          {@render control(`rows[${i}].quantity`, 'number')}
          {@render control(`rows[${i}].price`, 'number')}
          <button type="button" onclick={() => rows.removeValue(i)}>Remove</button>
        </p>
      {/each}
      <button id="add" type="button" onclick={() => rows.pushValue({ name: '', quantity: 1, price: 0 })}>
        Add
      </button>
    {/snippet}
  </form.Field>
  <button id="save">Save</button>
</form>
