// How each runtime serves the built app.
import { join } from 'node:path';
import { build } from 'esbuild';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { choosePort, startServer } from '../package/server.js';

const folder = import.meta.dirname;

async function serveNodeBuild(command) {
  const PORT = await choosePort();
  // The adapter's own limit is lifted, so that a refusal is the library's.
  const env = { PORT, ORIGIN: `http://127.0.0.1:${PORT}`, BODY_SIZE_LIMIT: 'Infinity' };
  return startServer(`${command} build/node/index.js`, { folder }, env);
}

/** With no `nodejs_compat`, so that any use of a Node API fails. */
async function serveWorker() {
  const directory = join(folder, '.svelte-kit/cloudflare');
  const path = join(folder, 'build/worker.js');
  await build({
    entryPoints: [join(directory, '_worker.js')],
    outfile: path,
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    // SvelteKit tries this one, and does without it.
    external: ['cloudflare:workers', 'node:async_hooks'],
    logLevel: 'error'
  });
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      host: '127.0.0.1',
      port: Number(await choosePort()),
      cf: false,
      telemetry: { enabled: false },
      compatibilityDate: '2026-12-01',
      compatibilityFlags: ['no_nodejs_compat'],
      modulesRoot: folder,
      modules: [{ type: 'ESModule', path }],
      assets: { directory, binding: 'ASSETS', routerConfig: { has_user_worker: true } }
    })
  );
  return { origin: (await miniflare.ready).origin, stop: () => miniflare.dispose() };
}

const denoFlags = '--cached-only --no-lock --allow-env --allow-read --allow-sys --allow-net=127.0.0.1';

export const servers = {
  workerd: serveWorker,
  Bun: () => serveNodeBuild('node_modules/.bin/bun --no-install'),
  // The binary itself, since the script in .bin would leave it running when it is stopped.
  Deno: () => serveNodeBuild(`node_modules/deno/deno run ${denoFlags}`)
};
