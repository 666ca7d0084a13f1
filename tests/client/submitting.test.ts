import { render, screen } from '@testing-library/svelte';
import { flushSync } from 'svelte';
import { loadForm } from 'sveltekit-live-form/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import Team from './forms/Team.svelte';
import { serveTeam } from './forms/team.js';

afterEach(() => {
  vi.useRealTimers();
  sessionStorage.clear();
});

async function open({ serve = {}, load = {}, options = {} } = {}) {
  const { served, db } = serveTeam(serve);
  let live;
  const view = render(Team, { form: await loadForm(served, load), options, use: (given) => (live = given) });
  return { live, db, view };
}

/** A network whose submits wait until they are let through. */
function gate() {
  const { promise, resolve } = deferred();
  const reached = deferred();
  const network = async (send, url) => {
    if (url.includes('submit')) {
      reached.resolve();
      await promise;
    }
    return send();
  };
  return { network, reached: reached.promise, release: resolve };
}

function deferred() {
  let resolve;
  const promise = new Promise((given) => (resolve = given));
  return { promise, resolve };
}

describe('onSubmit', () => {
  test('is waited for, what it sets is sent, and a second submit meanwhile saves nothing more', async () => {
    const answer = deferred();
    const onSubmit = vi.fn(async () => live.field('budget').set(await answer.promise));
    const { live, db } = await open({ options: { onSubmit } });
    const submits = [live.submit(), live.submit()];
    expect(live.submitting).toBe(true);
    answer.resolve(7);
    await Promise.all(submits);
    expect([onSubmit.mock.calls.length, db.saves.map(({ budget }) => budget)]).toEqual([1, [7]]);
  });

  test('may cancel, after which the edit is checked and nothing is called back', async () => {
    const called = vi.fn();
    const options = {
      debounceInMilliseconds: 0,
      onSubmit: ({ cancel }) => cancel(),
      onSaved: called,
      onRefused: called
    };
    const { live, db } = await open({ options });
    live.field('name').set('x');
    await live.submit();
    await screen.findByText('must be at least 2 characters');
    expect([db.saves, called.mock.calls, live.outcome, live.submitting]).toEqual([[], [], null, false]);
  });

  test('may wait for a check of its own', async () => {
    const onSubmit = async ({ cancel }) => (await live.validate('name')) || cancel();
    const { live, db } = await open({ options: { onSubmit } });
    live.field('name').set('x');
    await live.submit();
    expect([db.saves, live.field('name').error]).toEqual([[], 'must be at least 2 characters']);
    live.field('name').set('Mended');
    await live.submit();
    expect(db.saves.map(({ name }) => name)).toEqual(['Mended']);
  });

  test('that throws leaves the form at rest', async () => {
    const { live, db } = await open({ options: { onSubmit: () => Promise.reject(new Error('no token')) } });
    await expect(live.submit()).rejects.toThrow('no token');
    expect([db.saves, live.submitting]).toEqual([[], false]);
  });
});

test('each submit has one outcome and one call', async () => {
  let isDown = false;
  const calls = [];
  const note = (kind) => (given) => calls.push([kind, live.outcome, live.submitting, given]);
  const { live } = await open({
    load: { network: (send) => (isDown ? Promise.reject(new TypeError('offline')) : send()) },
    options: { onSaved: note('saved'), onRefused: note('refused'), onFailure: note('failed') }
  });
  await live.submit();
  live.field('name').set('Taken');
  await live.submit();
  isDown = true;
  await live.submit();
  expect(calls).toEqual([
    ['saved', 'saved', false, { saved: 1 }],
    ['refused', 'refused', false, { name: ['is taken'] }],
    ['failed', 'failed', false, { status: 0, message: 'The server could not be reached.' }]
  ]);
  live.reset();
  expect(live.outcome).toBe(null);
});

test('a submit that has left is called back after its form is unmounted', async () => {
  const { network, reached, release } = gate();
  const onSaved = vi.fn();
  const { live, view } = await open({ load: { network }, options: { onSaved } });
  const submit = live.submit();
  await reached;
  view.unmount();
  release();
  await submit;
  expect(onSaved.mock.calls).toEqual([[{ saved: 1 }]]);
});

test('a submit is delayed from 500 ms until its end', async () => {
  const { network, release } = gate();
  const { live } = await open({ load: { network } });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const submit = live.submit();
  await vi.advanceTimersByTimeAsync(499);
  expect(live.delayed).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect(live.delayed).toBe(true);
  release();
  await submit;
  expect(live.delayed).toBe(false);
});

test('the id lasts through refusals and lost replies, and ends with a save or a reset', async () => {
  const ids = [];
  let isLost = false;
  const network = async (send) => {
    const response = await send();
    if (isLost) throw new TypeError('lost');
    return response;
  };
  const replay = ({ id }) => void (ids.at(-1) === id || ids.push(id));
  const { live } = await open({ serve: { replay }, load: { network } });
  live.field('name').set('x');
  await live.submit();
  live.field('name').set('Mended');
  isLost = true;
  await live.submit();
  expect(live.failure.message).toContain('may have been saved');
  isLost = false;
  await live.submit();
  expect(ids).toHaveLength(1);

  isLost = true;
  await live.submit();
  live.reset();
  await live.submit();
  expect(new Set(ids).size).toBe(3);
});

test('current reads and writes, and widget has only the id and the aria attributes', async () => {
  const { live } = await open();
  const [name, budget, isOpen, tags] = ['name', 'budget', 'open', 'tags'].map((path) => live.field(path));
  expect([name.current, budget.current, isOpen.current, tags.current]).toEqual([
    'Core',
    undefined,
    true,
    ['b']
  ]);
  [name.current, budget.current, isOpen.current, tags.current] = ['', 5, false, ['c', 'a']];
  flushSync();
  expect([name.current, budget.current, isOpen.current, tags.current]).toEqual(['', 5, false, ['c', 'a']]);
  expect(name.widget).toEqual({ id: 'form-name' });
  await live.validate();
  expect(name.widget).toEqual({ id: 'form-name', 'aria-invalid': 'true', 'aria-describedby': name.errorId });
});
