import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Serves the app's build in this process. Its requests use whatever `store` the site has at the time. */
export async function serveSite(folder, port) {
  // adapter-node assumes https, and SvelteKit would refuse every post as cross-site.
  process.env.PROTOCOL_HEADER = 'x-protocol';
  const { handler } = await import(pathToFileURL(join(folder, 'build/handler.js')).href);

  const server = createServer((request, response) => {
    request.headers['x-protocol'] = 'http';
    request.store = site.store;
    handler(request, response, () => response.writeHead(404).end());
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');

  const site = {
    origin: `http://127.0.0.1:${server.address().port}`,
    store: undefined,
    async answer({ url, method, headers, body }) {
      const response = await fetch(url, { method, body, headers: [...headers, ['origin', site.origin]] });
      return { status: response.status, headers: [...response.headers], text: await response.text() };
    },
    stop: () => server.close().closeAllConnections()
  };
  return site;
}
