import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { start } from './shell.js';

let chosen = 0;

/** The next of ten ports from TEST_PACKAGE_PORT, or any port that is free. */
export async function choosePort() {
  if (process.env.TEST_PACKAGE_PORT) return String(Number(process.env.TEST_PACKAGE_PORT) + (chosen++ % 10));
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return String(port);
}

/** Starts a server on loopback, at the `PORT` of `env`, and waits until it prints its address. */
export async function startServer(command, place, env) {
  const origin = `http://127.0.0.1:${env.PORT}`;
  // With `exec`, the process that is stopped is the server and not a shell above it.
  const { child, ended, output } = start(`exec ${command}`, place, { HOST: '127.0.0.1', ...env });
  const stop = () => (child.kill('SIGKILL'), ended);

  for (const deadline = Date.now() + 90_000; !output().includes(origin); await sleep(100)) {
    if (child.exitCode === null && Date.now() < deadline) continue;
    await stop();
    throw new Error(`The server did not start.\n${output()}`);
  }
  return { origin, output, stop };
}
