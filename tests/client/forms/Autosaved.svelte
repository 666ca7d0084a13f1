<script>
  import { ErrorSummary, Field, LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form, use, autosaves = true } = $props();

  const live = useLiveForm(() => form);
  // svelte-ignore state_referenced_locally
  use(live);
</script>

<LiveForm {live} onchange={() => autosaves && live.submit()}>
  <ErrorSummary {live} />
  {#each ['name', 'city', 'note'] as path (path)}
    <Field field={live.field(path)} label={path} />
  {/each}
  <button>Save</button>
</LiveForm>
