<script lang="ts">
  import { LiveForm, useLiveForm } from 'sveltekit-live-form';
  import Example from '$site/Example.svelte';
  import Notice from '$site/Notice.svelte';
  import Problems from '$site/Problems.svelte';

  let { data } = $props();
  const live = useLiveForm(() => data.form);
  const max = $derived(live.field('max_budget'));
  const items = live.fieldArray('line_items');

  const money = $derived(
    new Intl.NumberFormat(data.locale ?? 'en-US', { minimumFractionDigits: 2 })
  );
</script>

<Example name="budget" {live}>
  <LiveForm {live}>
    <label for={max.id}>Maximum budget</label>
    <input inputmode="decimal" {...max} />
    <p id={max.errorId} class="error" aria-live="polite">{max.error}</p>

    <h2>Line items</h2>
    {#each items.fields as row, i (row.ref)}
      {const name = $derived(row.field('name'))}
      {const price = $derived(row.field('price'))}
      <fieldset class="row" aria-label="Item {i + 1}">
        <div class="pair">
          <div>
            <label for={name.id}>Name</label>
            <input {...name} />
            <p id={name.errorId} class="error" aria-live="polite">{name.error}</p>
          </div>
          <div>
            <label for={price.id}>Price</label>
            <input inputmode="decimal" {...price} />
            <p id={price.errorId} class="error" aria-live="polite">{price.error}</p>
          </div>
        </div>
        <div class="buttons">
          <button {...items.moveButton(i, i - 1)}>Move up</button>
          <button {...items.moveButton(i, i + 1)}>Move down</button>
          <button {...items.removeButton(i)}>Remove</button>
        </div>
      </fieldset>
    {/each}
    <button {...items.appendButton()}>Add item</button>
    <p class="error" aria-live="polite">{items.error}</p>

    <div class="actions">
      <button class="primary" disabled={live.submitting}>Save budget</button>
      <label class="total">
        Total <output>{money.format(live.values.total ?? 0)}</output>
      </label>
    </div>
    <Problems {live} />
    {#if live.result}<Notice>
        Saved a budget that spends {money.format(live.result.total)}.
      </Notice>{/if}
  </LiveForm>
</Example>
