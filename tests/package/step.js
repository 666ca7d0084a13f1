import { AsyncLocalStorage } from 'node:async_hooks';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const lanes = new AsyncLocalStorage();

/** Prints a line, with the name of the lane that it comes from. */
export function report(status, text) {
  const lane = lanes.getStore();
  console.log(`${status.padEnd(6)}  ${lane ? `${lane}: ` : ''}${text}`);
}

/** Runs and reports one step. Each builds on those before it, so a failure ends its lane. */
export async function step(name, action) {
  const start = performance.now();
  try {
    const result = await action();
    report('passed', `${name} (${Math.round((performance.now() - start) / 1000)} s)`);
    return result;
  } catch (error) {
    report('FAILED', name);
    throw error;
  }
}

/** Runs lanes of steps at once. All run to their ends, so that a failure in one leaves no server of another. */
export async function sideBySide(named) {
  const endings = await Promise.allSettled(
    Object.entries(named).map(([name, lane]) => lanes.run(name, lane))
  );
  const failures = endings.filter(({ status }) => status === 'rejected');
  if (failures.length) throw new Error(failures.map(({ reason }) => reason.stack).join('\n\n'));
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
