import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/run.js';
import { buildFolder } from './build.js';

/** The most gzipped bytes that our page with rows may add to a floor page that spreads attributes. */
export const budget = 8 * 1024;

/** The same for the plain floor page, which lacks Svelte's own code for spreading. */
export const plainBudget = 11.5 * 1024;

export const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

/** A module's path from the root of the repository. */
export const moduleName = (path) => relative(root, path).replaceAll(sep, '/');

/** All the JavaScript that a built contender sends to the browser, and the modules that it came from. */
export function readBundle(id) {
  const client = join(buildFolder(id), 'output/client');
  const files = readdirSync(client, { recursive: true });
  const scripts = files
    .filter((file) => file.endsWith('.js'))
    .map((file) => ({ path: join(client, file), code: readFileSync(join(client, file), 'utf8') }));
  const modules = JSON.parse(readFileSync(join(client, 'modules.json'), 'utf8')).map(moduleName);
  const stylesheets = files.filter((file) => file.endsWith('.css'));
  const gzipped = scripts.reduce((sum, { code }) => sum + gzippedSize(code), 0);
  return { scripts, modules, stylesheets, gzipped };
}
