<script>
  import { ErrorSummary, LiveForm, useDraft, useLiveForm } from 'sveltekit-live-form';

  let { form, use, autosaves = false, drafts = false, options = {} } = $props();

  // svelte-ignore state_referenced_locally
  const live = useLiveForm(() => form, { debounceInMilliseconds: 0, ...options });
  const { field } = live;
  const rows = live.fieldArray('rows');
  // svelte-ignore state_referenced_locally
  use(live, drafts && useDraft(live));
</script>

<LiveForm {live} onchange={() => autosaves && live.autosave()}>
  <ErrorSummary {live} />
  <input {...field('title')} />
  <input {...field('body')} />
  {#each ['a', 'b', 'c'] as value (value)}
    <input {...field('tags', { type: 'checkbox', value })} />
  {/each}
  <input {...field('pay.kind')} />
  <input {...field(live.values.pay.kind === 'card' ? 'pay.number' : 'pay.iban')} />
  {#each rows.fields as row (row.ref)}
    <input {...row.field('name')} />
  {/each}
  <p>{rows.error}</p>
  <button>Save</button>
  <button {...live.button('preview')}>Preview</button>
</LiveForm>
