<script>
  import { LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form, shows = () => true, use = () => {} } = $props();

  const live = useLiveForm(() => form);
  const lines = live.fieldArray('lines');
  // svelte-ignore state_referenced_locally
  use(live);
</script>

{#snippet control(field)}
  <input {...field} /><span>{field.error}</span>
{/snippet}

<LiveForm {live}>
  {@render control(live.field('title'))}
  {@render control(live.field('note'))}
  {#each lines.fields.filter(shows) as row (row.ref)}
    {@render control(row.field('name'))}
    {@render control(row.field('size'))}
  {/each}
  <p>{lines.error}</p>
</LiveForm>
