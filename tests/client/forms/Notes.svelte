<script>
  import { LiveForm, useDraft, useLiveForm } from 'sveltekit-live-form';

  let { form, use, drafts = false, debounce = 0 } = $props();

  // svelte-ignore state_referenced_locally
  const live = useLiveForm(() => form, { debounceInMilliseconds: debounce });
  // svelte-ignore state_referenced_locally
  use(live, drafts && useDraft(live));
</script>

<LiveForm {live}>
  <input {...live.field('title')} />
  <input {...live.field('day')} />
  {#each live.fieldArray('links').fields as row (row.ref)}
    <input {...row.field('url')} />
  {/each}
  <button {...live.draftButton()}>Keep</button>
  <button name="intent" value="publish">Publish</button>
  <button>Save</button>
</LiveForm>
