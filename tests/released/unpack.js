// 0.1.0.tar.gz is kept here so that a checkout without the history can be tested too. It is the output of:
//   git archive --format=tar.gz -9 f6a92ff README.md 'docs/*.md' \
//     src/lib/index.ts src/lib/client src/lib/components src/lib/wire tests/types tests/client
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';

/** Fills `folder` with the manual of release 0.1.0, the browser's half of its library, and that half's tests. */
export function unpackRelease(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const input = readFileSync(join(root, 'tests/released/0.1.0.tar.gz'));
  execFileSync('tar', ['-xzf', '-'], { cwd: folder, input });
}
