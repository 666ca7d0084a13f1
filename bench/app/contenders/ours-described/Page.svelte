<script>
  import { Fields, LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { data } = $props();
  const live = useLiveForm(() => data.form);
</script>

<LiveForm {live}>
  <Fields {live} />
  <button id="save">Save</button>
</LiveForm>
