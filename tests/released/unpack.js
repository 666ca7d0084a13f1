// The archives are kept here so that a checkout without the history can be tested too. Each is the output of:
//   git archive --format=tar.gz -9 <commit> README.md 'docs/*.md' \
//     src/lib/index.ts src/lib/client src/lib/components src/lib/wire tests/types tests/client
// 0.1.0 is f6a92ff. 0.2.0 is a0ed818, less what has neither a sample nor a server in it:
//   ':!docs/'{api,architecture,browsers,performance}.md ':!tests/client/machine.test.ts'
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';

export const releases = ['0.1.0', '0.2.0'];

/** Fills `folder` with the manual of a release, the browser's half of its library, and that half's tests. */
export function unpackRelease(version, folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const input = readFileSync(join(root, `tests/released/${version}.tar.gz`));
  execFileSync('tar', ['-xzf', '-'], { cwd: folder, input });
}

/** Unpacks a release with its test pages pointed at its own client. Their `/server` and `/testing` stay today's. */
export function unpackWithOwnClient(version, folder) {
  unpackRelease(version, folder);
  const client = JSON.stringify(join(folder, 'src/lib/index.ts'));
  const files = readdirSync(join(folder, 'tests'), { recursive: true });
  for (const file of files.filter((name) => name.endsWith('.svelte'))) {
    const path = join(folder, 'tests', file);
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll(`'sveltekit-live-form'`, client));
  }
}
