<script lang="ts">
  import { Select, Slider, Switch } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import {
    ErrorSummary,
    Field,
    LiveForm,
    useLiveForm,
    type Form
  } from 'sveltekit-live-form';
  import { categories, channels, inWords, labelOf, labels } from './choices.js';
  import type { Product } from './form.server.js';
  import './widgets.css';

  interface Props {
    form: Form<Product, { name: string }>;
    onSaved: (result: { name: string }) => void;
    /** The button that gives up. */
    children: Snippet;
  }

  let { form, onSaved, children }: Props = $props();
  const live = useLiveForm(() => form, { onSaved: (result) => onSaved(result) });
  const { field } = live;

  // `current` is what a component binds to. `widget` ties its trigger to label and error.
  const category = field('category');
  const soldThrough = field('channels');
  const discount = field('discount');
  const listed = field('listed');
</script>

{#snippet list(label: string, options: readonly { value: string; label: string }[])}
  <Select.Content sideOffset={4} aria-label={label}>
    {#each options as option (option.value)}
      <Select.Item {...option}>{option.label}</Select.Item>
    {/each}
  </Select.Content>
{/snippet}

<LiveForm {live}>
  <Field field={field('name')} label={labels.name} />
  <div class="pair">
    <Field field={field('price_usd')} label={labels.price_usd} inputmode="decimal" />
    <Field field={field('stock')} label={labels.stock} inputmode="numeric" />

    <Field field={category} label={labels.category}>
      {#snippet control()}
        <Select.Root type="single" bind:value={category.current}>
          <Select.Trigger {...category.widget}>
            {inWords([category.current])}
          </Select.Trigger>
          {@render list('Categories', categories)}
        </Select.Root>
      {/snippet}
    </Field>

    <Field field={soldThrough} label={labels.channels}>
      {#snippet control()}
        <Select.Root type="multiple" bind:value={soldThrough.current}>
          <Select.Trigger {...soldThrough.widget}>
            {inWords(soldThrough.current) || 'Nowhere'}
          </Select.Trigger>
          {@render list('Channels', channels)}
        </Select.Root>
      {/snippet}
    </Field>

    <Field field={discount} label="Discount: {discount.current}%">
      {#snippet control()}
        <Slider.Root type="single" max={50} step={1} bind:value={discount.current}>
          <Slider.Range />
          <Slider.Thumb index={0} aria-label={labels.discount} {...discount.widget} />
        </Slider.Root>
      {/snippet}
    </Field>

    <Field field={listed} label={labels.listed}>
      {#snippet control()}
        <Switch.Root bind:checked={listed.current} {...listed.widget}>
          <Switch.Thumb />
        </Switch.Root>
      {/snippet}
    </Field>
  </div>

  <div class="actions">
    <button class="primary" disabled={live.submitting}>
      {live.delayed ? 'Saving…' : 'Save'}
    </button>
    {@render children()}
  </div>
  <ErrorSummary
    {live}
    title={live.outcome === 'failed' ? undefined : 'The product is not saved yet'}
    label={labelOf}
  />
</LiveForm>
