import { isRedirect, redirect } from '@sveltejs/kit';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { eventFor, hidden2, plain, post, scripted, scripted2 } from './requests.js';

function app({ beforeRule = async () => {}, ...options } = {}) {
  const accounts = [];
  const rule = vi.fn(async (name) => {
    await beforeRule();
    return accounts.some((account) => account.name === name) && 'is taken';
  });
  const served = serveForm(defineForm(z.object({ name: z.string() }), { rules: { name: rule } }), {
    replay: ({ id }) => accounts.find((account) => account.id === id),
    submit: ({ id, data }) => accounts[accounts.push({ id, ...data }) - 1],
    ...options
  });
  return { accounts, rule, served };
}

const signUp = (served, id = 'one') => post(served, '?/submit', scripted2({ name: 'ann' }, { id }));

describe('a submit’s id', () => {
  test.each([
    ['a plain post', () => plain({ name: 'ann' })],
    ['version 1', () => scripted({ name: 'ann' }, { id: 'ignored' })],
    ['a state without one', () => scripted2({ name: 'ann' })]
  ])('is random for %s', async (_, body) => {
    const idOf = async () => (await post(app().served, '?/submit', body())).saved.result.id;
    const ids = [await idOf(), await idOf()];
    expect(ids[0]).toMatch(/^[\w-]{36}$/);
    expect(ids[0]).not.toBe(ids[1]);
  });

  test.each(['', 'x'.repeat(65), 'a\0b', '\ud800', 7, null, ['a']])('%j is refused', async (id) => {
    const { served, accounts } = app();
    expect([(await signUp(served, id)).status, accounts]).toEqual([400, []]);
  });

  test.each([
    ['a refused submit', { name: '' }, 'one'],
    ['a row button', { $row: 'append:0:0:rows' }, 'one'],
    ['a save', { name: 'ann' }, undefined]
  ])('after %s without JavaScript', async (_, controls, id) => {
    const { served } = app();
    const { event } = await post(
      served,
      '?/submit',
      plain({ ...hidden2({}, {}, { id: 'one' }), ...controls })
    );
    expect((await served.load(event)).posted.id).toBe(id);
  });
});

describe('replay', () => {
  test('is announced to the page', async () => {
    const replays = async (options) => (await app(options).served.load(eventFor())).replays;
    expect([await replays({}), await replays({ replay: undefined })]).toEqual([true, undefined]);
  });

  test('answers a retry before the rules, and another entry goes on to them', async () => {
    const { served, accounts, rule } = app();
    const [first, retry] = [await signUp(served), await signUp(served)];
    expect(retry.saved).toEqual(first.saved);
    expect([accounts.length, rule.mock.calls.length]).toEqual([1, 1]);
    expect((await signUp(served, 'two')).errors).toEqual({ name: ['is taken'] });
  });

  test('answers a reload after a native post', async () => {
    const { served, accounts } = app();
    const send = () => post(served, '?/submit', plain({ ...hidden2({}, {}, { id: 'one' }), name: 'ann' }));
    await send();
    const { posted } = await served.load((await send()).event);
    expect([posted.reply.saved.result, accounts.length]).toEqual([{ id: 'one', name: 'ann' }, 1]);
  });

  test('answers a retry whose first try was saved while its rules ran', async () => {
    const { served, accounts } = app({
      beforeRule: async () => void accounts.push({ id: 'one', name: 'ann' })
    });
    expect((await signUp(served)).saved.result).toBe(accounts[0]);
  });

  test('may redirect', async () => {
    const { served } = app({ replay: () => redirect(303, '/done') });
    expect((await signUp(served)).saved).toEqual({ location: '/done' });
    await expect(post(served, '?/submit', plain({}))).rejects.toSatisfy(isRedirect);
  });

  test.each([undefined, null, false])('lets the submit go on when it returns %s', async (nothing) => {
    const { served, accounts } = app({ replay: () => nothing });
    await signUp(served);
    expect(accounts).toHaveLength(1);
  });

  test('is not asked by a check, a row button or a draft', async () => {
    const replay = vi.fn();
    const { served } = app({ replay, saveDraft: () => {} });
    await post(served, '?/validate', scripted2({}, { id: 'one' }));
    await post(served, '?/submit', plain({ $row: 'append:0:0:rows' }));
    await post(served, '?/submit', plain({ $draft: '' }));
    expect(replay).not.toHaveBeenCalled();
  });

  test.each([
    ['form', 'stored'],
    [false, 'ann']
  ])('follows reload: %s', async (reload, name) => {
    const { served } = app({ reload, replay: () => 'done', initial: () => ({ name: 'stored' }) });
    const { saved, fresh } = await signUp(served);
    expect([saved.quiet, fresh.values]).toEqual([true, { name }]);
  });

  test('comes before a clash with the first try', async () => {
    const { served } = app({ conflicts: 'merge', replay: () => 'done', initial: () => ({ name: 'ANN' }) });
    const body = scripted2({ name: 'ann' }, { id: 'one', base: { name: 'old' } });
    expect(await post(served, '?/submit', body)).toMatchObject({
      saved: { result: 'done' },
      fresh: { values: { name: 'ANN' } }
    });
  });
});
