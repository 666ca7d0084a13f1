import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { eventFor, plain, post } from './requests.js';

const news = defineForm(z.object({ email: z.email() }));
const load = (route, params = {}) => serveForm(news, { route }).load({ ...eventFor(), params });

test.each([
  ['/[org]/news', { org: 'acme' }, '/acme/news'],
  ['/(app)/[org=slug]/news/', { org: 'acme' }, '/(app)/acme/news/'],
  ['/[[lang]]/news', {}, '/news'],
  ['/[[lang]]/news', { lang: 'de' }, '/de/news'],
  ['/[[lang]]', {}, '/'],
  ['/team-[a]-[b]', { a: '1', b: '2' }, '/team-1-2'],
  ['/[...path]/edit', { path: 'a/b c' }, '/a/b%20c/edit'],
  ['/[...path]/edit', { path: '/other.example' }, '/other.example/edit'],
  ['/[org]/news', { org: '/a?b#[c]\\' }, '/%2Fa%3Fb%23%5Bc%5D%5C/news'],
  ['/[org]/news', { org: '(x)' }, '/%28x%29/news'],
  [({ params }) => `/${params.lang}/[org]`, { lang: 'de', org: 'acme' }, '/de/acme']
])('the route %s with %o is %s', async (route, params, path) => {
  expect((await load(route, params)).route).toBe(path);
});

test('each tenant has a form of its own', async () => {
  const identities = ['a', 'a', 'b'].map(async (org) => (await load('/[org]/news', { org })).identity);
  expect(new Set(await Promise.all(identities)).size).toBe(2);
});

test('a route says which param it lacks, and what its function has to give', async () => {
  await expect(load('/[org]/news')).rejects.toThrow('needs the param "org"');
  for (const path of ['news', '//other.example', '/news?a', undefined])
    await expect(load(() => path)).rejects.toThrow("must be a page's path");
});

test('a native post is shown by the form whose route it went to, and by no other', async () => {
  const [own, other] = ['/page', '/other'].map((path) => serveForm(news, { route: () => path }));
  const { event } = await post(own, '?/submit', plain({ email: 'nope' }));
  const forms = await Promise.all([own, other, serveForm(news, {})].map((served) => served.load(event)));
  expect(forms.map(({ posted }) => posted?.failed)).toEqual([true, undefined, undefined]);
});

test.each([undefined, { email: 'a@example.com' }])(
  'a form with a route loads where the URL cannot be read, as in a remote query, given %o',
  async (initial) => {
    const event = eventFor();
    for (const name of ['url', 'params', 'route'])
      Object.defineProperty(event, name, { get: () => expect.unreachable(`It read event.${name}.`) });
    const form = await serveForm(news, { route: '/news' }).load(event, { key: 7, initial });
    expect([form.route, form.suffix]).toEqual(['/news', '=7']);
  }
);
