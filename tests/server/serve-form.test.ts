import { error, fail, redirect } from '@sveltejs/kit';
import { parse, stringify } from 'devalue';
import { configure, defineForm, gettext, serveForm } from 'sveltekit-live-form/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { echo, eventFor, hidden, multipart, plain, post, scripted } from './requests.js';

const team = defineForm(
  z.object({
    name: z.string().min(2),
    seats: z.int(),
    open: z.boolean(),
    tags: z.array(z.string()),
    password: z.string().min(8).optional(),
    members: z.array(z.object({ id: z.int().optional(), owner: z.boolean(), email: z.email() }))
  }),
  { private: ['seats', 'members.*.id', 'members.*.owner'], sensitive: ['password'], keys: { members: 'id' } }
);
const ann = { id: 1, owner: true, email: 'ann@example.com' };
const bob = { id: 2, owner: false, email: 'bob@example.com' };
const record = { name: 'Core', seats: 3, open: true, tags: ['a'], members: [ann, bob] };
const serve = (options = {}) => serveForm(team, { initial: () => record, submit: echo, ...options });
const saved = async (body, served = serve()) => (await post(served, '?/submit', body)).saved?.result;

describe('load', () => {
  test('gives plain data, without context or sensitive values', async () => {
    const served = serve({ initial: () => ({ ...record, password: 'secret-1' }), context: () => 'secret-2' });
    const form = await served.load(eventFor());
    expect(parse(stringify(form))).toEqual(form);
    expect(stringify(form)).toContain('ann@example.com');
    expect(stringify(form)).not.toContain('secret');
  });

  test('tells forms apart by name and key, or by URL less the action', async () => {
    const identity = async (url, key, name) => (await serve({ name }).load(eventFor(url), { key })).identity;
    expect(await identity('/a?x=1&/submit')).toBe(await identity('/a?x=1'));
    expect(await identity('/a?x=b%20c,d&y')).toBe(await identity('/a?x=b+c%2Cd&y='));
    expect(await identity('/a', 7)).toBe(await identity('/b', '7'));
    const others = [
      ['/a'],
      ['/b'],
      ['/a?x=1'],
      ['/a', 0],
      ['/a', 1],
      ['/a', 1, 'login'],
      ['/a', undefined, 'login']
    ];
    expect(new Set(await Promise.all(others.map((given) => identity(...given)))).size).toBe(others.length);
  });

  test('after a native post gives that form, and no other, as the post left it', async () => {
    const served = serve();
    const { event, status } = await post(
      served,
      '?tab=a%20b&/submit=7',
      plain({ name: 'x', password: 'secret' })
    );
    const form = await served.load(event, { key: 7 });
    expect([status, form.suffix, form.posted.values.name]).toEqual([400, '=7&tab=a%20b', 'x']);
    expect(Object.keys(form.posted.reply.errors)).toEqual(['name', 'password']);
    expect(stringify(form)).not.toContain('secret');
    expect((await served.load(event, { key: 8 })).posted).toBe(undefined);
    expect((await serve({ name: 'other' }).load(event, { key: 7 })).posted).toBe(undefined);
    expect((await served.load(eventFor(), { key: 7 })).posted).toBe(undefined);
  });
});

describe('every request', () => {
  test.each(['initial', 'context'])('is guarded by an error in %s', async (option) => {
    const submit = vi.fn();
    const served = serve({ [option]: () => error(403, 'No'), submit });
    await expect(served.load(eventFor())).rejects.toMatchObject({ status: 403 });
    await expect(served.endpoint(eventFor('', scripted({})))).rejects.toMatchObject({ status: 403 });
    for (const action of ['?/validate', '?/submit'])
      expect((await post(served, action, scripted({}))).status).toBe(403);
    expect(submit).not.toHaveBeenCalled();
  });

  test('gives its key to initial', async () => {
    const initial = vi.fn(() => record);
    const served = serve({ initial });
    await served.load(eventFor(), { key: 7 });
    await post(served, '?/validate=a%26b&x=1', scripted({}));
    await served.endpoint(eventFor('/check?x=1&/=9', scripted({})));
    await post(served, '?/submit', scripted({}));
    expect(initial.mock.calls.map(([, key]) => key)).toEqual(['7', 'a&b', '9', undefined]);
  });

  test('gives its key to context and submit', async () => {
    const served = serve({ context: (_, key) => key, submit: ({ key, context }) => [key, context] });
    expect((await post(served, '?/submit=7', scripted({}))).saved.result).toEqual(['7', '7']);
  });

  test('has its own locale, context and values, also beside others', async () => {
    const gates = [];
    const amount = (value, { context }) =>
      new Promise((open) => {
        if (gates.push(() => open(`${value} ${context}`)) === 2) gates.reverse().forEach((pass) => pass());
      });
    const served = serveForm(defineForm(z.object({ amount: z.number() }), { rules: { amount } }), {
      context: ({ locals }) => locals.user,
      locale: async ({ locals }) => locals.locale,
      translate: (text, { locale }) => `${text} ${locale}`
    });
    const replies = await Promise.all([
      post(served, '?/validate', scripted({ amount: '1,234' }), { user: 'ann', locale: 'de' }),
      post(served, '?/validate', scripted({ amount: '5,678' }), { user: 'bob', locale: 'en' })
    ]);
    expect(replies.map(({ errors }) => errors.amount)).toEqual([['1.234 ann de'], ['5678 bob en']]);
  });
});

