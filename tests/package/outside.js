import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../scripts/browser.js';
import { build, createApp, serve } from './app.js';
import { startBackend } from './backend.js';
import { deskJourneys } from './desk.js';
import { readmeForm, testButton, tutorialForm } from './journeys.js';
import { recipeJourneys } from './recipes.js';
import { choosePort } from './server.js';
import { run, writeFiles } from './shell.js';
import { report, step } from './step.js';

/** What Svelte's compiler says of the root that SvelteKit writes, which an app gets with or without this package. */
const ABOUT_KITS_ROOT = /\.svelte-kit\/generated\/root\.svelte:\d+:\d+ .*\nhttps:\/\/svelte\.dev\/e\/\w+/g;

/** A deprecation, or a warning that comes from this package or is about it. */
function assertNoWarning(output) {
  assert.doesNotMatch(
    output.replace(ABOUT_KITS_ROOT, ''),
    /deprecat|\[sveltekit-live-form\]|\[svelte\]|node_modules\/sveltekit-live-form\/\S+:\d/i
  );
}

async function visit(app, mode) {
  const browser = await chromium.launch(await launchOptions());
  const [failures, logged, thrown] = [[], [], []];
  let backend, server;
  try {
    backend = await startBackend();
    server = await serve(app, mode, { BACKEND_URL: backend.origin });
    for (const javaScriptEnabled of [true, false]) {
      const page = await browser.newPage({
        baseURL: server.baseURL,
        extraHTTPHeaders: { ...server.headers, 'x-visitor': `js-${javaScriptEnabled}` },
        javaScriptEnabled,
        timezoneId: 'Asia/Tokyo'
      });
      page.setDefaultTimeout(60_000);
      page.on('console', (message) => logged.push(message.text()));
      page.on('pageerror', (error) => thrown.push(error));
      for (const journey of [
        readmeForm,
        tutorialForm,
        testButton,
        ...deskJourneys(javaScriptEnabled),
        ...recipeJourneys
      ]) {
        await journey(page, javaScriptEnabled).catch((error) => {
          failures.push(`${journey.name}, JavaScript ${javaScriptEnabled ? 'on' : 'off'}: ${error.stack}`);
        });
      }
    }
    assert.ok(!failures.length, failures.join('\n\n'));
    assert.deepEqual(thrown, []);
    assertNoWarning(logged.join('\n'));
    assertNoWarning(server.output());
  } catch (cause) {
    throw new Error(`${cause.message}\nThe server printed:\n${server?.output()}`, { cause });
  } finally {
    await server?.stop();
    await backend?.stop();
    await browser.close();
  }
}

/** `skipLibCheck` would hide a broken import in our declarations, by making what it names `any`. */
async function checkTypes(app) {
  writeFiles(app.folder, {
    'src/types-resolve.ts': `
import { useLiveForm } from 'sveltekit-live-form';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { loadForm } from 'sveltekit-live-form/testing';
import { z } from 'zod';

const served = serveForm(defineForm(z.object({ age: z.int() })), {
  submit: ({ data, reject }) => (data.age ? { age: data.age } : reject('is too young'))
});
const form = await loadForm(served);
const live = useLiveForm(() => form);
live.result?.age satisfies number | undefined;
// @ts-expect-error
live.result?.age satisfies string | undefined;
// @ts-expect-error
live.field('aeg');`
  });
  await run('npx svelte-check --fail-on-warnings', app);
}

/** Vite keeps quiet about the components of a dependency, so the app's own Svelte compiles them here. */
async function compileComponents(app) {
  writeFiles(app.folder, {
    'compile.js': `
import { readdirSync, readFileSync } from 'node:fs';
import { compile } from 'svelte/compiler';
const folder = 'node_modules/sveltekit-live-form/dist/';
const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.svelte'));
const warningsOf = (file) => compile(readFileSync(folder + file, 'utf8'), {}).warnings.map(({ code }) => code);
console.log(JSON.stringify(Object.fromEntries(files.map((file) => [file, warningsOf(file)]))));`
  });
  const warnings = JSON.parse(await run('node compile.js', app));
  assert.ok('components/LiveForm.svelte' in warnings);
  assert.deepEqual(
    Object.entries(warnings).filter(([, codes]) => codes.length),
    []
  );
}

/** Runs the manual's config for Vitest's browser mode, with this machine's browser and one of our ports. */
async function testInBrowser(app) {
  writeFiles(app.folder, {
    'vitest.here.config.js': `
import { playwright } from '@vitest/browser-playwright';
import config from './vitest.browser.config.ts';
config.test.browser.provider = playwright({ launchOptions: ${JSON.stringify(await launchOptions())} });
config.test.browser.api = { host: '127.0.0.1', port: ${await choosePort()}, strictPort: true };
export default config;`
  });
  const output = await run('npx vitest run --config vitest.here.config.js', app);
  assert.match(output, /Tests +1 passed \(1\)/);
  assertNoWarning(output);
}

async function importOnServers(app) {
  const script = `import('sveltekit-live-form/server').then((entry) => console.log(typeof entry.serveForm))`;
  assert.equal(await run(`node -e "${script}"`, app), 'function\n');

  // Bundles for edge runtimes resolve with `browser` too, some of them with `production` as well.
  writeFiles(app.folder, {
    'edge/entry.js': `export { serveForm } from 'sveltekit-live-form/server';`,
    'edge/bundle.js': `
import { build } from 'vite';
for (const conditions of [[], ['workerd', 'production'], ['worker', 'production'], ['edge-light', 'production']]) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { conditions: ['browser', ...conditions] },
    build: { write: false, minify: false, lib: { entry: 'edge/entry.js', formats: ['es'], fileName: 'edge' } }
  });
  console.log(output[0].exports.join());
}`
  });
  assert.equal(await run('node edge/bundle.js', app), 'serveForm\n'.repeat(4));
}

async function importInBrowser(app) {
  writeFiles(app.folder, {
    'src/routes/leak/+page.svelte': `<script>import { defineForm } from 'sveltekit-live-form/server';</script>{defineForm.name}`
  });
  await assert.rejects(
    run('npx vite build', app),
    /server cannot be imported into code that runs in the browser/
  );
}

/** Makes an app in `app.folder` and tries the package in it as a user would. */
export async function testOutside(app, options) {
  await step('installs', () => createApp(app, options));
  const version = (name) =>
    JSON.parse(readFileSync(join(app.folder, 'node_modules', name, 'package.json'))).version;
  const versions = ['@sveltejs/kit', 'svelte', 'zod', 'vite'].map((name) => `${name} ${version(name)}`);
  report('', `${versions.join(', ')}, Node ${(await run('node --version', app)).trim()}`);

  await step('svelte-check is clean, and the types resolve', () => checkTypes(app));
  await step("the package's components compile without a warning", () => compileComponents(app));
  await step('the forms work in vite dev, JavaScript on and off', () => visit(app, 'dev'));
  await step('builds without a warning', async () => assertNoWarning(await build(app)));
  await step('the forms work in the build under paths.base, JavaScript on and off', () =>
    visit(app, 'build')
  );
  await step("the manual's tests pass", async () => assertNoWarning(await run('npx vitest run', app)));
  await step("the manual's test passes in Vitest's browser mode", () => testInBrowser(app));
  await step('/server imports in plain Node and in edge bundles', () => importOnServers(app));
  await step('/server in browser code fails the build', () => importInBrowser(app));
}
