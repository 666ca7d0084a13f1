import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs and reports one step. Each builds on those before it, so a failure ends the run. */
export async function step(name, action) {
  const start = performance.now();
  try {
    const result = await action();
    console.log(`passed  ${name} (${Math.round((performance.now() - start) / 1000)} s)`);
    return result;
  } catch (error) {
    console.log(`FAILED  ${name}`);
    throw error;
  }
}

/** Gives the steps a folder outside the checkout, which is kept only if one of them fails. */
export async function inScratchFolder(steps) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'live-form-')));
  try {
    await steps(scratch);
    rmSync(scratch, { recursive: true });
  } catch (error) {
    console.error(`\n${error.stack}\n\nThe files are in ${scratch}`);
    process.exitCode = 1;
  }
}
