import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';

/** @param {string} file */
function packagesIn(file) {
  const path = join(root, file);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

/**
 * Whether a folder's node_modules holds every version that its lock file names.
 * @param {string} folder
 */
export function isInstalled(folder) {
  const installed = packagesIn(join(folder, 'node_modules/.package-lock.json'));
  return Object.entries(packagesIn(join(folder, 'package-lock.json'))).every(([path, wanted]) => {
    if (path === '') return true;
    // Optional packages are mostly binaries for other platforms.
    return installed[path] ? installed[path].version === wanted.version : wanted.optional;
  });
}

/** Runs `npm ci` unless all is there. */
export async function installDependencies() {
  if (isInstalled('.')) return;
  // Of the `prepare` script, only the sync is needed here: nothing in the checkout imports the built package.
  await run('npm ci --include=dev --ignore-scripts --no-audit --no-fund && npx svelte-kit sync');
}
