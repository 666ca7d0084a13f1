import { expect, test } from 'vitest';
import { pairedMedians } from '../../bench/harness/timing.js';

test('the benchmark compares only times that were taken together', () => {
  const samples = [
    { ours: 20, floor: 10, once: 100 },
    { ours: 10, floor: 5 },
    { ours: 10, floor: 10 }
  ];
  expect(pairedMedians(samples)).toEqual({ ours: 10, floor: 5, once: 50 });
});
