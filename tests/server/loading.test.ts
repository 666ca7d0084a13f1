import { stringify } from 'devalue';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { eventFor, plain, post } from './requests.js';

const schema = z.object({ name: z.string().min(2) });

describe('a form with a route', () => {
  const served = serveForm(defineForm(schema), { route: '/newsletter' });

  test('is the same on every page, and does not read the URL', async () => {
    const event = eventFor('/a?page=2');
    const read = vi.fn();
    const url = new Proxy(event.url, { get: read });
    const form = await served.load({ ...event, url }, { key: 'a b' });
    expect(form).toEqual(await served.load(eventFor('/b'), { key: 'a b' }));
    expect([form.route, form.suffix, read.mock.calls]).toEqual(['/newsletter', '=a%20b', []]);
  });

  test('shares neither ids nor a native post with the page’s own form', async () => {
    const own = serveForm(defineForm(schema), {});
    const { event } = await post(own, '?/submit', plain({ name: 'x' }));
    const [ours, theirs] = [await served.load(event), await own.load(event)];
    expect([ours.posted, theirs.posted.failed]).toEqual([undefined, true]);
    expect(ours.id).not.toBe(theirs.id);
  });
});

describe('a record in hand', () => {
  test('is loaded with no call of initial, context or a rule, which a submit still makes', async () => {
    const [initial, context, rule] = [vi.fn(), vi.fn(), vi.fn()];
    const served = serveForm(defineForm(schema, { rules: { name: rule } }), { initial, context });
    const counts = () => [initial, context, rule].map(({ mock }) => mock.calls.length);
    const form = await served.load(eventFor(), { key: 1, initial: { name: 'Ann', hash: 'secret' } });
    expect([form.values, form.invalid, counts()]).toEqual([{ name: 'Ann' }, {}, [0, 0, 0]]);

    await post(served, `?/submit${form.suffix}`, plain({ name: 'Bob' }));
    expect(counts()).toEqual([1, 1, 1]);
  });

  test.each([
    [({ root }) => root.name.length, 3, 0],
    [({ context }) => context.rate, 5, 1]
  ])('gets a context only for a computed field that reads it', async (size, value, calls) => {
    const context = vi.fn(() => ({ rate: 5 }));
    const served = serveForm(defineForm(schema.extend({ size: z.int() }), { computed: { size } }), {
      context
    });
    const { values } = await served.load(eventFor(), { initial: { name: 'Ann' } });
    expect([values.size, context.mock.calls.length]).toEqual([value, calls]);
  });

  test('shares one outline and one reading of the locale with a hundred others', async () => {
    const locale = vi.fn(() => 'de');
    const served = serveForm(defineForm(schema), { locale });
    const event = eventFor();
    const forms = await Promise.all(
      Array.from({ length: 100 }, (_, key) => served.load(event, { key, initial: { name: `Name ${key}` } }))
    );
    expect(stringify(forms).match(/minlength/g)).toHaveLength(1);
    expect(stringify(forms).length / 100).toBeLessThan(170);
    expect(locale).toHaveBeenCalledOnce();
  });
});

test('a new row’s default is made again for each request', async () => {
  let next = 0;
  const rows = z.array(z.object({ n: z.int().default(() => ++next) }));
  const served = serveForm(defineForm(z.object({ rows })), {});
  const start = async () => (await served.load(eventFor())).outline.find((part) => part.start).start;
  expect(await start()).not.toEqual(await start());
});

test.each(['x', 'Ann'])('the load after a native post of %s runs no rule again', async (name) => {
  const rule = vi.fn();
  const served = serveForm(defineForm(schema, { rules: { '': rule } }), {});
  const form = await served.load((await post(served, '?/submit', plain({ name }))).event);
  expect([rule.mock.calls.length, form.invalid]).toEqual([1, { name: [] }]);
});

test('half a surrogate pair in a key is loaded as the URL will bring it back', async () => {
  const initial = vi.fn();
  const served = serveForm(defineForm(schema), { initial });
  const { suffix } = await served.load(eventFor(), { key: 'a\ud83d' });
  await post(served, `?/submit${suffix}`, plain({}));
  expect(initial.mock.calls.map(([, key]) => key)).toEqual(['a\ufffd', 'a\ufffd']);
});

test.each([
  ['?q=a%20b&%24state=%7B%7D&$box=on', '/page?q=a%20b'],
  ['http://localhost//elsewhere.example?$state=1', '/elsewhere.example']
])('hidden state in the URL %s is redirected away', async (url, location) => {
  const served = serveForm(defineForm(schema), {});
  await expect(served.load(eventFor(url))).rejects.toMatchObject({ status: 303, location });
});