describe('a live check', () => {
  test('never reaches submit', async () => {
    const submit = vi.fn();
    const served = serve({ submit });
    for (const body of [() => scripted({}), () => plain({ name: 'Fine' })]) {
      expect((await post(served, '?/validate', body())).errors).toEqual({});
      expect((await served.endpoint(eventFor('?/submit', body()))).status).toBe(200);
    }
    expect(submit).not.toHaveBeenCalled();
  });

  test('answers with errors and not with values, from the action and the endpoint alike', async () => {
    const body = scripted({ name: 'x', password: 'secret' }, { ask: ['password', 'seats'] });
    const errors = { name: ['must be at least 2 characters'], password: ['must be at least 8 characters'] };
    const { data } = await (await serve().endpoint(eventFor('', body))).json();
    for (const reply of [parse(data), await serve().actions.validate(eventFor('', body))]) {
      expect({ values: {}, ...reply }).toEqual({ v: 1, errors, values: {} });
    }
  });

  test('tells rules that it is no submit', async () => {
    const served = serveForm(
      defineForm(z.object({}), { rules: { '': (_, { submitting }) => `${submitting}` } }),
      {}
    );
    expect((await post(served, '?/validate', scripted({}))).errors).toEqual({ '': ['false'] });
    expect((await post(served, '?/submit', scripted({}))).errors).toEqual({ '': ['true'] });
  });
});

describe('submit', () => {
  test('has the form’s name in its action', () => {
    expect(Object.keys(serve().actions)).toEqual(['validate', 'submit']);
    expect(Object.keys(serve({ name: 'login' }).actions)).toEqual(['loginValidate', 'loginSubmit']);
  });

  test('runs only on a valid form, with data, changed, event and context', async () => {
    const submit = vi.fn();
    const served = serve({ submit, context: () => 'db' });
    expect((await post(served, '?/submit', scripted({ name: 'x' }))).status).toBe(400);
    const { event } = await post(served, '?/submit', scripted({ name: 'New', open: true, password: '' }));
    const [[{ data, changed, context, event: given }], ...others] = submit.mock.calls;
    expect([data, changed, context, others]).toEqual([{ ...record, name: 'New' }, ['name'], 'db', []]);
    expect(given).toBe(event);
  });

  test('gives its result to the page that follows a native post', async () => {
    const served = serve({ submit: () => 'done' });
    const { event } = await post(served, '?/submit', plain({}));
    expect((await served.load(event)).posted.reply.saved).toEqual({ result: 'done' });
  });

  test('may redirect', async () => {
    const served = serve({ submit: () => redirect(303, '/done') });
    await expect(post(served, '?/submit', plain({}))).rejects.toMatchObject({
      status: 303,
      location: '/done'
    });
    expect((await post(served, '?/submit', scripted({}))).saved).toEqual({ location: '/done' });
  });

  test.each([
    [{ 'members.1.email': 'is taken' }, { 'members.1.email': ['is taken'] }],
    ['Try later', { '': ['Try later'] }]
  ])('may return or throw reject(%j)', async (said, rejected) => {
    const thrower = ({ reject }) => Promise.reject(reject(said));
    for (const submit of [({ reject }) => reject(said), thrower]) {
      const reply = await post(serve({ submit }), '?/submit', scripted({}));
      expect([reply.status, reply.rejected, reply.saved]).toEqual([400, rejected, undefined]);
    }
  });
});

