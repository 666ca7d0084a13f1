import { defineConfig } from '@playwright/test';
import { basePort } from '../browser/site/settings.js';

const port = basePort + 8;
const baseURL = `http://127.0.0.1:${port}`;
const serve = 'node build';

export default defineConfig({
  outputDir: '../../test-results/engines',
  workers: 2,
  timeout: 60_000,
  retries: process.env.CI ? 1 : 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',

  webServer: {
    port,
    cwd: '../fixture',
    command: process.env.TEST_REUSE_BUILD ? serve : `npm run build && ${serve}`,
    env: { HOST: '127.0.0.1', PORT: String(port), ORIGIN: baseURL },
    timeout: 180_000
  },

  // A test runs with JavaScript on and off, unless its title ends in @js or @no-js.
  projects: ['firefox', 'webkit'].flatMap((engine) => [
    { name: engine, grepInvert: /@no-js/, use: { baseURL, engine, js: true } },
    { name: `${engine}-no-js`, grepInvert: /@js/, use: { baseURL, engine, js: false } }
  ])
});
