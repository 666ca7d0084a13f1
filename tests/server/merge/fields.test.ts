import { defineForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { plain, post, scripted } from '../requests.js';
import { record } from './record.js';

const contact = defineForm(
  z.object({
    version: z.int(),
    name: z.string(),
    email: z.email(),
    note: z.string().optional(),
    tags: z.array(z.string())
  }),
  {
    private: ['version'],
    rules: {
      name: (name, { root }) => (root.email === `${name}@taken.org` ? 'is in the address' : undefined)
    }
  }
);
const ann = { version: 1, name: 'Ann', email: 'ann@a.org', note: 'old', tags: ['a'] };
const changedTo = (value) => [`was changed to “${value}” by somebody else. Save again to keep your version.`];

describe('a merged save', () => {
  test('keeps what others changed, and lists only the changes of the user', async () => {
    const form = record(contact, ann);
    const page = await form.open();
    Object.assign(form.stored, { version: 2, email: 'b@b.org', tags: ['a', 'b'] });
    page.values.name = 'Anna';
    expect((await page.submit()).saved).toBeDefined();
    expect(form.saves).toEqual([{ data: { ...form.stored, name: 'Anna' }, changed: ['name'] }]);
  });

  test('runs the rules on the merged form', async () => {
    const form = record(contact, ann);
    const page = await form.open();
    form.stored.email = 'bo@taken.org';
    page.values.name = 'bo';
    expect((await page.submit()).errors).toEqual({ name: ['is in the address'] });
  });

  test('has no clash where both made the same change, or where the request has no base', async () => {
    const form = record(contact, ann);
    const page = await form.open();
    Object.assign(form.stored, { name: 'Anna', note: 'theirs' });
    Object.assign(page.values, { name: 'Anna', note: 'mine' });
    delete page.base.note;
    await page.submit();
    expect(form.data).toMatchObject({ name: 'Anna', note: 'mine' });
  });

  test.each([
    ['version 1', scripted({ name: 'Anna', email: 'ann@a.org' })],
    ['a bare form', plain({ name: 'Anna', email: 'ann@a.org' })]
  ])('is not tried for %s', async (_, body) => {
    const form = record(contact, { ...ann, email: 'b@b.org' });
    await post(form.served, '?/submit', body);
    expect(form.data).toMatchObject({ name: 'Anna', email: 'ann@a.org' });
  });

  test('is not tried for a form that has not asked for it', async () => {
    const form = record(contact, ann, { conflicts: undefined });
    const page = await form.open();
    form.stored.note = 'theirs';
    await page.submit();
    expect(form.data.note).toBe('old');
  });

  test.each([
    ['a date', z.date(), new Date('2027-03-04T10:11:12.345Z'), new Date(0)],
    ['line breaks', z.string(), 'a\r\nb', 'c'],
    ['an untrimmed address', z.email(), ' a@b.org ', 'c@d.org'],
    ['a blank', z.string().optional(), '', 'c'],
    ['white space', z.string().optional(), '  ', 'c'],
    ['a bigint', z.bigint(), 2n ** 70n, 3n],
    ['a fraction', z.number(), 1.234, 2],
    ['text that is no number', z.number(), '1,5', 2],
    ['an unanswered boolean', z.boolean().nullable(), null, true]
  ])('takes %s that comes back as it was shown for untouched', async (_, field, loaded, theirs) => {
    const form = record(defineForm(z.object({ field })), { field: loaded }, { locale: () => 'de-DE' });
    const page = await form.open();
    form.stored.field = theirs;
    expect((await page.submit()).clashes).toBeUndefined();
    expect(form.saves).toEqual([{ data: { field: theirs }, changed: [] }]);
  });

  test('takes another spelling of the loaded value for untouched, but not a stored mistake put right', async () => {
    const schema = z.object({ price: z.number(), size: z.number(), text: z.string(), exact: z.number() });
    const stored = { price: 1.5, size: '1,5', text: 'a\r\nb', exact: 1 };
    const form = record(defineForm(schema), stored, { locale: () => 'de-DE' });
    const page = await form.open();
    Object.assign(form.stored, { price: 2, text: 'c' });
    page.values = { price: '1,50', size: '1,50', text: 'a\nb', exact: { exact: '1.250' } };
    await page.submit();
    expect(form.data).toEqual({ price: 2, size: 1.5, text: 'c', exact: 1.25 });
  });
});

describe('a clash', () => {
  async function clashing() {
    const form = record(contact, ann);
    const page = await form.open();
    form.stored.name = 'Theirs';
    page.values.name = 'Mine';
    return { form, page };
  }

  test('refuses the first save, shows the stored value, and is decided by the second', async () => {
    const { form, page } = await clashing();
    const refusal = await page.submit();
    expect(refusal).toMatchObject({ status: 400, errors: {}, clashes: { name: changedTo('Theirs') } });
    expect([refusal.patch, form.saves]).toEqual([undefined, []]);
    await page.submit();
    expect(form.data.name).toBe('Mine');
  });

  test('refuses again if the value has changed once more', async () => {
    const { form, page } = await clashing();
    await page.submit();
    form.stored.name = 'Third';
    expect((await page.submit()).clashes).toEqual({ name: changedTo('Third') });
    await page.submit();
    expect(form.saves.map(({ data }) => data.name)).toEqual(['Mine']);
  });

  test('is not decided by the token of another field with the same value', async () => {
    const { form, page } = await clashing();
    page.values.note = 'Mine';
    await page.submit();
    form.stored.note = 'Theirs';
    expect((await page.submit()).status).toBe(400);
  });

  test('stays decided through a save that fails for another reason', async () => {
    const { form, page } = await clashing();
    await page.submit();
    page.values.email = 'nope';
    await page.submit();
    page.values.email = 'ann@a.org';
    await page.submit();
    expect(form.data.name).toBe('Mine');
  });

  test('is shown by a check, overruled or not, which gives no token', async () => {
    const { form, page } = await clashing();
    await page.submit();
    const reply = await form.check({ name: 'Ann' }, { name: 'Mine' }, { overrule: page.overrule });
    expect([reply.clashes, reply.clashTokens]).toEqual([{ name: changedTo('Theirs') }, undefined]);
  });

  test('is translated, and tells of an emptied field and of a list of scalars', async () => {
    const translate = (text) => (text.startsWith('was emptied') ? 'wurde geleert' : undefined);
    const form = record(contact, ann, { translate });
    const page = await form.open();
    Object.assign(form.stored, { note: null, tags: ['a', 'b'] });
    Object.assign(page.values, { note: 'new', tags: ['c'] });
    expect((await page.submit()).clashes).toEqual({ note: ['wurde geleert'], tags: changedTo('a, b') });
    await page.submit();
    expect(form.data).toMatchObject({ note: 'new', tags: ['c'] });
  });

  test('comes of a suggestion too', async () => {
    const article = defineForm(z.object({ title: z.string(), slug: z.string() }), {
      afterUpdate: (_, after, changed) => ({ slug: `${after.values.title}:${changed}` })
    });
    const form = record(article, { title: 'a', slug: 'a' });
    const page = await form.open();
    form.stored.slug = 'theirs';
    page.values.title = 'b';
    const reply = await page.submit({ before: { values: page.base } });
    expect(reply).toMatchObject({ patch: { slug: 'b:title' }, clashes: { slug: changedTo('theirs') } });
  });
});

describe('a sensitive field', () => {
  const account = defineForm(z.object({ name: z.string(), secret: z.string().optional() }), {
    sensitive: ['secret']
  });

  test.each([
    ['typed', 'mine', 'mine'],
    ['rendered blank', null, undefined],
    ['not rendered', undefined, 'theirs']
  ])('never clashes, and is saved as in any form when %s', async (_, posted, saved) => {
    const form = record(account, { name: 'Ann', secret: 'first' });
    const page = await form.open();
    form.stored.secret = 'theirs';
    page.values.secret = posted;
    await page.submit();
    expect(form.data).toEqual({ name: 'Ann', secret: saved });
  });

  test('leaves no trace in a stamp, a token or a message', async () => {
    const users = defineForm(z.object({ users: z.array(account.schema) }));
    async function seenWith(secret) {
      const form = record(users, { users: [{ name: 'Ann', secret }] });
      const page = await form.open();
      form.stored.users[0].name = 'Bo';
      page.base.users.rows[0].secret = page.values.users.rows[0].secret = 'guess';
      const { clashes, clashTokens } = await page.submit();
      return { base: page.base, clashes, clashTokens };
    }
    const right = await seenWith('guess');
    expect(right.clashTokens).toHaveLength(1);
    expect([await seenWith('other'), await seenWith(null)]).toEqual([right, right]);
  });
});

describe('a union', () => {
  const order = defineForm(
    z.object({
      pay: z.discriminatedUnion('by', [
        z.object({ by: z.literal('card'), holder: z.string(), memo: z.string() }),
        z.object({ by: z.literal('bill'), company: z.string(), memo: z.string() }),
        z.object({ by: z.literal('cash'), memo: z.string() })
      ])
    })
  );
  const card = { by: 'card', holder: 'Ann', memo: 'm' };
  const bill = { by: 'bill', company: 'Acme', memo: 'm' };

  test.each([
    ['they leave the branch, and the user edits a shared field', bill, { memo: 'n' }, { ...bill, memo: 'n' }],
    [
      'the user leaves it, and they edit a shared field',
      { ...card, memo: 'n' },
      bill,
      { ...bill, memo: 'n' }
    ],
    ['both go to the same branch', { ...bill, memo: 'n' }, bill, { ...bill, memo: 'n' }]
  ])('merges when %s', async (_, theirs, edits, saved) => {
    const form = record(order, { pay: card });
    const page = await form.open();
    form.stored.pay = theirs;
    Object.assign(page.values.pay, edits);
    await page.submit();
    expect(form.data).toEqual({ pay: saved });
  });

  test.each([
    [
      'the user edits a branch that they left',
      bill,
      { holder: 'Bo' },
      'bill, Acme',
      { ...card, holder: 'Bo' }
    ],
    ['the user leaves a branch that they edited', { ...card, holder: 'Bo' }, bill, 'card, Bo', bill],
    ['each goes to another branch', bill, { by: 'cash' }, 'bill, Acme', { by: 'cash', memo: 'm' }]
  ])('clashes on its tag when %s', async (_, theirs, edits, shown, saved) => {
    const form = record(order, { pay: card });
    const page = await form.open();
    form.stored.pay = theirs;
    Object.assign(page.values.pay, edits);
    expect((await page.submit()).clashes).toEqual({ 'pay.by': changedTo(shown) });
    await page.submit();
    expect(form.data).toEqual({ pay: saved });
  });

  test('shows a check that the branch was left', async () => {
    const reply = await record(order, { pay: bill }).check(
      { pay: { holder: 'Ann' } },
      { pay: { holder: 'Bo' } }
    );
    expect([reply.errors, Object.keys(reply.clashes)]).toEqual([{}, ['pay.by']]);
  });
});

describe('an optional object', () => {
  const address = z.object({ street: z.string(), city: z.string(), floor: z.string().optional() });
  const order = defineForm(z.object({ billing: address.optional() }));
  const billing = { street: 'High St', city: 'Oslo' };

  test('that others removed stays removed, or comes back whole if the user edited it', async () => {
    const form = record(order, { billing });
    const page = await form.open();
    form.stored = {};
    await page.submit();
    page.values.billing.city = 'Bergen';
    const early = await form.check({ billing: { city: 'Oslo' } }, { billing: { city: 'Bergen' } });
    expect([early.errors, Object.keys(early.clashes)]).toEqual([{}, ['billing.city']]);
    expect((await page.submit()).clashes).toEqual(early.clashes);
    await page.submit();
    expect(form.saves.map(({ data }) => data)).toEqual([{}, { billing: { ...billing, city: 'Bergen' } }]);
  });

  test('that the user emptied clashes with what others added to it', async () => {
    const form = record(order, { billing });
    const page = await form.open();
    form.stored.billing.floor = '3';
    page.values.billing = { street: '', city: '', floor: null };
    expect(await page.submit()).toMatchObject({ errors: {}, clashes: { 'billing.floor': changedTo('3') } });
    await page.submit();
    expect(form.saves.map(({ data }) => data)).toEqual([{}]);
  });
});

describe('a record', () => {
  const page = z.object({ title: z.string(), text: z.string().optional() });
  const site = defineForm(
    z.object({ pages: z.record(z.string(), page), flags: z.record(z.string(), z.boolean()) })
  );
  const stored = { pages: { de: { title: 'de', text: 'Text' }, fr: { title: 'fr' } }, flags: { old: false } };

  test('keeps the keys that either added, and loses those that either removed', async () => {
    const form = record(site, stored);
    const page = await form.open();
    form.stored = {
      pages: { de: stored.pages.de, pl: { title: 'pl' } },
      flags: { old: false, theirs: false }
    };
    Object.assign(page.values.pages, { de: null, es: { title: 'es' }, it: { title: '' } });
    page.values.flags = { old: null, mine: false };
    await page.submit();
    expect(form.data).toEqual({
      pages: { pl: { title: 'pl' }, es: { title: 'es' } },
      flags: { theirs: false, mine: false }
    });
  });

  test('clashes where both added one key, or the user edited one that others removed', async () => {
    const form = record(site, stored);
    const page = await form.open();
    form.stored.pages = { es: { title: 'theirs' } };
    page.values.pages.de.title = 'mine';
    page.values.pages.es = { title: 'mine' };
    expect(Object.keys((await page.submit()).clashes).sort()).toEqual(['pages.de.title', 'pages.es.title']);
    await page.submit();
    expect(form.data.pages).toEqual({ de: { title: 'mine', text: 'Text' }, es: { title: 'mine' } });
  });
});

test('tuples merge by member, JSON is one value, and the stored keys of a loose object stay', async () => {
  const schema = z.looseObject({ point: z.tuple([z.int(), z.int()]), json: z.json().optional() });
  const form = record(defineForm(schema), { point: [1, 2], extra: 'old' });
  const page = await form.open();
  form.stored = { point: [3, 2], extra: 'new' };
  page.values.point[1] = '4';
  page.values.json = '[]';
  await page.submit();
  expect(form.data).toEqual({ point: [3, 4], json: [], extra: 'new' });
});

test('an answer of no makes an optional object present', async () => {
  const form = record(defineForm(z.object({ news: z.object({ on: z.boolean() }).nullable() })), {
    news: null
  });
  const page = await form.open();
  page.values.news.on = 'false';
  await page.submit();
  expect(form.data).toEqual({ news: { on: false } });
});

test('a default that is data already is not transformed in a new row', async () => {
  const minutes = z
    .number()
    .transform((hours) => hours * 60)
    .default(90);
  const form = record(defineForm(z.object({ tasks: z.array(z.object({ minutes })) })), {});
  const page = await form.open();
  page.values.tasks = { refs: [-1], rows: [{ minutes: 90 }] };
  await page.submit();
  expect(form.data).toEqual({ tasks: [{ minutes: 90 }] });
});
