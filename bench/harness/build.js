import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../scripts/run.js';

/** A folder for what the benchmark generates, such as a contender's build. */
export const buildFolder = (id) => join(root, 'bench/build', id);

export const vite = join(root, 'node_modules/vite/bin/vite.js');

/** Changes with anything that a contender's build is made from. */
export function fingerprint(id) {
  const folders = ['bench/app', ...(id.startsWith('ours') ? ['src/lib'] : [])];
  const sources = folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file))
  );
  const hash = createHash('sha256');
  for (const file of ['package-lock.json', 'bench/package-lock.json', ...sources.sort()]) {
    if (statSync(join(root, file)).isFile()) hash.update(file).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

/** Makes the production build of an app that holds this contender alone, unless it is up to date. */
export async function build(id) {
  const stamp = join(buildFolder(id), 'fingerprint');
  const current = fingerprint(id);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;

  rmSync(buildFolder(id), { recursive: true, force: true });
  // SvelteKit builds the working directory, hence a process of its own.
  await promisify(execFile)(process.execPath, [vite, 'build'], {
    cwd: join(root, 'bench/app'),
    env: { ...process.env, CONTENDER: id, NODE_ENV: 'production' }
  });
  writeFileSync(stamp, current);
}
