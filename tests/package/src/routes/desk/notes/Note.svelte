<script lang="ts">
  import { Field, LiveForm, useLiveForm, type Form } from 'sveltekit-live-form';

  let { form }: { form: Form<{ title: string }> } = $props();
  const live = useLiveForm(() => form);
</script>

<LiveForm {live}>
  <Field field={live.field('title')} label="Title" />
  <button>Save</button>
  <p role="alert">{live.failure?.message}</p>
</LiveForm>
