import { error } from '@sveltejs/kit';
import { defineForm, serveForm, serveQuery } from 'sveltekit-live-form/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { echo, eventFor, hidden2, plain, post, scripted2 } from './requests.js';

const byRole = {
  user: defineForm(z.object({ name: z.string() })),
  admin: defineForm(z.object({ name: z.string(), owner: z.string() }))
};
const context = ({ locals }) => locals.role;
const served = serveForm(async (event, key, role) => byRole[role] ?? error(403), { context, submit: echo });
const as = (role) => eventFor('', undefined, { role });

describe('a function that chooses the definition', () => {
  test('runs once for each request, after context and before initial', async () => {
    const calls = [];
    const choose = (event, ...given) => (calls.push(given), byRole.user);
    const noting = serveForm(choose, {
      reload: 'form',
      context: () => (calls.push('context'), 'known'),
      initial: () => void calls.push('initial')
    });
    await noting.load(eventFor(), { key: 7 });
    expect(calls.splice(0)).toEqual(['context', ['7', 'known'], 'initial']);
    await post(noting, '?/submit=7', scripted2({ name: 'Ann' }));
    expect(calls.filter(Array.isArray)).toHaveLength(1);
  });

  test.each([
    ['a script', scripted2({ name: 'Ann', owner: 'Bo' })],
    ['a native post', plain({ name: 'Ann', owner: 'Bo' })]
  ])('decides what %s may set', async (_, body) => {
    const dataFor = async (role) => (await post(served, '?/submit', body, { role })).saved.result;
    expect([await dataFor('user'), await dataFor('admin')]).toEqual([
      { name: 'Ann' },
      { name: 'Ann', owner: 'Bo' }
    ]);
  });

  test('guards the load, a record in hand, both actions and the endpoint', async () => {
    const refused = { status: 403 };
    await expect(served.load(as('guest'))).rejects.toMatchObject(refused);
    await expect(served.load(as('guest'), { initial: {} })).rejects.toMatchObject(refused);
    await expect(served.endpoint(eventFor('', scripted2({})))).rejects.toMatchObject(refused);
    for (const action of ['?/validate', '?/submit'])
      expect(await post(served, action, scripted2({}))).toMatchObject(refused);
  });

  test('gives each form of one load its own outline, and shares it between those with the same', async () => {
    const byKey = serveForm((event, key) => byRole[key.split(' ')[0]], {});
    const event = eventFor();
    const [a, b, c] = await Promise.all(
      ['user 1', 'admin 2', 'user 3'].map((key) => byKey.load(event, { key }))
    );
    expect([Object.keys(b.outline[0].fields), a.outline === c.outline]).toEqual([['name', 'owner'], true]);
  });

  test('may make a new one each time, and a refused native post keeps its text', async () => {
    const schema = () => z.object({ rows: z.array(z.object({ name: z.string().min(2) })) });
    const anew = serveForm(() => defineForm(schema()), { initial: () => ({ rows: [{ name: 'One' }] }) });
    const { event } = await post(anew, '?/submit', plain({ ...hidden2({}), 'rows.0.name': 'x' }));
    const [after, fresh] = [await anew.load(event), await anew.load(eventFor())];
    expect([after.posted.values.rows.rows, after.schema]).toEqual([[{ name: 'x' }], fresh.schema]);
  });

  test('is told when it gives no definition', async () => {
    await expect(serveForm(() => z.object({}), {}).load(eventFor())).rejects.toThrow('defineForm()');
  });

  test('serves a query, unless its definition has no place in a URL', async () => {
    const secret = defineForm(z.object({ pin: z.string() }), { sensitive: ['pin'] });
    const search = serveQuery((event, key, role) => byRole[role] ?? secret, { context });
    const { data } = await search.load(eventFor('?name=a&owner=b', undefined, { role: 'admin' }));
    expect(data).toEqual({ name: 'a', owner: 'b' });
    await expect(search.load(as('guest'))).rejects.toThrow('sensitive');
  });
});

test('a definition is described once, however often it is returned', async () => {
  const getter = vi.fn(() => z.string());
  const definition = defineForm(z.object({ name: z.lazy(getter) }));
  const cached = serveForm(() => definition, {});
  const first = await cached.load(eventFor());
  const reads = getter.mock.calls.length;
  const second = await cached.load(eventFor());
  expect([getter.mock.calls.length, second.outline === first.outline]).toEqual([reads, true]);
});
