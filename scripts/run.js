import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Not `new URL('..', import.meta.url)`, which Vite takes for an asset in a component test.
export const root = join(fileURLToPath(import.meta.url), '../../');

/**
 * Runs a command in the project's folder, with its output shown, and says whether it succeeded.
 * It goes through the shell because `npm` is a batch file on Windows.
 *
 * @param {string} command
 * @param {Record<string, string>} [env]
 */
export async function attempt(command, env = {}) {
  const options = { cwd: root, env: { ...process.env, ...env }, shell: true };
  const [status, signal] = await once(spawn(command, { ...options, stdio: 'inherit' }), 'exit');
  if (signal) process.kill(process.pid, signal);
  return status === 0;
}

/**
 * Runs a command that nothing can go on without.
 *
 * @param {string} command
 * @param {Record<string, string>} [env]
 */
export async function run(command, env) {
  if (await attempt(command, env)) return;
  console.error(`\nFailed: ${command}`);
  process.exit(1);
}
