// Builds the app in this folder once, and serves it on workerd, Bun and Deno.
import { delimiter, join } from 'node:path';
import { ensureBrowser } from '../../scripts/browser.js';
import { installDependencies, isInstalled } from '../../scripts/install.js';
import { root, run } from '../../scripts/run.js';

await installDependencies();
// Only errors are shown, since Cloudflare's tools warn of an old Node and are about to get their own.
if (!isInstalled('tests/runtimes'))
  await run('cd tests/runtimes && npm ci --no-audit --no-fund --loglevel error');

const env = {
  PATH: [join(root, 'tests/runtimes/node_modules/node/bin'), process.env.PATH].join(delimiter),
  CHROME_PATH: await ensureBrowser(),
  // No tool is to call home.
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  WRANGLER_SEND_METRICS: 'false'
};

// Vite reads the project's tsconfig.json for the library's files, and that extends one which the sync writes.
await run('npx svelte-kit sync');
await run('cd tests/runtimes && node ../../node_modules/vite/bin/vite.js build --logLevel warn', env);
await run('node --test --test-reporter=spec tests/runtimes/runtimes.test.js', env);
