<script>
  import { LiveForm, useQueryForm } from 'sveltekit-live-form';

  let { form } = $props();

  const live = useQueryForm(() => form);
  const { field } = live;
</script>

<LiveForm {live}>
  <input {...field('q')} />
  <p>{field('q').current} {field('tags').current}</p>
  <button type="button" {...field('sort').widget}>Sort</button>
</LiveForm>