describe('what is posted', () => {
  test('leaves an unrendered field as it was, and keeps the edit of an unmounted one', async () => {
    expect(await saved(plain(hidden({ name: 'Edited' })))).toEqual({ ...record, name: 'Edited' });
  });

  test('makes a rendered checkbox false and a rendered group or list empty', async () => {
    const state = hidden({ members: { rows: [] } }, { boxes: ['open', 'tags'] });
    expect(await saved(plain(state))).toEqual({ ...record, open: false, tags: [], members: [] });
  });

  test('makes a rendered sensitive field blank, not what is stored', async () => {
    const served = serve({ initial: () => ({ ...record, password: 'stored-secret' }) });
    expect(await saved(plain({ ...hidden({}), password: '' }), served)).toEqual(record);
  });

  test.each([plain, multipart])('needs no hidden state', async (encode) => {
    const entries = [
      ['name', 'Curl'],
      ['tags', 'x'],
      ['tags', 'y'],
      ['members.7.email', 'new@example.com'],
      ['members.3.id', '1']
    ];
    expect(await saved(encode(entries))).toEqual({
      ...record,
      name: 'Curl',
      open: false,
      tags: ['x', 'y'],
      members: [ann, { owner: false, email: 'new@example.com' }]
    });
  });

  test('ties private values to refs, and gives an unknown ref none', async () => {
    const forged = { id: 1, owner: true, email: 'eve@example.com' };
    const members = { refs: ['2', 0, '9', '1'], rows: [{ owner: true }, forged, forged, {}] };
    const eve = { owner: false, email: forged.email };
    expect(await saved(scripted({ seats: 99, members }))).toEqual({
      ...record,
      members: [bob, eve, eve, ann]
    });
  });

  test('is refused when it has a row twice', async () => {
    for (const body of [
      scripted({ members: { refs: ['1', '1'], rows: [{}, {}] } }),
      plain({ 'members.0.id': '1', 'members.1.id': '1' })
    ]) {
      expect(await post(serve(), '?/submit', body)).toMatchObject({
        status: 400,
        message: 'The form has the same row twice.'
      });
    }
  });
});

describe('a row button', () => {
  test.each([
    ['append:0:0:members', ['x', bob.email, null]],
    ['insert:0:0:members', [null, 'x', bob.email]],
    ['remove:1:1:members', ['x']],
    ['move:0:1:members', [bob.email, 'x']],
    ['remove:9:9:members', ['x', bob.email]],
    ['append:0:0:dropped', ['x', bob.email]]
  ])('%s keeps all but sensitive input, shows no new error and does not submit', async ($row, emails) => {
    const submit = vi.fn();
    const served = serve({ submit });
    const { event, status } = await post(
      served,
      '?/submit',
      plain({ ...hidden({}), $row, 'members.0.email': 'x', password: 'secret-1' })
    );
    const { values, reply } = (await served.load(event)).posted;
    expect([status, values.members.rows.map(({ email }) => email), values.password]).toEqual([
      200,
      emails,
      null
    ]);
    expect([Object.values(reply.errors).flat(), submit.mock.calls]).toEqual([[], []]);
  });
});

describe('a page from before a deploy', () => {
  const old = { name: 'Typed', dropped: 'x', gone: { rows: [{ a: 1 }] } };

  test.each([
    ['script', () => scripted(old, { ask: ['dropped'], dirty: ['gone.0.a'] })],
    [
      'native post',
      () =>
        plain({
          ...hidden(old, { boxes: ['dropped'], flagged: ['gone.0.a'], rejected: { dropped: ['x'] } }),
          'gone.0.a': '1'
        })
    ]
  ])('loses nothing that still fits in its %s', async (_, body) => {
    const deploy = (added) => serveForm(defineForm(z.object({ name: z.string(), added })), { submit: echo });
    expect(await saved(body(), deploy(z.boolean().default(true)))).toEqual({ name: 'Typed', added: true });
    expect((await post(deploy(z.string()), '?/submit', body())).errors).toEqual({
      added: ['must be present']
    });
  });
});

describe('translation', () => {
  afterEach(() => configure({ locale: undefined, translate: undefined }));

  const po = ['From the schema', 'From a rule', 'From reject']
    .map((text) => `msgid "${text}"\nmsgstr "DE ${text}"\n`)
    .join('\n');
  const definition = defineForm(
    z.object({ a: z.string(), b: z.string().max(1, 'From the schema'), c: z.string() }),
    {
      rules: { c: (c) => (c === 'bad' ? ['From a rule', 'Untranslated'] : undefined) }
    }
  );
  const served = serveForm(definition, { submit: ({ reject }) => reject('From reject') });

  test.each([scripted, plain])('reaches every message, by the request’s locale', async (encode) => {
    configure({ locale: ({ locals }) => locals.locale });
    configure({ translate: gettext({ de: po }) });
    const bad = { b: 'long', c: 'bad' };
    const german = await post(served, '?/submit', encode(bad), { locale: 'de-AT,en;q=0.8' });
    expect(german.errors).toMatchObject({ b: ['DE From the schema'], c: ['DE From a rule', 'Untranslated'] });
    expect(german.errors.a[0]).toMatch(/^muss /);
    const rejected = await post(served, '?/submit', encode({ a: 'a', b: 'b', c: 'c' }), { locale: 'de_DE' });
    expect(rejected.rejected).toEqual({ '': ['DE From reject'] });
    for (const locale of ['en', '<no tag>', undefined]) {
      expect((await post(served, '?/submit', encode(bad), { locale })).errors.a).toEqual(['must be present']);
    }
  });

  test('of one form wins over the app’s', async () => {
    configure({ translate: () => 'app' });
    const own = serveForm(definition, { translate: () => 'own' });
    expect((await post(own, '?/validate', scripted({}))).errors.a).toEqual(['own']);
  });
});

