import type { Language, Mode } from 'highlight.js';
import hljs from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';

/** highlight.js has no Svelte of its own. This covers what the examples use. */
function svelte(): Language {
  const braces: Mode = { begin: /\{/, end: /\}/, skip: true, contains: ['self'] };
  const expression: Mode = { begin: /\{/, end: /\}/, subLanguage: 'typescript', contains: [braces] };
  const script: Mode = {
    begin: /(?<=<script lang="ts">)\n/,
    end: /(?=<\/script>)/,
    subLanguage: 'typescript'
  };
  const tag: Mode = {
    begin: /<\/?[\w:]+/,
    end: /\/?>/,
    beginScope: 'name',
    endScope: 'name',
    contains: [expression, { scope: 'string', begin: /"/, end: /"/ }]
  };
  return { contains: [hljs.COMMENT(/<!--/, /-->/), script, tag, expression] };
}

hljs.registerLanguage('typescript', typescript);
hljs.registerLanguage('svelte', svelte);

export interface HighlightedFile {
  name: string;
  /** The source, escaped, with a span around each token. */
  html: string;
}

export function highlight(name: string, source: string): HighlightedFile {
  const language = name.endsWith('.svelte') ? 'svelte' : 'typescript';
  return { name, html: hljs.highlight(source.trimEnd(), { language }).value };
}
