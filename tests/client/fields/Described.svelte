<script>
  import { ErrorSummary, Fields, LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form, use = undefined } = $props();
  const live = useLiveForm(() => form);
  $effect(() => use?.(live));
</script>

<LiveForm {live}>
  <ErrorSummary {live} />
  <Fields {live} />
</LiveForm>
