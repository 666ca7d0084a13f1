<script lang="ts">
  import { Field, LiveForm, useQueryForm, type Form } from 'sveltekit-live-form';

  let { form }: { form: Form<{ q?: string; tags: string[]; min?: number; page?: number }> } = $props();
  const live = useQueryForm(() => form, { debounceInMilliseconds: 20 });
</script>

<LiveForm {live}>
  <Field field={live.field('q')} label="Search" />
  <Field field={live.field('min', { type: 'number' })} label="Least" />
  {#each ['a', 'b'] as value (value)}
    <input {...live.field('tags', { type: 'checkbox', value })} aria-label={value} />
  {/each}
  <button type="button" onclick={live.autosave}>Autosave</button>
  <output>{JSON.stringify({ ...live.values, changed: live.changed, valid: live.valid })}</output>
</LiveForm>
