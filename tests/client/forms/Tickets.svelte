<script>
  import { LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form, use } = $props();

  const live = useLiveForm(() => form, { debounceInMilliseconds: 0 });
  const tickets = live.fieldArray('tickets');
  // svelte-ignore state_referenced_locally
  use(live);
</script>

<LiveForm {live}>
  {#each ['a', 'b', '12'] as value (value)}
    <input {...live.field('to', { type: 'checkbox', value })} aria-label={value} />
  {/each}
  {#each tickets.fields as row (row.ref)}
    <input {...row.field('code')} />
  {/each}
</LiveForm>
