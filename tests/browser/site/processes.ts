import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { basePort, siteEnv } from './settings.js';

export const host = '127.0.0.1';
export const [proxyPort, ...ports] = [basePort + 1, basePort + 2, basePort + 3];

/** Starts the site in a process of its own, and gives a function that stops it. */
export async function startSite(port) {
  const env = { ...process.env, ...siteEnv, HOST: host, PORT: String(port) };
  const child = spawn(process.execPath, ['scripts/serve.js'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const started = await Promise.race([once(child.stdout, 'data').then(() => true), exited.then(() => false)]);
  if (!started) throw new Error(`The site did not start on port ${port}.`);
  return () => {
    child.kill('SIGKILL');
    return exited;
  };
}

/** Answers at `proxyPort`, and gives a function that stops it. */
export async function startProxy(handle) {
  const proxy = createServer(handle);
  await once(proxy.listen(proxyPort, host), 'listening');
  return () => {
    proxy.closeAllConnections();
    return once(proxy.close(), 'close');
  };
}
