import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/run.js';
import { buildFolder } from './build.js';

/** The most that our page with rows may add to the floor page, in gzipped bytes. */
export const budget = 8 * 1024;

export const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

/** A module's path from the root of the repository. */
export const moduleName = (path) => relative(root, path).replaceAll(sep, '/');

/** All the JavaScript that a built contender sends to the browser, and the modules that it came from. */
export function readBundle(id) {
  const client = join(buildFolder(id), 'output/client');
  const files = readdirSync(client, { recursive: true });
  const scripts = files.filter((file) => file.endsWith('.js'));
  if (scripts.length !== 1) throw new Error(`Expected one script for ${id}, found ${scripts.length}.`);

  const path = join(client, scripts[0]);
  const code = readFileSync(path, 'utf8');
  const modules = JSON.parse(readFileSync(join(client, 'modules.json'), 'utf8')).map(moduleName);
  const stylesheets = files.filter((file) => file.endsWith('.css'));
  return { path, code, modules, stylesheets, gzipped: gzippedSize(code) };
}
