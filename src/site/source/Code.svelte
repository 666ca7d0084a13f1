<script lang="ts">
  import type { HighlightedFile } from './highlight.server.js';

  let { file }: { file: HighlightedFile } = $props();
</script>

<!-- The text is our own source, escaped by the highlighter. The keyboard needs the focus to scroll it. -->
<!-- eslint-disable svelte/no-at-html-tags -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<pre tabindex="0"><code>{@html file.html}</code></pre>

<style>
  pre {
    height: 100%;
    margin: 0;
    padding: 1rem;
    overflow: auto;
    outline-offset: -2px;
    font-size: 0.75rem;
    line-height: 1.6;
  }
</style>
