import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { root } from '../../scripts/run.js';
import { buildFolder, vite } from './build.js';

async function readPort(server) {
  for await (const line of createInterface(server.stdout)) {
    const port = /:(\d+)$/.exec(line)?.[1];
    if (port) return Number(port);
  }
  throw new Error('The example site did not start.');
}

/** Builds the example site, and serves it on loopback from a new database for as long as `use(port)` takes. */
export async function withSite(use) {
  const env = { ...process.env, BUILD_DIR: buildFolder('site') };
  await promisify(execFile)(process.execPath, [vite, 'build', '--logLevel', 'error'], { cwd: root, env });

  const folder = mkdtempSync(join(tmpdir(), 'live-form-bench-'));
  const server = spawn(process.execPath, [join(root, 'scripts/serve.js')], {
    env: { ...env, HOST: '127.0.0.1', PORT: '0', DATABASE_URL: pathToFileURL(join(folder, 'site.db')).href },
    stdio: ['ignore', 'pipe', 'inherit']
  });
  const ended = once(server, 'exit');
  try {
    const port = await readPort(server);
    server.stdout.resume();
    return await use(port);
  } finally {
    server.kill();
    await ended;
    rmSync(folder, { recursive: true, force: true });
  }
}
