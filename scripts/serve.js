// Serves a finished build of the example site over plain HTTP. The site migrates its database as it loads.
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './run.js';

const host = process.env.HOST || '127.0.0.1';
const port = Number(process.env.PORT || 3000);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error(`PORT is "${process.env.PORT}", but it must be a number from 0 to 65535.`);
  process.exit(1);
}

// adapter-node assumes https, so SvelteKit would refuse every post as cross-site. Telling it the protocol,
// rather than a whole ORIGIN, lets posts work under any of the machine's names.
const protocolHeader = 'x-site-protocol';
process.env.PROTOCOL_HEADER ??= protocolHeader;
// adapter-node's own 512 KB is less than a profile picture.
process.env.BODY_SIZE_LIMIT ??= '16M';

process.chdir(root);
const { handler } = await import(pathToFileURL(join(process.env.BUILD_DIR ?? 'build', 'handler.js')).href);

const server = createServer((request, response) => {
  request.headers[protocolHeader] = 'http';
  handler(request, response, () => response.writeHead(404).end());
});

server.on('error', (error) => {
  console.error(error.code === 'EADDRINUSE' ? `Port ${port} is in use. Set PORT to another.` : error.message);
  process.exit(1);
});

server.listen(port, host, () => {
  const name = host === '127.0.0.1' ? 'localhost' : host;
  console.log(`\nThe example site is at http://${name}:${server.address().port}`);
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => {
    server.close(() => process.exit(0));
    // Requests under way get a moment to finish.
    setTimeout(() => server.closeAllConnections(), 1000);
  });
}
