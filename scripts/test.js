import { siteEnv } from '../tests/browser/site/settings.js';
import { ensureBrowser } from './browser.js';
import { installDependencies } from './install.js';
import { attempt, run } from './run.js';

await installDependencies();
await run('npx svelte-kit sync');

/** @type {{ step: string, passed: boolean, seconds: number }[]} */
const results = [];

/**
 * Runs steps one after another. Each runs whatever became of the last, so that one run shows all that is wrong.
 * @param {string[]} steps
 * @param {Record<string, string>} [env]
 */
async function lane(steps, env) {
  for (const step of steps) {
    const start = performance.now();
    const passed = await attempt(`npm run ${step}`, env);
    results.push({ step, passed, seconds: Math.round((performance.now() - start) / 1000) });
  }
}

// These share the cores, and the wait for a browser's download. The test runners have several workers each.
const [browser] = await Promise.all([
  ensureBrowser(),
  // Both write to .svelte-kit, so they must not overlap.
  lane(['build -- --logLevel warn', 'check'], siteEnv),
  lane(['build --prefix tests/fixture']),
  lane(['lint'])
]);
await lane(['test:unit', 'test:browser'], { CHROME_PATH: browser, TEST_REUSE_BUILD: '1' });

console.log();
for (const { step, passed, seconds } of results) {
  console.log(`${passed ? 'passed' : 'FAILED'}  ${step} (${seconds} s)`);
}
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
