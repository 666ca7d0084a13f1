<script>
  import { superForm } from 'sveltekit-superforms';
  import { zodClient } from 'sveltekit-superforms/adapters/zod4';
  import { answers, questions, survey } from '../../survey.js';

  let { data } = $props();
  // svelte-ignore state_referenced_locally
  const { form, errors, enhance } = superForm(data.form, {
    validators: zodClient(survey),
    validationMethod: 'oninput'
  });
</script>

<form method="POST" action="?/submit" novalidate use:enhance>
  {#each questions as { name, title, kind } (name)}
    <label for={name}>{title}</label>
    {#if kind === 'select'}
      <select id={name} {name} bind:value={$form[name]}>
        {#each answers as answer (answer)}<option>{answer}</option>{/each}
      </select>
    {:else if kind === 'checkbox'}
      <input id={name} {name} type="checkbox" bind:checked={$form[name]} />
    {:else}
      <input id={name} {name} type={kind} bind:value={$form[name]} />
    {/if}
    <span>{$errors[name]}</span>
  {/each}
  <button id="save">Save</button>
</form>
