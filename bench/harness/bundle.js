import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/run.js';
import { buildFolder } from './build.js';

/** The gzipped bytes that our page with rows should load beyond the floor page of the same app. It loads more. */
export const budget = 21_000;

/** Past this the tests fail, so that the client does not grow unseen. Lower it as the client shrinks. */
export const ceiling = 26_600;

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
  return { scripts, modules, stylesheets };
}

/** The gzipped JavaScript that a first visit loads: to the contender's page, and to the floor page beside it. */
export function weighPages(id) {
  const client = join(buildFolder(id), 'output/client');
  const manifest = JSON.parse(readFileSync(join(client, '.vite/manifest.json'), 'utf8'));
  const entries = Object.keys(manifest).filter((key) => manifest[key].isEntry);
  const routeOf = (key) =>
    /nodes\/\d+\.js$/.test(key) &&
    /\/routes(.*)\/\+page/.exec(readFileSync(join(root, 'bench/app', key), 'utf8'))?.[1];

  function weigh(route) {
    const loaded = new Set(entries.filter((key) => !routeOf(key) || routeOf(key) === route));
    for (const key of loaded) for (const imported of manifest[key].imports ?? []) loaded.add(imported);
    return [...loaded].reduce(
      (sum, key) => sum + gzippedSize(readFileSync(join(client, manifest[key].file))),
      0
    );
  }
  return { page: weigh('/[order]'), floor: weigh('/floor/[order]') };
}
