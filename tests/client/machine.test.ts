// @vitest-environment node
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Machine } from '../../src/lib/client/requests/machine.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const flagsOf = ({ status, checking, submitting, delayed }) => [
  status,
  checking.current,
  submitting.current,
  delayed.current
];

test('a newer request supersedes an older one, and ends the pause', () => {
  const machine = new Machine();
  const signals = [];
  const run = async (signal) => void signals.push(signal);
  const afterPause = vi.fn();
  void machine.start('checking', run);
  machine.wait(300, afterPause);
  expect([flagsOf(machine), signals[0].aborted]).toEqual([['waiting', true, false, false], false]);

  void machine.start('preparing', run);
  vi.advanceTimersByTime(300);
  expect([signals.map(({ aborted }) => aborted), afterPause.mock.calls]).toEqual([[true, false], []]);
});

test('the wait for a save goes on through its reload, and stopping leaves no timer', () => {
  const machine = new Machine();
  void machine.start('preparing', async () => {});
  vi.advanceTimersByTime(400);
  machine.enter('reloading');
  vi.advanceTimersByTime(100);
  expect(flagsOf(machine)).toEqual(['reloading', false, true, true]);

  machine.wait(300, () => {});
  machine.stop();
  expect([flagsOf(machine), machine.signal.aborted, vi.getTimerCount()]).toEqual([
    ['idle', false, false, false],
    true,
    0
  ]);
});
