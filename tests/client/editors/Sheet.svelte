<script>
  import { LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form, use = () => {} } = $props();

  const live = useLiveForm(() => form);
  const lines = live.fieldArray('lines');
  // svelte-ignore state_referenced_locally
  use(live);
</script>

{#snippet control(field)}
  <input {...field} /><span>{field.errors.join(' ')}</span>
{/snippet}

<LiveForm {live}>
  {@render control(live.field('title'))}
  {@render control(live.field('note'))}
  {#each lines.fields as row (row.ref)}
    {@render control(row.field('name'))}
    {@render control(row.field('size'))}
  {/each}
  <p>{lines.errors.join(' ')}</p>
</LiveForm>
