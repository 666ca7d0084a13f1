<script lang="ts">
  import { LiveForm, useLiveForm } from 'sveltekit-live-form';
  import { enhance } from '$app/forms';
  import Example from '$site/Example.svelte';
  import Notice from '$site/Notice.svelte';
  import Problems from '$site/Problems.svelte';

  let { data } = $props();
  const live = useLiveForm(() => data.form, { changeEvent: '/order/check' });
  const quantity = $derived(live.field('quantity'));
</script>

<Example name="order" {live}>
  <h2>{data.product.name}</h2>
  <p class="lead">{data.product.price_usd} USD each, {data.product.stock} left.</p>

  <LiveForm {live}>
    <div class="beside">
      <div>
        <label for={quantity.id}>Quantity</label>
        <input inputmode="numeric" {...quantity} />
      </div>
      <label>Last valid value <output>{quantity.validValue ?? 'none'}</output></label>
    </div>
    <p id={quantity.errorId} class="error" aria-live="polite">{quantity.error}</p>

    <button class="primary" disabled={live.submitting}>Place order</button>
    <Problems {live} />
    {#if live.result}<Notice>
        Ordered {live.result.quantity} × {data.product.name}.
      </Notice>{/if}
  </LiveForm>

  {#if data.product.stock === 0}
    <form method="POST" action="?/restock" class="notice" use:enhance>
      <p>Sold out.</p>
      <button>Restock</button>
    </form>
  {/if}
</Example>
