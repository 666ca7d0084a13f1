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
    addKeyButton,
    entriesIn,
    isEndless,
    keyInput,
    removeKeyButton,
    snippetFor,
    typeOf,
    updateButton,
    type FieldDetails,
    type Replacements
  } from '../client/extras/fields.js';
  import Field from './Field.svelte';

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
  const labelIdOf = ({ cell }: Shown): string => `${cell.id}--label`;
</script>

{#snippet any(shown: Shown, above: readonly Shown[])}
  {@const details = detailsOf(shown)}
  {@const { field, kind, label, hint, options } = details}
  {@const snippet = snippetFor(shown, { paths, kinds })}
  {#snippet name()}<span id={labelIdOf(shown)}>{label}</span>{/snippet}

  {#if kind !== 'object' && kind !== 'list'}
    {@const type = typeOf(shown)}
    {#if snippet}
      <Field {field} label={name} {hint} type={options.length ? 'select' : type}>
        {#snippet control(attributes)}{@render snippet(attributes, details)}{/snippet}
      </Field>
    {:else}
      <Field {field} label={name} {hint} {type} options={shown.part.options} />
    {/if}
  {:else if snippet}
    {@render snippet({ id: field.id }, details)}
  {:else if !shown.cell.parent}
    {@render object(shown, above)}
  {:else if !isEndless(shown, above)}
    <fieldset class="live-fields" id={field.id} aria-describedby={hint && `${field.id}--hint`}>
      <legend class="live-field-label">{@render name()}</legend>
      {#if hint}<div class="live-field-hint" id="{field.id}--hint">{hint}</div>{/if}
      {#if kind === 'list'}
        {@render list(shown, accessorsOf(shown).fieldArray(), above)}
      {:else}
        {@render object(shown, above)}
      {/if}
      <div class="live-field-error" id={field.errorId} aria-live="polite">{field.error}</div>
    </fieldset>
  {/if}
{/snippet}

{#snippet list(shown: Shown, rows: FieldArray<unknown>, above: readonly Shown[])}
  {#each rows.fields as { ref, index } (ref)}
    {@const row = index in shown.cell.children && memberOf(described, shown, shown.cell.children[index])}
    {#if row}
      {@const about = { 'aria-describedby': labelIdOf(row) }}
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
  {@const { cell, part } = shown}
  {@const within = [...above, shown]}
  {#each fieldsIn(described, shown) as field (field.cell.key)}
    {@render any(field, within)}
    {#if part.branches?.some(({ when }) => when && Object.hasOwn(when, field.cell.key))}
      <noscript><button {...updateButton(field.cell)}>{words.update}</button></noscript>
    {/if}
  {/each}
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
      <button {...addKeyButton(session, cell)}>{words.add}</button>
    </div>
  {/if}
{/snippet}

{#if start}{@render any(start, [])}{/if}
