import fc from 'fast-check';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { parseUrlEncoded } from '../../src/lib/server/request/url-encoded.js';
import {
  echo,
  eventFor,
  hidden2,
  multipart,
  plain,
  post,
  scripted,
  scripted2,
  streamed,
  URL_ENCODED
} from './requests.js';

const definition = defineForm(
  z.object({
    name: z.string(),
    intent: z.string().optional(),
    open: z.boolean(),
    price: z.number().optional()
  })
);
const options = { initial: () => ({ name: 'Stored', open: true }), locale: () => 'de-DE', submit: echo };
const served = serveForm(definition, options);
const dataOf = async (body) => (await post(served, '?/submit', body)).saved.result;

test('a reply has its request’s version', async () => {
  const bodies = [
    scripted({}),
    plain({}),
    scripted2({}),
    multipart({ $state: '{"v":2}' }),
    plain(hidden2({}))
  ];
  const replies = await Promise.all(bodies.map((body) => post(served, '?/validate', body)));
  expect(replies.map(({ v }) => v)).toEqual([1, 1, 2, 2, 2]);
});

test('a script’s state and other entries are read alike by a hook and by the form', async () => {
  const name = '100% a+b & c=d é😀 %41';
  const event = eventFor('?/submit', scripted2({ name }, {}, [['token', 'a b']]));
  const seen = await event.request.clone().formData();
  expect([JSON.parse(seen.get('$state')).values.name, seen.get('token')]).toEqual([name, 'a b']);
  expect((await served.actions.submit(event)).saved.result.name).toBe(name);
});

test('a body is decoded as URLSearchParams does it', () => {
  const piece = fc.constantFrom(
    'a',
    '=',
    '&',
    '+',
    '%',
    '%2B',
    '%26',
    '%C3',
    '%A9',
    '%zz',
    '%EF%BB%BF',
    '%ED%A0%80'
  );
  const property = fc.property(fc.string({ unit: piece }), (text) => {
    expect(parseUrlEncoded(text)).toEqual([...new URLSearchParams(text)]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a script’s button is laid over its state', async () => {
  const data = await dataOf(scripted2({ intent: 'save' }, {}, [['intent', 'publish']]));
  expect(data).toEqual({ name: 'Stored', intent: 'publish', open: true });
});

test('controls that were rendered after the hidden state speak for themselves', async () => {
  const data = await dataOf(plain({ ...hidden2({}), $box: 'open', $exact: 'price', price: '1.250' }));
  expect(data).toEqual({ name: 'Stored', open: false, price: 1.25 });
});

describe('a state is refused for', () => {
  const deep = 'a.'.repeat(40);
  test.each([
    [{ v: 4 }, 400],
    [{ base: [] }, 400],
    [{ overrule: [1] }, 400],
    [{ edited: 'name' }, 400],
    [{ run: [null] }, 400],
    [{ refresh: 'yes' }, 400],
    [{ refresh: true, page: {} }, 400],
    [{ page: { controls: {} } }, 400],
    [{ edited: [deep] }, 413],
    [{ run: [deep] }, 413],
    [{ page: { controls: [deep] } }, 413],
    [{ overrule: Array(20).fill('a') }, 413]
  ])('%j', async (more, status) => {
    const limited = serveForm(definition, { ...options, limits: { fields: 10, rows: 1 } });
    expect((await post(limited, '?/submit', scripted2({}, more))).status).toBe(status);
  });
});

test.each([
  ['has read', (clone) => clone.text()],
  ['has left unread', () => {}]
])('a body is refused, and read to its end, when a hook %s its clone', async (_, hook) => {
  const { promise: ended, resolve } = withResolvers();
  function* chunks() {
    for (let count = 0; count < 50; count++) yield 'x'.repeat(1000);
    resolve('ended');
  }
  const event = eventFor('?/submit', streamed(chunks(), URL_ENCODED));
  await hook(event.request.clone());
  const limited = serveForm(definition, { limits: { textBytes: 2000 } });
  await expect(limited.actions.submit(event)).rejects.toMatchObject({ status: 413 });
  expect(await ended).toBe('ended');
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}
