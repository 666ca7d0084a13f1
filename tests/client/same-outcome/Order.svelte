<script>
  import { LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { form, debounce = 0, showErrors = undefined, use = () => {} } = $props();

  // svelte-ignore state_referenced_locally
  const live = useLiveForm(() => form, { debounceInMilliseconds: debounce, showErrors });
  const { field, fieldArray } = live;
  // svelte-ignore state_referenced_locally
  use(live);
</script>

{#snippet text(control)}
  <input {...control} />
  <p data-error={control.name}>{control.errors.join('|')}</p>
{/snippet}

{#snippet rows(list, path, content)}
  <ol data-list={path}>
    {#each list.fields as row (row.ref)}
      <li>{@render content(row)}</li>
    {/each}
  </ol>
  <p data-error={path}>{list.error}</p>
{/snippet}

{#snippet code(row)}{@render text(row.field())}{/snippet}

{#snippet part(row)}{@render text(row.field('name'))}{/snippet}

{#snippet line(row)}
  {@render text(row.field('count'))}
  {@render rows(row.fieldArray('parts'), `lines.${row.index}.parts`, part)}
{/snippet}

<LiveForm {live}>
  {#each ['name', 'slug', 'address.street', 'address.zip', 'pay.amount'] as path (path)}
    {@render text(field(path))}
  {/each}
  <input {...field('rush')} />
  {#each ['red', 'blue'] as value (value)}
    <input {...field('colors', { type: 'checkbox', value })} />
  {/each}
  {#each ['card', 'invoice'] as value (value)}
    <input {...field('pay.kind', { type: 'radio', value })} />
  {/each}
  {#if live.values.pay.kind === 'card'}
    {@render text(field('pay.number'))}
  {:else}
    {@render text(field('pay.vat'))}
  {/if}
  {@render rows(fieldArray('codes'), 'codes', code)}
  {@render rows(fieldArray('lines'), 'lines', line)}
  <output>{live.values.total}</output>
  <button type="submit" name="$button" value="test">Test</button>
</LiveForm>
