import type { Language, Mode } from 'highlight.js';
import hljs from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import elixir from 'highlight.js/lib/languages/elixir';
import json from 'highlight.js/lib/languages/json';
import plaintext from 'highlight.js/lib/languages/plaintext';
import typescript from 'highlight.js/lib/languages/typescript';

/** highlight.js has no Svelte of its own. This covers what the examples and the manual use. */
function svelte(): Language {
  const braces: Mode = { begin: /\{/, end: /\}/, skip: true, contains: ['self'] };
  const expression: Mode = { begin: /\{/, end: /\}/, subLanguage: 'typescript', contains: [braces] };
  const script: Mode = {
    begin: /(?<=<script[^>]*>)\n/,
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

for (const [name, language] of Object.entries({ bash, elixir, json, plaintext, svelte, typescript })) {
  hljs.registerLanguage(name, language);
}
hljs.registerAliases('js', { languageName: 'typescript' });

/** Escaped code with a span around each token. A language is a name or an extension, and may be unknown. */
export function highlightCode(code: string, language: string): string {
  return hljs.highlight(code.trimEnd(), { language: hljs.getLanguage(language) ? language : 'plaintext' })
    .value;
}

export interface HighlightedFile {
  name: string;
  /** The source, escaped, with a span around each token. */
  html: string;
}

export function highlight(name: string, source: string): HighlightedFile {
  const language = name.endsWith('.svelte') ? 'svelte' : 'typescript';
  return { name, html: highlightCode(source, language) };
}
