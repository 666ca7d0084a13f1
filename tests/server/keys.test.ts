import fc from 'fast-check';
import { pathTo } from 'sveltekit-live-form/server';
import { expect, test } from 'vitest';
import { splitPath } from '../../src/lib/wire/path.js';
import Keys from '../client/forms/Keys.svelte';
import { ALL_TYPED, serveKeys, typedFor } from '../client/forms/keys.js';
import { visit } from './page.js';

const key = fc.string({ unit: fc.constantFrom('.', '~', '0', '1', 'a', '%', '\\', '"', '*') });

test('a path gives back the steps that it was made of', () => {
  const property = fc.property(fc.array(key), (steps) => {
    expect(splitPath(pathTo(...steps))).toEqual(steps);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('steps with no dot make the plain dotted path', () => {
  const property = fc.property(fc.array(key.filter((text) => text && !text.includes('.'))), (steps) => {
    expect(pathTo(...steps)).toBe(steps.join('.'));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([{}, { conflicts: 'merge' }])(
  'any key of a record is posted without JavaScript, with %o',
  async (options) => {
    const { served, db } = serveKeys(options);
    const { page, send } = await visit(served, Keys);
    const inputs = () => [...page.querySelectorAll('[data-key]')];
    inputs()[0].value = 'no';
    await send();
    expect(inputs()[0].nextSibling.textContent).toBe('is refused');
    for (const input of inputs()) input.value = typedFor(input.dataset.key);
    await send();
    expect(db.record).toEqual(ALL_TYPED);
  }
);
