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
  import { onDestroy, untrack } from 'svelte';
  import type { HTMLFormAttributes } from 'svelte/elements';
  import { hiddenState } from '../client/api/hidden-state.js';
  import { sessionOf } from '../client/api/live.js';
  import type { LiveState } from '../client/api/types.js';
  import { addressOf } from '../client/requests/address.js';

  let { live, children, action, ...rest }: HTMLFormAttributes & { live: LiveState } = $props();

  const session = $derived(sessionOf(live));
  untrack(() => (session.hasHiddenState = true));
  if (!BROWSER) onDestroy(() => session.release());

  // Out of the markup, where the browser's bundle would keep it.
  const hidden = $derived(
    !BROWSER && (rest.method ?? session.target.method).toUpperCase() === session.target.method
      ? hiddenState(session)
      : undefined
  );
</script>

<form
  {...live.formProps}
  action={action ? addressOf(action, session.store.form) : live.formProps.action}
  {...rest}
>
  <!-- Enter presses a form's first submit button, which must not be one that removes a row.
       It is hidden from outside, since a style sheet may well give every input a `display`. -->
  <span hidden>
    <input type="hidden" disabled name={session.page.marker.current} /><input type="submit" />
  </span>
  {@render children?.()}
  <!-- A script adds the state as it posts. -->
  {#if hidden}{@render hidden()}{/if}
</form>
