import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { basePort } from '../site/settings.js';
import { useDevServer } from './harness/dev-server.js';

// This test edits its app, so it has one of its own.

const app = resolve('.svelte-kit/hot-update');

function write(file, text) {
  mkdirSync(dirname(join(app, file)), { recursive: true });
  writeFileSync(join(app, file), text);
}

const writeServer = (names) =>
  write(
    'src/routes/+page.server.js',
    `import { defineForm, serveForm } from 'sveltekit-live-form/server';
    import { z } from 'zod';
    const schema = z.object({ ${names.map((name) => `${name}: z.string().default('${name}')`)} });
    const served = serveForm(defineForm(schema), {});
    export const load = async (event) => ({ form: await served.load(event) });
    export const actions = served.actions;`
  );

const writePage = (names) =>
  write(
    'src/routes/+page.svelte',
    `<script>
      import { onMount } from 'svelte';
      import { LiveForm, useLiveForm } from 'sveltekit-live-form';
      let { data } = $props();
      const live = useLiveForm(() => data.form);
      onMount(() => void (document.title = 'hydrated'));
    </script>
    <LiveForm {live}>${names.map((name) => `<input {...live.field('${name}')} />`).join('')}</LiveForm>`
  );

test.beforeAll(async () => {
  rmSync(app, { recursive: true, force: true });
  write('package.json', '{ "type": "module" }');
  write('svelte.config.js', `export default { kit: { alias: { 'sveltekit-live-form': '../../src/lib' } } };`);
  write(
    'vite.config.js',
    `import { sveltekit } from '@sveltejs/kit/vite';
    export default {
      plugins: [sveltekit()],
      optimizeDeps: { noDiscovery: true, exclude: ['svelte'] },
      server: { fs: { allow: ['../..'] } }
    };`
  );
  cpSync('tests/fixture/src/app.html', join(app, 'src/app.html'));
  writeServer(['name']);
  writePage(['name']);
});

useDevServer(app, basePort + 9);

test('under vite dev, a field that is added to the schema and then to the page appears @js @repeat', async ({
  page
}) => {
  test.setTimeout(240_000);
  await expect(() => page.request.get('/', { failOnStatusCode: true, timeout: 0 })).toPass();
  const crashes = [];
  page.on('pageerror', (error) => crashes.push(error.message));
  await page.goto('/');
  await expect(page).toHaveTitle('hydrated', { timeout: 60_000 });

  await page.locator('[name=name]').fill('Typed');
  writeServer(['name', 'owner']);
  await expect.poll(async () => (await page.request.get('/__data.json')).text()).toContain('owner');
  writePage(['name', 'owner']);
  await expect(page.locator('[name=owner]')).toHaveValue('owner', { timeout: 60_000 });
  await expect(page.locator('[name=name]')).toHaveValue('Typed');
  expect(crashes).toEqual([]);
});
