<!--
  A field's first message. A browser that translates a page puts nodes of its own in place of the text node to which
  Svelte goes on writing. So other texts of ours are keyed, and this one, whose element has to stay, is written again.
-->
<script lang="ts">
  import type { LiveField } from '../client/api/types.js';

  let { field }: { field: Pick<LiveField, 'errors' | 'errorId'> } = $props();

  const message = $derived(field.errors[0] ?? '');

  function keepUp(element: HTMLElement): void {
    if (element.textContent !== message) element.textContent = message;
  }
</script>

<div class="live-field-error" id={field.errorId} aria-live="polite" {@attach keepUp}>{message}</div>
