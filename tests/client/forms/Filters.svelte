<script lang="ts">
  import { LiveForm, useQueryForm, type Form } from 'sveltekit-live-form';

  let { form }: { form: Form<{ filters: { q: string }[] }> } = $props();
  const live = useQueryForm(() => form, { debounceInMilliseconds: 20 });
  const filters = live.fieldArray('filters');
</script>

<LiveForm {live}>
  {#each filters.fields as row, i (row.ref)}
    <input {...row.field('q')} aria-label="Filter {i}" />
    <button {...filters.removeButton(i)}>Remove {i}</button>
  {/each}
</LiveForm>
