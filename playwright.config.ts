import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.js';
import { basePort, siteEnv } from './tests/browser/site/settings.js';

function fixture(name: string, port: number, folder: string) {
  return {
    name,
    port,
    testDir: 'tests/browser/library',
    build: 'npm run build --prefix tests/fixture',
    serve: `node tests/fixture/${folder}`,
    // Idle connections stay open, so that an answer which has to wait for one to close never passes for quick.
    env: { ORIGIN: `http://localhost:${port}`, BODY_SIZE_LIMIT: '8M', KEEP_ALIVE_TIMEOUT: '600' }
  };
}

/** Each app is built for production and served. */
const apps = [
  {
    name: 'site',
    port: basePort,
    testDir: 'tests/browser/site',
    build: 'npm run build -- --logLevel warn',
    serve: 'node scripts/serve.js',
    env: siteEnv
  },
  fixture('library', basePort + 5, 'build'),
  // With Svelte's `experimental.async`. The fixture's svelte.config.js reads TEST_APP too.
  fixture('async', basePort + 7, '.svelte-kit/async-build')
];

// While working on tests: TEST_APP=site starts that app alone, and TEST_REUSE_BUILD=1 serves its last build.
const { TEST_APP, TEST_REUSE_BUILD } = process.env;
const chosen = apps.filter(({ name }) => (TEST_APP ? name === TEST_APP : name !== 'async'));

export default defineConfig({
  fullyParallel: true,
  workers: 2,
  // A test that passes only at its second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  // A new context costs a full Chromium a window. Cookies, storage and routes are still reset for each test.
  use: { launchOptions: await launchOptions(), reuseContext: true },

  webServer: chosen.map(({ name, port, build, serve, env }) => ({
    name,
    port,
    command: TEST_REUSE_BUILD ? serve : `${build} && ${serve}`,
    env: { ...env, HOST: '127.0.0.1', PORT: String(port) },
    timeout: 180_000
  })),

  // A test runs with JavaScript on and off, unless its title ends in @js or @no-js.
  projects: chosen.flatMap(({ name, port, testDir }) => {
    const baseURL = `http://localhost:${port}`;
    const files = { testDir, testIgnore: name === 'async' ? [] : ['**/awaiting.test.ts'] };
    return [
      { name, ...files, grepInvert: /@no-js/, use: { baseURL } },
      { name: `${name}-no-js`, ...files, grepInvert: /@js/, use: { baseURL, javaScriptEnabled: false } }
    ];
  })
});
