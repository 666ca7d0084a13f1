<!--
@component
After a failed submit, lists every error with a link to its field, and takes focus. It also says when a
request broke. Unstyled.

```svelte
<ErrorSummary {live} label={(path) => labels[path]} />
```
-->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { listErrors, listFailure, type ListedError } from '../client/extras/error-list.js';
  import type { LiveState } from '../client/api/types.js';
  import { sessionOf } from '../client/api/live.js';

  interface Props {
    live: LiveState;
    title?: string | Snippet;
    /** A field's name as the user knows it. By default it is its label in `Fields`, or made from the path. */
    label?: (path: string) => string | undefined;
    /** Renders one entry's content in place of the link. */
    item?: Snippet<[error: ListedError]>;
  }

  let { live, title: ownTitle, label, item }: Props = $props();

  const session = $derived(sessionOf(live));
  const title = $derived(ownTitle ?? session.store.form.described?.words.problem ?? 'There is a problem');
  const isTyping = $derived(session.store.verdict.isTyping.current);

  // An alert is read out whole at each change. So the list holds still under the user's keys, unless all is mended.
  let lastListed: ListedError[] = [];
  const listed = $derived.by(() => {
    const now = listErrors(session, label);
    return (lastListed = isTyping && now.length ? lastListed : now);
  });
  const failures = $derived(listFailure(session));
  const errors = $derived([...failures, ...listed]);

  // And it catches up in silence, until the next submit fails.
  let typedAfter = $state<number>();
  const isSilent = $derived(!isTyping && !failures.length && typedAfter === session.store.failedSubmits);
  $effect(() => {
    if (isTyping) typedAfter = untrack(() => session.store.failedSubmits);
  });

  let element = $state<HTMLElement>();

  const takesFocus = (): boolean => session.store.failedSubmits > 0 && session.store.movesFocus;

  $effect(() => {
    if (takesFocus()) untrack(() => element?.focus());
  });
</script>

{#if errors.length}
  <!-- svelte-ignore a11y_autofocus -->
  <div
    class="live-summary"
    role="alert"
    aria-live={isSilent ? 'off' : undefined}
    tabindex="-1"
    autofocus={takesFocus()}
    bind:this={element}
  >
    <p class="live-summary-title">
      {#if typeof title === 'string'}{title}{:else}{@render title()}{/if}
    </p>
    <ul>
      {#each errors as error (`${error.key} ${error.label} ${error.message}`)}
        <li>
          {#if item}
            {@render item(error)}
          {:else if error.href}
            <a href={error.href} onclick={error.focus}>{error.label} {error.message}</a>
          {:else}
            {error.label} {error.message}
          {/if}
        </li>
      {/each}
    </ul>
  </div>
{/if}
