<script lang="ts">
  import {
    ErrorSummary,
    Field,
    LiveForm,
    useDraft,
    useLeaveGuard,
    useLiveForm
  } from 'sveltekit-live-form';
  import Confirmation from '$site/Confirmation.svelte';
  import Example from '$site/Example.svelte';
  import Notice from '$site/Notice.svelte';
  import { labelOf, labels, methods } from './labels.js';
  import Steps from './Steps.svelte';

  let { data } = $props();
  const live = useLiveForm(() => data.form);
  const draft = useDraft(live);
  useLeaveGuard(live, 'Your order is not placed yet. Leave anyway?');

  const { field } = live;
  const labelled = (path: keyof typeof labels) => ({
    field: field(path),
    label: labels[path]
  });
  const inWords = (day: string) =>
    new Date(day).toLocaleDateString(data.locale ?? 'en-US', {
      dateStyle: 'long',
      timeZone: 'UTC'
    });

  let step = $state(0);

  function startOver() {
    draft.discard();
    step = 0;
  }
</script>

{#snippet contact()}
  <Field {...labelled('contact.name')} autocomplete="name" />
  <Field {...labelled('contact.email')} type="email" autocomplete="email" />
{/snippet}

{#snippet delivery()}
  <Field {...labelled('delivery.street')} autocomplete="address-line1" />
  <div class="pair">
    <Field {...labelled('delivery.postal_code')} autocomplete="postal-code" />
    <Field {...labelled('delivery.city')} autocomplete="address-level2" />
  </div>
  <Field
    {...labelled('delivery.date')}
    hint="Year-month-day, or as you write it in your language."
  />
{/snippet}

{#snippet payment()}
  <Field {...labelled('payment.method')} type="radio" options={methods} />
  <div class="by-card">
    <Field
      {...labelled('payment.card_number')}
      hint="Use the test number 4444 3333 2222 1111."
      inputmode="numeric"
    />
  </div>
  <div class="by-invoice pair">
    <Field {...labelled('payment.company_name')} autocomplete="organization" />
    <Field {...labelled('payment.vat_number')} />
  </div>
{/snippet}

<Example name="checkout" {live}>
  {#if live.result}
    <Confirmation title="Order placed" again="Start another order">
      Thank you, {live.result.name}. It is booked for {inWords(live.result.date)}.
    </Confirmation>
  {:else}
    <LiveForm {live}>
      <Steps
        bind:current={step}
        steps={[
          { title: 'Contact', fields: contact, passes: () => live.validate('contact') },
          { title: 'Delivery', fields: delivery, passes: () => live.validate('delivery') },
          { title: 'Payment', fields: payment, passes: () => live.validate('payment') }
        ]}
      >
        <button class="primary" disabled={live.submitting}>Place order</button>
      </Steps>
      <ErrorSummary
        {live}
        title={live.outcome === 'failed' ? undefined : 'The order is not placed yet'}
        label={labelOf}
      />
      {#if draft.restored}
        <Notice>
          <p>Your draft is restored.</p>
          <button type="button" onclick={startOver}>Discard draft</button>
        </Notice>
      {/if}
    </LiveForm>
  {/if}
</Example>

<style>
  /* CSS picks the branch, so that the choice also works without JavaScript. */
  :global(form:not(:has([value='card']:checked))) .by-card,
  :global(form:not(:has([value='invoice']:checked))) .by-invoice {
    display: none;
  }
</style>
