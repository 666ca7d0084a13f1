<!--
@component
A label, control, hint and error, wired together. Unstyled. Other props go to the control.

```svelte
<Field field={field('email')} label="Email" type="email" hint="We never share it." />
<Field field={field('plan')} label="Plan" type="radio" options={[{ value: 1, label: 'Starter' }]} />
```
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLInputAttributes, HTMLTextareaAttributes } from 'svelte/elements';
  import { optionsOf, withOptions } from '../client/api/field.js';
  import type { ControlAttributes, FieldOptions, LiveField } from '../client/api/types.js';
  import FieldError from './FieldError.svelte';

  /** Either may be `null`, as everything in a draft can be. */
  interface Option {
    value: string | number | bigint | boolean | null;
    label: string | null;
  }

  interface Props
    extends
      Omit<HTMLInputAttributes, 'type' | 'children'>,
      Pick<HTMLTextareaAttributes, 'rows' | 'cols' | 'wrap'> {
    field: Pick<LiveField, 'id' | 'errors' | 'errorId'>;
    label: string | Snippet;
    hint?: string | Snippet;
    /** An input's type, `textarea` or `select`. With `options`, `radio` and `checkbox` make a group. */
    type?: FieldOptions['type'];
    /** The choices of a select or a group. A string or number is both value and label. */
    options?: readonly (Option | string | number)[];
    /** Renders the control, given the attributes to spread on it. In a group it is called for each option. */
    control?: Snippet<[attributes: ControlAttributes]>;
    /** Renders the messages, when there are any. */
    error?: Snippet<[messages: readonly string[]]>;
  }

  let { field, label, hint, type: ownType, options, control, error, ...rest }: Props = $props();

  const type = $derived(ownType ?? optionsOf(field).type);

  const choices = $derived(
    options?.map((option) =>
      typeof option !== 'object'
        ? { value: option, label: `${option}` }
        : { ...option, value: option.value ?? '' }
    )
  );
  const isGroup = $derived(choices !== undefined && (type === 'radio' || type === 'checkbox'));
  const id = $derived((!isGroup && rest.id) || field.id);
  const hintId = $derived(`${field.id}--hint`);

  function attributesFor(value: unknown = undefined): Record<string, never> {
    const given = { type: type ?? (choices && 'select'), value, disabled: rest.disabled ?? undefined };
    const own: Record<string, unknown> = { ...withOptions(field, given) };
    const described = [hint && hintId, rest['aria-describedby'], own['aria-describedby']].filter(Boolean);
    return {
      ...own,
      ...rest,
      id: isGroup ? own.id : id,
      'aria-describedby': described.join(' ') || undefined
    } as never;
  }
</script>

{#snippet text(content: string | Snippet)}
  {#if typeof content === 'string'}{content}{:else}{@render content()}{/if}
{/snippet}

{#snippet input(attributes: Record<string, never>)}
  {#if control}
    {@render control(attributes)}
  {:else if type === 'textarea'}
    <textarea {...attributes} value={attributes.value}></textarea>
  {:else if choices && !isGroup}
    <select {...attributes}>
      <!-- Without a blank option, a browser would show and post the first choice as if it had been made. -->
      {#if !rest.multiple && !choices.some(({ value }) => value === '')}
        <option value="">{rest.placeholder}</option>
      {/if}
      {#each choices as { value, label } (value)}<option {value}>{label}</option>{/each}
    </select>
  {:else}
    <input {...attributes} />
  {/if}
{/snippet}

{#snippet notes()}
  {#key hint}{#if hint}<div class="live-field-hint" id={hintId}>{@render text(hint)}</div>{/if}{/key}
  <!-- Always there, since screen readers announce only changes within a region that they already know. -->
  {#if error}
    <div class="live-field-error" id={field.errorId} aria-live="polite">
      {#if field.errors.length}{@render error(field.errors)}{/if}
    </div>
  {:else}
    <FieldError {field} />
  {/if}
{/snippet}

{#if isGroup}
  <fieldset class="live-field" {id}>
    {#key label}<legend class="live-field-label">{@render text(label)}</legend>{/key}
    {#each choices! as option (option.value)}
      <label class="live-field-option">{@render input(attributesFor(option.value))} {option.label}</label>
    {/each}
    {@render notes()}
  </fieldset>
{:else}
  <div class="live-field">
    {#key label}<label class="live-field-label" for={id}>{@render text(label)}</label>{/key}
    {@render input(attributesFor())}
    {@render notes()}
  </div>
{/if}
