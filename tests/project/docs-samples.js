import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { root } from '../../scripts/run.js';

/**
 * The fenced code of a Markdown file. A sample may name its file in a comment on its first line. One that shows
 * another library has `before` after its language. One that imports a package which only the outside apps install
 * has `outside`. Both are foreign to the checkout's compiler.
 */
export function samplesOf(page) {
  const text = readFileSync(resolve(root, page), 'utf8');
  return [...text.matchAll(/^```(\w+)(.*)\n([^]*?)^```$/gm)].map((match) => {
    const [, language, flags, code] = match;
    return {
      language,
      code,
      file: /^(?:\/\/|<!--) (\S+\.(?:ts|svelte))(?: -->)?\n/.exec(code)?.[1],
      flag: flags.trim(),
      foreign: ['before', 'outside'].includes(flags.trim()),
      line: text.slice(0, match.index).split('\n').length
    };
  });
}

/** The files that a reader has after copying a page from top to bottom, by path. */
export function filesOf(page) {
  const named = samplesOf(page).filter(({ file, flag }) => file && flag !== 'before');
  return Object.fromEntries(named.map(({ file, code }) => [file, code]));
}
