<!-- @component The dialog's form in the browser's own controls, which need no JavaScript. -->
<script lang="ts">
  import { ErrorSummary, Field, LiveForm, useLiveForm } from 'sveltekit-live-form';
  import { page } from '$app/state';
  import Example from '$site/Example.svelte';
  import Notice from '$site/Notice.svelte';
  import { queryOf } from '$site/query.js';
  import { categories, channels, labelOf, labels } from '../choices.js';

  let { data } = $props();
  const live = useLiveForm(() => data.form);
  const labelled = (path: keyof typeof labels) => ({
    field: live.field(path),
    label: labels[path]
  });
</script>

<Example name="inventory" {live}>
  <LiveForm {live}>
    <h2>Edit product</h2>
    <Field {...labelled('name')} />
    <div class="pair">
      <Field {...labelled('price_usd')} inputmode="decimal" />
      <Field {...labelled('stock')} inputmode="numeric" />
      <Field {...labelled('category')} type="select" options={categories} />
      <Field {...labelled('discount')} inputmode="numeric" />
    </div>
    <div class="choices">
      <Field {...labelled('channels')} type="checkbox" options={channels} />
    </div>
    <Field {...labelled('listed')} />

    <div class="actions">
      <button class="primary" disabled={live.submitting}>Save</button>
      <a class="button" href="/inventory{queryOf(page.url)}">Back to the list</a>
    </div>
    <ErrorSummary
      {live}
      title={live.outcome === 'failed' ? undefined : 'The product is not saved yet'}
      label={labelOf}
    />
    {#if live.result && !live.changed}<Notice>Saved {live.result.name}.</Notice>{/if}
  </LiveForm>
</Example>
