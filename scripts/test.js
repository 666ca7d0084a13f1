import { ensureBrowser } from './browser.js';
import { installDependencies } from './install.js';
import { attempt, run } from './run.js';

installDependencies();
const env = { CHROME_PATH: await ensureBrowser() };
run('npx svelte-kit sync');

// Every step runs, so that one run shows all that is wrong.
const results = ['lint', 'check', 'test:unit', 'test:browser'].map((step) => {
  const start = performance.now();
  const passed = attempt(`npm run ${step}`, env);
  return { step, passed, seconds: Math.round((performance.now() - start) / 1000) };
});

console.log();
for (const { step, passed, seconds } of results) {
  console.log(`${passed ? 'passed' : 'FAILED'}  ${step} (${seconds} s)`);
}
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
