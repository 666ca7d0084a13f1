import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { siteEnv } from '../tests/browser/site/settings.js';
import { ensureBrowser } from './browser.js';
import { installDependencies } from './install.js';
import { root, run } from './run.js';

installDependencies();
const env = { CHROME_PATH: await ensureBrowser() };
run('npx svelte-kit sync');

/** @type {{ step: string, passed: boolean, seconds: number }[]} */
const results = [];

/**
 * Runs steps one after another. Each runs whatever became of the last, so that one run shows all that is wrong.
 * @param {string[]} steps
 * @param {Record<string, string>} [settings]
 */
async function lane(steps, settings) {
  for (const step of steps) {
    const start = performance.now();
    const options = { cwd: root, env: { ...process.env, ...env, ...settings }, shell: true };
    const [code] = await once(spawn(`npm run ${step}`, { ...options, stdio: 'inherit' }), 'exit');
    results.push({ step, passed: code === 0, seconds: Math.round((performance.now() - start) / 1000) });
  }
}

// Only the builds share the cores: the test runners have several workers each.
await Promise.all([
  lane(['build -- --logLevel warn', 'build --prefix tests/fixture'], siteEnv),
  lane(['lint'])
]);
await lane(['check', 'test:unit', 'test:browser'], { TEST_REUSE_BUILD: '1' });

console.log();
for (const { step, passed, seconds } of results) {
  console.log(`${passed ? 'passed' : 'FAILED'}  ${step} (${seconds} s)`);
}
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