describe('a developer’s mistake is named:', () => {
  test('a bare schema', () => {
    expect(() => serveForm(z.object({}), {})).toThrow('Wrap the schema in defineForm()');
  });

  test('private row values without keys', async () => {
    const unkeyed = defineForm(z.object({ members: z.array(z.object({ id: z.int() })) }), {
      private: ['members.*.id']
    });
    await expect(serveForm(unkeyed, { initial: () => record }).load(eventFor())).rejects.toThrow(
      "keys: { 'members': 'id' }"
    );
  });

  test('two stored rows with one key', async () => {
    await expect(serve({ initial: () => ({ members: [ann, ann] }) }).load(eventFor())).rejects.toThrow(
      'Two rows of "members"'
    );
  });

  test('fail() in submit', async () => {
    await expect(saved(scripted({}), serve({ submit: () => fail(400) }))).rejects.toThrow(
      'Return reject() instead'
    );
  });

  test('a body that has been read already', async () => {
    const served = serve({ context: ({ request }) => request.formData() });
    await expect(saved(plain({ name: 'x' }), served)).rejects.toThrow('request.clone()');
  });
});

describe('a field that is private in one branch of a union and public in another', () => {
  const fixed = defineForm(z.object({ kind: z.literal('fixed'), price: z.int() }), { private: ['price'] });
  const offer = z.object({ kind: z.literal('offer'), price: z.int() });
  const deal = defineForm(z.object({ deal: z.discriminatedUnion('kind', [fixed.schema, offer]) }));
  const stored = { deal: { kind: 'fixed', price: 100 } };

  test('has its stored value again when a native post returns to its branch', async () => {
    const served = serveForm(deal, { initial: () => stored, submit: echo });
    const state = hidden({ deal: { kind: 'offer', price: '1' } });
    expect(await saved(plain({ ...state, 'deal.kind': 'fixed', 'deal.price': '1' }), served)).toEqual(stored);
  });

  test('keeps the value of each branch apart', () => {
    const form = deal.new(stored, { castPrivate: true });
    const choose = (from, params) => from.update(form.refAt('deal'), params);
    const offered = choose(choose(form, { kind: 'offer' }), { price: '1' });
    const returned = choose(offered, { kind: 'fixed', price: '2' });
    expect(choose(form, { kind: 'offer' }).values.deal.price).toBe(null);
    expect(returned.values).toEqual(stored);
    expect(choose(returned, { kind: 'offer' }).values.deal.price).toBe(1);
  });
});

describe('a boolean that is stored as null', () => {
  const served = serveForm(defineForm(z.object({ name: z.string(), agrees: z.boolean().nullable() })), {
    initial: () => ({ name: 'Ada', agrees: null }),
    submit: echo
  });

  test('shows as unticked, and stays null when the page has no control for it', async () => {
    expect((await served.load(eventFor())).values.agrees).toBe(false);
    for (const body of [scripted({ name: 'Bo' }), plain({ ...hidden({}), name: 'Bo' })])
      expect(await saved(body, served)).toEqual({ name: 'Bo', agrees: null });
  });

  test('is false when its checkbox is left unticked', async () => {
    for (const body of [scripted({ agrees: false }), plain(hidden({}, { boxes: ['agrees'] }))])
      expect(await saved(body, served)).toEqual({ name: 'Ada', agrees: false });
  });
});

test('a time zone that does not exist counts as none', async () => {
  const served = serveForm(defineForm(z.object({ at: z.date() })), {
    timeZone: () => 'Mars/Olympus',
    submit: echo
  });
  expect((await served.load(eventFor())).timeZone).toBe(undefined);
  expect(await saved(plain({ at: '2026-03-04T09:30' }), served)).toEqual({
    at: new Date('2026-03-04T09:30Z')
  });
});
