<script lang="ts">
  import { Field, LiveForm, useQueryForm } from 'sveltekit-live-form';

  let { data } = $props();
  const live = useQueryForm(() => data.form);
</script>

<LiveForm {live}>
  <Field field={live.field('q')} label="Fruit" />
  <button>Find</button>
  <p>{live.failure?.message}</p>
</LiveForm>
<p>Found: {data.found.join(', ')}.</p>
