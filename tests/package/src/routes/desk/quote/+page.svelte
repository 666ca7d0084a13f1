<script lang="ts">
  import { resolve } from '$app/paths';
  import { Field, LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { data } = $props();
  const live = useLiveForm(() => data.form, { changeEvent: resolve('/desk/quote/check') });
</script>

<LiveForm {live}>
  <Field field={live.field('seats')} label="Seats" />
  <p>Total: {live.values.total?.text}</p>
</LiveForm>
