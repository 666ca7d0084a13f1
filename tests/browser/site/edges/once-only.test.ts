import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { button, expect, fill, test, unique } from '../fixtures.js';
import { host, ports, proxyPort, startProxy, startSite } from '../processes.js';
import { fillSignup } from '../signing-up.js';

async function forward({ method, url: path, headers }, body, port) {
  const [reply] = await once(
    request({ host, port, method, path, headers, agent: false }).end(body),
    'response'
  );
  return { status: reply.statusCode, headers: reply.headers, body: await buffer(reply) };
}

/** Sends each submit to all of `network.ports` at once, and drops the replies while `network.drops`. */
const unreliable = (network) => async (incoming, outgoing) => {
  const isSubmit = incoming.method === 'POST' && incoming.url.includes('?/submit');
  try {
    const body = await buffer(incoming);
    const targets = isSubmit ? network.ports : [ports[1]];
    const replies = await Promise.all(targets.map((port) => forward(incoming, body, port)));
    if (isSubmit) network.replies = replies.map((reply) => `${reply.body}`);
    if (isSubmit && network.drops) outgoing.destroy();
    else outgoing.writeHead(replies[0].status, replies[0].headers).end(replies[0].body);
  } catch {
    outgoing.destroy();
  }
};

async function fillCheckout(page, name, stepping) {
  await fill(page, { 'contact.name': name, 'contact.email': 'ann@example.com' });
  if (stepping) await button(page, 'Next').click();
  await fill(page, {
    'delivery.street': '1',
    'delivery.postal_code': '1',
    'delivery.city': 'Bath',
    'delivery.date': '2099-03-04'
  });
  if (stepping) await button(page, 'Next').click();
  await fill(page, { 'payment.card_number': '4242424242424242' });
}

const forms = [
  {
    path: '/checkout',
    fillIn: fillCheckout,
    submit: 'Place order',
    stored: 'select id from purchases where name = ?',
    saved: 'Order placed'
  },
  {
    path: '/signup',
    fillIn: fillSignup,
    submit: 'Create account',
    stored: 'select users.id from users join accounts on accounts.id = account_id where subdomain = ?',
    saved: 'Account created'
  }
];

const stops = [];
test.afterEach(async ({ page }) => {
  // A page that is still loading from a stopped server would fail the next test.
  await page.goto('about:blank');
  await Promise.all(stops.splice(0).map((stop) => stop()));
});

for (const { path, fillIn, submit, stored, saved } of forms) {
  test(
    `${path} saves once through a lost reply, a restart and a race`,
    { lock: 'ports' },
    async ({ page, visit, sql, javaScriptEnabled }) => {
      // Three servers start.
      test.slow();
      const network = { ports: [ports[0]], drops: true, replies: [] };
      stops.push(...(await Promise.all(ports.map(startSite))), await startProxy(unreliable(network)));

      async function enter() {
        const name = unique();
        await visit(`http://${host}:${proxyPort}${path}`);
        await fillIn(page, name, javaScriptEnabled);
        await button(page, submit).click();
        return name;
      }

      async function expectSavedOnce(name) {
        await expect(page.getByRole('status')).toContainText(saved);
        await expect(page.getByRole('status')).toContainText(name);
        for (const reply of network.replies) expect(reply).toContain(javaScriptEnabled ? name : saved);
        expect(await sql(stored, name)).toHaveLength(1);
      }

      const lost = await enter();
      if (javaScriptEnabled) await expect(page.getByRole('alert')).toContainText('may have been saved');
      else await expect(page).toHaveURL(/^chrome-error:/);
      expect(await sql(stored, lost)).toHaveLength(1);

      await stops[0]();
      stops.push(await startSite(ports[0]));
      Object.assign(network, { ports, drops: false });
      await (javaScriptEnabled ? button(page, submit).click() : page.reload());
      await expectSavedOnce(lost);

      // The next entry is saved too, though neither of its two tries finds the other when it starts.
      await expectSavedOnce(await enter());
    }
  );
}
