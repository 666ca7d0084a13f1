import { request } from 'node:http';
import { button, control, expect, expectError, fill, test } from '../fixtures.js';
import { host, ports, proxyPort, startProxy, startSite } from '../processes.js';
import { expectAccountCreated, fillSignup } from '../signing-up.js';

/** Posts take turns among themselves, so that no two in a row reach the same process. */
function inTurns(posts) {
  let others = 0;
  return (incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    const port = ports[(method === 'POST' ? posts.length : others++) % ports.length];
    if (method === 'POST') posts.push(port);
    const forwarded = request({ host, port, method, path, headers, agent: false }, (reply) => {
      reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers));
    });
    incoming.pipe(forwarded).on('error', () => outgoing.destroy());
  };
}

const stops = [];
test.afterEach(async ({ page }) => {
  // A page that is still loading from a stopped server would fail the next test.
  await page.goto('about:blank');
  await Promise.all(stops.splice(0).map((stop) => stop()));
});

test(
  'a signup is completed over two processes, one restarted midway',
  { lock: 'ports' },
  async ({ page, visit, sql }) => {
    const posts = [];
    stops.push(...(await Promise.all(ports.map(startSite))), await startProxy(inTurns(posts)));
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
