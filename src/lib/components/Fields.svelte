<!--
@component
Renders every public field of a form that is served with `describe: true`. Unstyled.

```svelte
<Fields {live} />
<Fields {live} path="address" kinds={{ checkbox: toggle }} />
```
-->
<script lang="ts">
  import { Accessors } from '../client/api/field-array.js';
  import { sessionOf } from '../client/api/live.js';
  import type { FieldArray, LiveField, LiveState } from '../client/api/types.js';
  import { describedOf, fieldsIn, lineageOf, memberOf, type Shown } from '../client/extras/described.js';
  import {
    addIdOf,
    addKeyButton,
    attributesFor,
    entriesIn,
    isPutOff,
    keyInput,
    removeKeyButton,
    snippetFor,
    typeOf,
    updateButton,
    type FieldDetails,
    type Replacements
  } from '../client/extras/fields.js';
  import Field from './Field.svelte';
  import FieldError from './FieldError.svelte';

  interface Props extends Replacements {
    live: LiveState;
    /** The one part to render. By default it is the whole form. */
    path?: string;
  }

  let { live, path = '', paths, kinds }: Props = $props();

  const session = $derived(sessionOf(live));
  const described = $derived(describedOf(session));
  const { words } = $derived(described);
  const start = $derived(lineageOf(described, session.find(session.store.root, path)).at(-1));

  const accessorsOf = ({ cell }: Shown): Accessors => new Accessors(session, () => cell);

  function detailsOf(shown: Shown): FieldDetails {
    const { cell, label, part } = shown;
    const field = accessorsOf(shown).field() as LiveField;
    return { field, path: cell.path, label, kind: part.kind, hint: part.hint, options: part.options ?? [] };
  }

  /** The id of what names a row or a key, so that its buttons can say which they are for. */
  const labelIdOf = ({ cell }: Shown): string | undefined => cell.parent && `${cell.id}--label`;
</script>

{#snippet any(shown: Shown, above: readonly Shown[])}
  {const details = $derived(detailsOf(shown))}
  {const { field, kind, label, hint } = $derived(details)}
  {const snippet = $derived(shown.cell.parent && snippetFor(shown, { paths, kinds }))}
  {#snippet name()}{#key label}<span id={labelIdOf(shown)}>{label}</span>{/key}{/snippet}
  {#snippet note()}
    {#key hint}{#if hint}<div class="live-field-hint" id="{field.id}--hint">{hint}</div>{/if}{/key}
  {/snippet}

  {#if kind !== 'object' && kind !== 'list'}
    {#if snippet}
      <div class="live-field">
        <label class="live-field-label" for={field.id}>{@render name()}</label>
        {@render snippet(attributesFor(shown, details), details)}
        {@render note()}
        <FieldError {field} />
      </div>
    {:else}
      <Field {field} label={name} {hint} type={typeOf(shown)} options={shown.part.options} />
    {/if}
  {:else if snippet}
    {@render snippet({ id: field.id }, details)}
  {:else if !shown.cell.parent}
    {@render object(shown, above)}
  {:else}
    <fieldset class="live-fields" id={field.id} aria-describedby={hint && `${field.id}--hint`}>
      <legend class="live-field-label">{@render name()}</legend>
      {@render note()}
      {#if kind === 'list'}
        {@render list(shown, accessorsOf(shown).fieldArray(), above)}
      {:else}
        {@render object(shown, above)}
      {/if}
      <FieldError {field} />
    </fieldset>
  {/if}
{/snippet}

{#snippet list(shown: Shown, rows: FieldArray<unknown>, above: readonly Shown[])}
  {#each rows.fields as { ref, index } (ref)}
    {const row = $derived(
      index in shown.cell.children && memberOf(described, shown, shown.cell.children[index])
    )}
    {#if row}
      {const about = $derived({ 'aria-describedby': labelIdOf(row) })}
      <div class="live-fields-row">
        {@render any(row, above)}
        <button {...rows.moveButton(index, index - 1)} {...about}>{words.up}</button>
        <button {...rows.moveButton(index, index + 1)} {...about}>{words.down}</button>
        <button {...rows.removeButton(index)} {...about}>{words.remove}</button>
      </div>
    {/if}
  {/each}
  <button {...rows.appendButton()} aria-describedby={labelIdOf(shown)}>{words.add}</button>
{/snippet}

{#snippet object(shown: Shown, above: readonly Shown[])}
  {const { cell, part } = $derived(shown)}
  {const within = $derived([...above, shown])}
  {const fields = $derived(fieldsIn(described, shown))}
  {const due = $derived(fields.filter((field) => !isPutOff(described, field, within)))}
  {#each due as field (field.cell.key)}
    {@render any(field, within)}
    {#if part.branches?.some(({ when }) => when && Object.hasOwn(when, field.cell.key))}
      {@render update(field)}
    {/if}
  {/each}
  {#if due.length < fields.length}{@render update(shown)}{/if}
  {#each entriesIn(session, described, shown) as entry (entry.cell.key)}
    <div class="live-fields-row">
      {@render any(entry, within)}
      <button {...removeKeyButton(session, entry.cell)} aria-describedby={labelIdOf(entry)}>
        {words.remove}
      </button>
    </div>
  {/each}
  {#if part.rest !== undefined}
    <div class="live-fields-key">
      <label>{words.newKey} <input {...keyInput(cell)} /></label>
      <button {...addKeyButton(session, cell)} id={addIdOf(cell)} aria-describedby={labelIdOf(shown)}>
        {words.add}
      </button>
    </div>
  {/if}
{/snippet}

{#snippet update(shown: Shown)}
  <noscript>
    <button {...updateButton(shown.cell)} aria-describedby={labelIdOf(shown)}>{words.update}</button>
  </noscript>
{/snippet}

{#if start}{@render any(start, [])}{/if}
