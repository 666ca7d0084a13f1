<!--
@component
The `<form>` of a live form, with the hidden state that rows need without JavaScript.

```svelte
<LiveForm {live}>
  <input {...live.field('name')} />
  <button>Save</button>
</LiveForm>
```
-->
<script lang="ts">
  import { BROWSER } from 'esm-env';
  import { untrack } from 'svelte';
  import type { HTMLFormAttributes } from 'svelte/elements';
  import { hiddenStateProps } from '../client/hidden-state.js';
  import type { LiveState } from '../client/types.js';
  import { sessionOf } from '../client/use-live-form.js';

  let { live, children, ...rest }: HTMLFormAttributes & { live: LiveState } = $props();

  untrack(() => (sessionOf(live).hasHiddenState = true));
</script>

<form {...live.formProps} {...rest}>
  <!-- Enter presses a form's first submit button, which must not be one that removes a row.
       It is hidden from outside, since a style sheet may well give every input a `display`. -->
  <span hidden><input type="submit" /></span>
  {@render children?.()}
  <!-- Last, when it is known which controls were rendered. A script adds the state as it posts. -->
  {#if !BROWSER}<input {...hiddenStateProps(sessionOf(live))} />{/if}
</form>
