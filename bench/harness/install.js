import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../../scripts/run.js';

/** The version of a package in the main install, or in the benchmark's when `folder` is `bench`. */
export function installedVersion(name, folder = '.') {
  const manifest = join(root, folder, 'node_modules', name, 'package.json');
  return existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).version : undefined;
}

/** Installs bench/package.json unless the versions that it pins are there. */
export async function installPeers() {
  const { dependencies } = JSON.parse(readFileSync(join(root, 'bench/package.json'), 'utf8'));
  const present = ([name, version]) => installedVersion(name, 'bench') === version;
  if (!Object.entries(dependencies).every(present))
    await run('npm ci --prefix bench --no-audit --no-fund 1>&2');
}
