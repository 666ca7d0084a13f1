<script lang="ts">
  import {
    ErrorSummary,
    Field,
    LiveForm,
    useLiveForm,
    type Form
  } from 'sveltekit-live-form';
  import Example from '$site/Example.svelte';
  import type { Contact } from './form.server.js';
  import { services } from './services.js';

  let { form, title }: { form: Form<Contact>; title: string } = $props();
  const live = useLiveForm(() => form);
  const { field } = live;

  const labels: Record<string, string> = {
    first_name: 'First name',
    last_name: 'Last name',
    email: 'Email',
    phone: 'Phone',
    company: 'Company (optional)',
    service: 'Service wanted'
  };
  const options = Object.entries(services).map(([value, label]) => ({ value, label }));
</script>

<Example name="contacts" {live}>
  <LiveForm {live}>
    <h2>{title}</h2>
    <div class="pair">
      <Field field={field('first_name')} label={labels.first_name} />
      <Field field={field('last_name')} label={labels.last_name} />
      <Field field={field('email')} label={labels.email} type="email" />
      <Field field={field('phone')} label={labels.phone} type="tel" />
      <Field field={field('company')} label={labels.company} />
      <Field
        field={field('service')}
        label={labels.service}
        type="select"
        placeholder="Choose…"
        {options}
      />
    </div>

    <div class="actions">
      <button class="primary" disabled={live.submitting}>
        {live.submitting ? 'Saving…' : 'Save'}
      </button>
      <a class="button" href="/contacts">Cancel</a>
    </div>
    <ErrorSummary
      {live}
      title={live.outcome === 'failed' ? undefined : 'The contact is not saved yet'}
      label={(path) => labels[path]}
    />
  </LiveForm>
</Example>
