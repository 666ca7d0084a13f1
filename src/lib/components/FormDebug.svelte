<!--
@component
Shows a form's values, errors, dirty fields and requests. Sensitive values are masked. Unstyled.

```svelte
<FormDebug {live} />
```
-->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { inspect, logRequests } from '../client/extras/inspect.svelte.js';
  import type { LiveState } from '../client/api/types.js';
  import { sessionOf } from '../client/api/live.js';

  interface Props {
    live: LiveState;
    /** Renders one section in place of its heading and text. */
    section?: Snippet<[title: string, text: string]>;
  }

  let { live, section }: Props = $props();

  const requests = logRequests(untrack(() => sessionOf(live)));
  const print = (value: unknown): string =>
    JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}` : part), 2);

  const sections = $derived.by(() => {
    const { values, errors, dirty } = inspect(sessionOf(live));
    const { valid, changed, validating, submitting, failure } = live;
    return Object.entries({
      Values: print(values),
      Errors: print(errors),
      Dirty: print(dirty),
      State: print({ valid, changed, validating, submitting, failure }),
      Requests: requests.lines.join('\n') || 'none'
    });
  });
</script>

<div class="live-debug">
  {#each sections as [title, text] (title)}
    {#if section}
      {@render section(title, text)}
    {:else}
      <strong>{title}</strong>
      <pre>{text}</pre>
    {/if}
  {/each}
</div>
