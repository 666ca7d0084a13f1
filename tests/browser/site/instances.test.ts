import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { button, control, expect, expectError, fill, test } from './fixtures.js';
import { basePort, siteEnv } from './settings.js';
import { expectAccountCreated, fillSignup } from './signing-up.js';

const host = '127.0.0.1';
const [proxyPort, ...ports] = [basePort + 1, basePort + 2, basePort + 3];

/** Starts the site in a process of its own, and gives a function that stops it. */
async function startSite(port) {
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

/** Posts take turns among themselves, so that no two in a row reach the same process. */
async function startProxy(posts) {
  let others = 0;
  const proxy = createServer((incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    const port = ports[(method === 'POST' ? posts.length : others++) % ports.length];
    if (method === 'POST') posts.push(port);
    const forwarded = request({ host, port, method, path, headers, agent: false }, (reply) => {
      reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers));
    });
    incoming.pipe(forwarded).on('error', () => outgoing.destroy());
  });
  await once(proxy.listen(proxyPort, host), 'listening');
  return () => {
    proxy.closeAllConnections();
    return once(proxy.close(), 'close');
  };
}

const stops = [];
test.afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));

test(
  'a signup is completed over two processes, one restarted midway',
  { lock: 'ports' },
  async ({ page, visit, sql }) => {
    const posts = [];
    stops.push(...(await Promise.all(ports.map(startSite))), await startProxy(posts));
    await visit(`http://${host}:${proxyPort}/signup`);

    await fill(page, { company_name: 'ACME' });
    await button(page, 'Add coworker').click();
    await fill(page, { 'coworkers.0.name': 'Bo', 'coworkers.0.email': 'bo@' });
    await button(page, 'Create account').click();
    await expectError(page, 'terms', 'must be accepted');
    await expect(control(page, 'subdomain')).toHaveValue('acme');

    await stops[0]();
    stops.push(await startSite(ports[0]));
    const beforeRestart = posts.length;

    await fill(page, { company_name: 'ACME Two', 'coworkers.0.email': 'bo@example.com' });
    const answered = page.waitForResponse(/\/submit/);
    await button(page, 'Create account').click();
    await answered;
    await expect(control(page, 'subdomain')).toHaveValue('acme-two');
    const subdomain = await fillSignup(page);
    await button(page, 'Create account').click();
    await expectAccountCreated(page);

    expect(new Set(posts.slice(beforeRestart))).toEqual(new Set(ports));
    const users =
      'select name from users join accounts on accounts.id = account_id where subdomain = ? order by name';
    expect(await sql(users, subdomain)).toEqual([{ name: 'Ann' }, { name: 'Bo' }]);
  }
);
