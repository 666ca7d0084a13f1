<script>
  import { Field, LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form, use = () => {} } = $props();

  const live = useLiveForm(() => form);
  const { field } = live;
  // svelte-ignore state_referenced_locally
  use(live);

  const types = {
    exact: 'number',
    stamp: 'datetime-local',
    day: 'date',
    iso: 'datetime-local',
    time: 'time',
    note: 'textarea'
  };
</script>

<LiveForm {live}>
  {#each ['sum', 'ratio', 'big', 'line', 'markup', ...Object.keys(types)] as path (path)}
    <Field field={field(path)} label={path} type={types[path]} />
  {/each}
  <Field field={field('tags')} label="tags" type="checkbox" options={['a', 'b', 'c']} />
</LiveForm>
