// Runs while the site is built, so that a built site needs no checkout.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { lexer } from 'marked';
import type { Plugin } from 'vite';
import { FRONT_PAGE, isChapter, isMarkdown, targetOf } from './paths.js';
import { linksIn } from './tokens.js';

/** By path: a file's bytes in base64, or the names in a folder. */
export type Collected = Record<string, string | string[]>;

/** What a checkout gains by being used. A link to a folder must not publish it. */
const LOCAL = /^(\..*|node_modules|build|dist|test-results|playwright-report)$|\.(db(-\w+)?|tgz)$/;

/** The manual, and all that can be reached from it by links. */
export function collect(root: string): Collected {
  const collected: Collected = {};

  function add(path: string): void {
    const file = join(root, path);
    const stats = statSync(file, { throwIfNoEntry: false });
    // A dead link is for the tests to report. It must not stop `vite dev` while a page is being written.
    if (!stats || Object.hasOwn(collected, path)) return;

    if (stats.isDirectory()) {
      const names = (collected[path] = readdirSync(file).filter((name) => !LOCAL.test(name)));
      return names.forEach((name) => add(`${path}/${name}`));
    }
    const bytes = readFileSync(file);
    collected[path] = bytes.toString('base64');
    if (!isMarkdown(path)) return;
    for (const { href } of linksIn(lexer(bytes.toString()))) {
      const target = targetOf(href, path);
      if (target?.path) add(target.path);
    }
  }

  const inDocs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' });
  [FRONT_PAGE, ...inDocs.map((name) => `docs/${name.replaceAll('\\', '/')}`)].filter(isChapter).forEach(add);
  return collected;
}

/** Provides `virtual:docs`. A glob cannot follow links, and would have to take the whole repository. */
export function collectDocs(): Plugin {
  const name = 'virtual:docs';
  let root: string;
  return {
    name: 'collect-docs',
    configResolved: (config) => void (root = config.root),
    resolveId: (id) => (id === name ? `\0${name}` : undefined),
    load(id) {
      if (id !== `\0${name}`) return;
      const collected = collect(root);
      for (const [path, content] of Object.entries(collected)) {
        if (typeof content === 'string') this.addWatchFile(join(root, path));
      }
      return `export default ${JSON.stringify(collected)};`;
    }
  };
}
