import { getRequest, setResponse } from '@sveltejs/kit/node';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { build, buildFolder } from './build.js';

/** Builds a contender, and loads its server into this process. */
export async function loadApp(id) {
  await build(id);
  const load = (file) => import(pathToFileURL(join(buildFolder(id), 'output/server', file)));
  const { Server } = await load('index.js');
  const server = new Server((await load('manifest-full.js')).manifest);
  await server.init({ env: {} });
  return {
    route: await load('entries/pages/_order_/_page.server.js'),
    respond: (request) => server.respond(request, { getClientAddress: () => '127.0.0.1' })
  };
}

/** An isolated page gets a clock that ticks every 5 µs, not every 100 µs. */
const isolation = new Map([
  ['cross-origin-opener-policy', 'same-origin'],
  ['cross-origin-embedder-policy', 'require-corp']
]);

/**
 * Serves a contender on loopback, on BENCH_PORT or the next that is free, else on any. `posts` grows as they arrive,
 * and each waits for `network.roundTrip` milliseconds.
 */
export async function serveApp(id) {
  const app = await loadApp(id);
  const posts = [];
  const network = { roundTrip: 0 };

  const server = createServer(async (incoming, outgoing) => {
    outgoing.setHeaders(isolation);
    if (incoming.url.startsWith('/_app/immutable/')) {
      const type = incoming.url.endsWith('.css') ? 'text/css' : 'text/javascript';
      outgoing.setHeader('content-type', type);
      return outgoing.end(readFileSync(join(buildFolder(id), 'output/client', incoming.url)));
    }
    const request = await getRequest({ base: `http://${incoming.headers.host}`, request: incoming });
    if (request.method === 'POST') {
      const body = Buffer.from(await request.clone().arrayBuffer());
      posts.push({ url: request.url, headers: Object.fromEntries(request.headers), body });
      if (network.roundTrip) await setTimeout(network.roundTrip);
    }
    await setResponse(outgoing, await app.respond(request));
  });

  await listen(server, Number(process.env.BENCH_PORT ?? 0));
  server.unref();
  return { origin: `http://127.0.0.1:${server.address().port}`, posts, network };
}

async function listen(server, port) {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    if (error.code !== 'EADDRINUSE') throw error;
    await listen(server, port + 1);
  }
}
