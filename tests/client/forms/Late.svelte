<script>
  import { ErrorSummary, Field, LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form, use, showErrors = undefined, debounce = undefined } = $props();

  // svelte-ignore state_referenced_locally
  const live = useLiveForm(() => form, { debounceInMilliseconds: 0, showErrors });
  const { field } = live;
  const city = field('city');
  // svelte-ignore state_referenced_locally
  use(live);
</script>

<LiveForm {live}>
  <ErrorSummary {live} />
  <Field field={field('email', { debounce })} label="Email" />
  <Field field={field('name')} label="Name" />
  <Field field={field('agrees')} label="Agrees" />
  <label>City <input bind:value={city.current} {...city.widget} /></label>
  <button>Save</button>
</LiveForm>
