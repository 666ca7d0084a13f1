import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { choosePort } from './server.js';

function answer({ name, address }, key) {
  if (!key || name === 'Crash') return [500, { message: 'A stack trace' }];
  if (address.city !== 'Atlantis') return [201, { number: 7 }];
  return [422, { name: ['is taken'], address: { city: 'is unknown' }, non_field_errors: ['Ask support.'] }];
}

/** The service that the recipe for a backend API calls. */
export async function startBackend() {
  const port = await choosePort();
  const server = createServer(async (request, response) => {
    const [status, body] = answer(await json(request), request.headers['idempotency-key']);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
  await once(server.listen(Number(port), '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${port}`, stop: () => new Promise((resolve) => server.close(resolve)) };
}
