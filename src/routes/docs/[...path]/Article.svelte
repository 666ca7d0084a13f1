<script lang="ts">
  let { html }: { html: string } = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- It is made of the repository's own files. -->
<article>{@html html}</article>

<style>
  article {
    display: flow-root;
    line-height: 1.6;
  }
  article :global {
    h1 {
      margin-block: 0.5rem 1rem;
    }
    h2 {
      margin-top: 2.5rem;
      font-size: 1.375rem;
    }
    h3 {
      margin: 2rem 0 0.75rem;
      font-size: 1.0625rem;
    }
    .anchor {
      margin-left: 0.375rem;
      text-decoration: none;
      opacity: 0;
    }
    .anchor::after {
      content: '#';
    }
    :hover > .anchor {
      opacity: 1;
    }
    ul,
    ol {
      padding-left: 1.5rem;
    }
    li + li {
      margin-top: 0.25rem;
    }
    blockquote {
      margin-inline: 0;
      padding-left: 1rem;
      border-left: 3px solid var(--line);
    }
    code {
      font-size: 0.875em;
    }
    :is(p, li, td) > code {
      padding: 0.1em 0.25em;
      border-radius: 0.25rem;
      background: var(--accent-soft);
    }
    img {
      max-width: 100%;
    }
    img[align='right'] {
      margin: 0 0 1rem 1.5rem;
    }
    pre,
    .table {
      margin-block: 1rem;
      overflow-x: auto;
      border: 1px solid var(--line);
      border-radius: var(--radius);
      background: var(--surface);
    }
    pre {
      clear: both;
      padding: 1rem;
      font-size: 0.875rem;
      line-height: 1.45;
    }
    table {
      width: 100%;
      border-collapse: collapse;
      font-size: 0.875rem;
      line-height: 1.45;
    }
    th,
    td {
      padding: 0.5rem 0.75rem;
      vertical-align: top;
    }
    th:not([align]) {
      text-align: left;
    }
    tbody td {
      border-top: 1px solid var(--line);
    }
    /* A table that scrolls reads better than sentences with a word on each line. */
    td.prose {
      min-width: 14rem;
    }
    @media (max-width: 40rem) {
      img[align] {
        display: block;
        float: none;
        margin: 0 auto;
      }
    }
  }
</style>
