import { render } from '@testing-library/svelte';
import fc from 'fast-check';
import { flushSync, mount, unmount } from 'svelte';
import { loadForm } from 'sveltekit-live-form/testing';
import { expect, test } from 'vitest';
import { perform } from './same-outcome/browser.js';
import { serveOrder, shownErrors } from './same-outcome/order.js';
import Order from './same-outcome/Order.svelte';
import { feedsHook, moves, rehearse } from './same-outcome/steps.js';
import { awkward, definitions, serveAwkward } from './same-outcome/stored.js';
import Stored from './same-outcome/Stored.svelte';

// tests/server/same-outcome.test.ts takes the same steps without JavaScript.
test('random edits and row operations end as they do in the model', { timeout: 120_000 }, async () => {
  const endings = new Set();
  const property = fc.asyncProperty(moves, async (randomMoves) => {
    const { steps, outcome } = await rehearse(randomMoves);
    const { served, server } = serveOrder();
    const page = document.body;
    let live;
    const app = mount(Order, {
      target: page,
      props: { form: await loadForm(served), use: (given) => (live = given) }
    });
    try {
      for (const step of steps) {
        flushSync();
        perform(live, page, step);
        if (feedsHook(step)) await live.validate(step.path);
      }
      await live.submit();
      flushSync();
      expect({ draft: server.draft, data: server.data, errors: shownErrors(page) }).toEqual(outcome);
      expect(live.values.total).toBe(outcome.draft.total);
      endings.add(outcome.data ? 'saved' : 'failed');
    } finally {
      await unmount(app);
    }
  });
  await fc.assert(property, { seed: 3, numRuns: Number(process.env.RUNS ?? 80) });
  expect(endings).toEqual(new Set(['saved', 'failed']));
});

test.each(definitions)('untouched values come back exactly as loaded, %s', async (_, definition) => {
  const { served, saves } = serveAwkward(definition);
  let live;
  render(Stored, { form: await loadForm(served), use: (given) => (live = given) });
  expect([await live.validate(), live.changed, live.dirty]).toEqual([true, false, false]);
  await live.submit();
  await live.submit();
  expect(saves).toEqual(Array(2).fill({ data: awkward, changed: [] }));
});
