<script lang="ts">
  import type { Snippet } from 'svelte';
  import { browser } from '$app/environment';

  let { problem = false, children }: { problem?: boolean; children: Snippet } = $props();

  // A problem can come up while someone types, when scrolling would take their field away.
  function reveal(element: HTMLElement) {
    if (!problem) element.scrollIntoView({ block: 'nearest' });
  }
</script>

<!-- A native post opens the page at its top, so the focus has to bring the outcome into view. -->
<!-- svelte-ignore a11y_autofocus -->
<div
  class={['notice', { problem }]}
  role={problem ? 'alert' : 'status'}
  tabindex="-1"
  autofocus={!browser}
  {@attach reveal}
>
  {@render children()}
</div>
