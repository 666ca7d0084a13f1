<script>
  import { Field, FormDebug, LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form } = $props();

  const page = $state({ live: useLiveForm(() => form, { debounceInMilliseconds: 0 }) });
</script>

<LiveForm live={page.live}>
  <Field field={page.live.field('name')} label="Name" />
</LiveForm>
<FormDebug live={page.live} />
