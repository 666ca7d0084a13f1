<script>
  import { untrack } from 'svelte';
  import { LiveForm, useDraft, useLeaveGuard, useLiveForm } from 'sveltekit-live-form';
  import Text from './Text.svelte';

  let props = $props();
  const options = untrack(() => props.options);
  const tell = (detail) => dispatchEvent(new CustomEvent('told', { detail }));

  const live = useLiveForm(() => props.form, {
    showErrors: options.late ? 'blur' : undefined,
    onSaved: (result) => tell({ type: 'saved', ...result }),
    onRefused: (errors) => tell({ type: 'refused', errors }),
    onFailure: () => tell({ type: 'failed' })
  });
  if (options.drafts) useDraft(live);
  if (options.guard) useLeaveGuard(live);

  const { field } = live;
  const state = $derived({
    record: props.record,
    outcome: live.outcome,
    changed: live.changed,
    submitting: live.submitting,
    failure: live.failure?.message
  });
</script>

{#snippet rows(name, columns)}
  {const list = $derived(live.fieldArray(name))}
  {#each list.fields as row, i (row.ref)}
    <div data-row={name}>
      {#each columns as column (column)}<Text field={row.field(column)} />{/each}
      <button {...list.moveButton(i, i - 1)} data-move="{name}.{i}">Up</button>
      <button {...list.removeButton(i)} data-remove="{name}.{i}">Remove</button>
    </div>
  {/each}
  <button {...list.appendButton()} data-add={name}>Add</button>
  <span id={list.id} data-error={name}>{list.error}</span>
{/snippet}

{#snippet choices(name, type, values)}
  {#each values as value (value)}<label><input {...field(name, { type, value })} /> {value}</label>{/each}
  <span data-error={name}>{field(name).error}</span>
{/snippet}

<LiveForm {live} onchange={options.autosave ? live.autosave : undefined}>
  <Text field={field('title')} />
  <Text field={field('body')} />
  {@render choices('tags', 'checkbox', ['a', 'b', 'c'])}
  {@render rows('lines', ['name', 'detail'])}
  {@render rows('tasks', ['name'])}
  {@render choices('pay.method', 'radio', ['card', 'invoice'])}
  {#if live.values.pay.method === 'card'}
    <Text field={field('pay.number')} />
  {:else}
    <Text field={field('pay.company')} />
  {/if}
  <span data-error="">{live.formErrors.join(' ')}</span>
  <button id="save">Save</button>
  <button id="preview" {...live.button('preview')}>Preview</button>
  <button id="reset" type="button" onclick={live.reset}>Reset</button>
  <output>{JSON.stringify(state)}</output>
</LiveForm>
