<script lang="ts">
  import { Field, LiveForm, useQueryForm } from 'sveltekit-live-form';
  import { page } from '$app/state';
  import Example from '$site/Example.svelte';
  import { queryOf } from '$site/query.js';
  import Toast from '$site/Toast.svelte';
  import { categories, inWords } from './choices.js';
  import EditDialog from './EditDialog.svelte';
  import Pager from './Pager.svelte';

  let { data } = $props();
  const live = useQueryForm(() => data.search);
  const { field } = live;

  let toast: Toast;
  const money = $derived(
    new Intl.NumberFormat(data.locale ?? 'en-US', { minimumFractionDigits: 2 })
  );
</script>

<Example name="inventory" {live}>
  <LiveForm {live} role="search">
    <div class="pair">
      <Field field={field('q')} label="Search" type="search" placeholder="Name or SKU" />
      <Field
        field={field('category')}
        label="Category"
        type="select"
        placeholder="All"
        options={categories}
      />
    </div>
    <div class="last-line">
      <Field field={field('sold_out')} label="Sold out only" />
      <button>Apply</button>
    </div>
  </LiveForm>

  <p class="count" aria-live="polite">
    {#if data.found}
      {data.found.total || 'No'} {data.found.total === 1 ? 'product' : 'products'}
    {:else}
      {#if field('page').error}The page {field('page').error}.{/if}
      <a href="/inventory">Show all products</a>
    {/if}
  </p>

  {#if data.found?.total}
    <table>
      <thead>
        <tr>
          <th>Product</th>
          <th>USD</th>
          <th>Stock</th>
          <th><span class="unseen">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        {#each data.found.products as product (product.id)}
          <tr>
            <th scope="row">
              {product.name}
              <small>
                {product.sku} · {inWords([product.category])}
                {#if !product.listed}· Not listed{/if}
              </small>
            </th>
            <td>
              {money.format(product.price_usd)}
              {#if product.discount}<small>−{product.discount}%</small>{/if}
            </td>
            <td>{product.stock}</td>
            <td>
              <EditDialog
                form={product.form}
                name={product.name}
                href="/inventory/{product.id}{queryOf(page.url)}"
                onsaved={(name) => toast.show(`Saved ${name}.`)}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    <Pager current={data.found.page} last={data.found.pages} />
  {/if}
  <Toast bind:this={toast} />
</Example>

<style>
  .last-line {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
  }
  .count {
    margin: 0;
    font-weight: 600;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 0.5rem 0 0.5rem 0.75rem;
    border-bottom: 1px solid var(--line);
    font-weight: 400;
    text-align: right;
  }
  th:first-child {
    padding-left: 0;
    overflow-wrap: anywhere;
    text-align: left;
  }
  thead,
  small {
    color: var(--muted);
    font-size: 0.8125rem;
  }
  small {
    display: block;
  }
</style>
