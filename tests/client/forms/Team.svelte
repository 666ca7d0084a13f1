<script>
  import { ErrorSummary, Field, LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form, options = { debounceInMilliseconds: 0 }, use = () => {} } = $props();

  // svelte-ignore state_referenced_locally
  const live = useLiveForm(() => form, options);
  const { field, fieldArray } = live;
  const members = fieldArray('members');
  // svelte-ignore state_referenced_locally
  use(live);
</script>

<LiveForm {live}>
  <ErrorSummary {live} />
  <Field field={field('name')} label="Name" hint="As on the door" />
  <Field field={field('slug')} label="Slug" />
  <Field field={field('budget')} label="Budget" />
  <Field field={field('open')} label="Open" />
  <Field field={field('tags')} label="Tags" type="checkbox" options={['a', 'b', 'c']} />
  <Field field={field('password')} label="Password" type="password" />
  <Field field={field('logo')} label="Logo" />
  {#each members.fields as row (row.ref)}
    <Field field={row.field('email')} label="Email {row.index + 1}" />
    <button {...members.removeButton(row.index)}>Remove {row.index + 1}</button>
  {/each}
  <button {...members.appendButton()}>Add</button>
  <p data-testid="members">{members.error}</p>
  <button type="submit">Save</button>
</LiveForm>
