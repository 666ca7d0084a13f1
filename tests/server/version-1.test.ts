import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { echo, plain, post, URL_ENCODED } from './requests.js';

// Pages stay open across upgrades, so these bodies must go on working. Add to them, but never edit one.

const definition = defineForm(
  z.object({
    name: z.string(),
    slug: z.string(),
    price: z.number(),
    open: z.boolean(),
    logo: z.file().max(5).optional(),
    members: z.array(z.object({ id: z.int().optional(), email: z.email() }))
  }),
  {
    private: ['members.*.id'],
    keys: { members: 'id' },
    afterUpdate: (before, after) =>
      after.isDirty('slug') ? undefined : { slug: `${before.values.name} to ${after.values.name}` }
  }
);
const ann = { id: 1, email: 'ann@example.com' };
const bob = { id: 2, email: 'bob@example.com' };
const served = serveForm(definition, {
  initial: () => ({ name: 'Stored', slug: 'stored', price: 1, open: true, members: [ann, bob] }),
  locale: () => 'de-DE',
  submit: echo
});

const saved = {
  name: 'New',
  slug: 'Old to New',
  price: 1.25,
  open: false,
  members: [bob, { email: 'cy@example.com' }]
};

test('a script’s check is answered', async () => {
  const body =
    '{"v":1,"values":{"name":"New","price":{"exact":"1.250"},"logo":{"name":"a.png","size":9,"type":"image/png"},' +
    '"members":{"rows":[{},{"email":"cy"}],"refs":["2",-1]}},"ask":["price"],"dirty":["","name"],' +
    '"before":{"values":{"name":"Old"},"dirty":[]}}';
  expect(await post(served, '?/validate', { body })).toMatchObject({
    errors: { logo: ['must be at most 5 B'], 'members.1.email': ['must be a valid email address'] },
    values: { price: 1.25 },
    patch: { slug: 'Old to New' }
  });
});

test('a script’s submit with a file saves', async () => {
  const body = [
    '--b',
    'Content-Disposition: form-data; name="logo"; filename="a.png"',
    'Content-Type: image/png',
    '',
    'png',
    '--b',
    'Content-Disposition: form-data; name="$state"',
    '',
    '{"v":1,"values":{"name":"New","price":"1,25","open":false,"logo":{"name":"a.png","size":3,"type":"image/png"},' +
      '"members":{"rows":[{},{"email":"cy@example.com"}],"refs":["2",-1]}},"before":{"values":{"name":"Old"}}}',
    '--b--',
    ''
  ].join('\r\n');
  const reply = await post(served, '?/submit', {
    body,
    headers: { 'content-type': 'multipart/form-data; boundary=b' }
  });
  const { logo, ...data } = reply.saved.result;
  expect([data, await logo.text()]).toEqual([saved, 'png']);
});

const STATE =
  '{"v":1,"values":{"name":"Old","members":{"rows":[{},{}],"refs":["2",-1]}},"dirty":["","members"],' +
  '"page":{"boxes":["open"],"exact":["price"],"slots":["members"],"flagged":["members.1.email"],' +
  '"rejected":{"members.0.email":["is taken"]}}}';

test('a native submit saves', async () => {
  const body = `name=New&slug=stored&price=1.250&members.1.email=cy%40example.com&%24state=${encodeURIComponent(STATE)}`;
  const reply = await post(served, '?/submit', { body, headers: { 'content-type': URL_ENCODED } });
  expect(reply.saved.result).toEqual(saved);
});

test('a native row button, after which errors have moved with their rows', async () => {
  const { event } = await post(served, '?/submit', plain({ $row: 'move:0:1:members', $state: STATE }));
  const { values, reply } = (await served.load(event)).posted;
  expect([values.members.refs, reply.errors, reply.rejected]).toEqual([
    [-1, '2'],
    { 'members.0.email': ['must be present'] },
    { 'members.1.email': ['is taken'] }
  ]);
});
