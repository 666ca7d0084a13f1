import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';

/** @param {string} file */
function packagesIn(file) {
  const path = join(root, file);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

/** Runs `npm ci` unless node_modules already holds every version that the lock file names. */
export async function installDependencies() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const current = Object.entries(packagesIn('package-lock.json')).every(([path, wanted]) => {
    if (path === '') return true;
    // Optional packages are mostly binaries for other platforms.
    return installed[path] ? installed[path].version === wanted.version : wanted.optional;
  });
  if (current) return;
  // Of the `prepare` script, only the sync is needed here: nothing in the checkout imports the built package.
  await run('npm ci --include=dev --ignore-scripts --no-audit --no-fund && npx svelte-kit sync');
}
