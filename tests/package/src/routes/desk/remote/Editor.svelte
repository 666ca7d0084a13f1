<script lang="ts">
  import { Field, LiveForm, useLiveForm, type Form } from 'sveltekit-live-form';

  let { form }: { form: Form<{ name: string }> } = $props();
  const live = useLiveForm(() => form);
</script>

<LiveForm {live}><Field field={live.field('name')} label="Shelf" /> <button>Save</button></LiveForm>
