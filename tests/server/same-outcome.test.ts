import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { serveOrder, shownErrors } from '../client/same-outcome/order.js';
import Order from '../client/same-outcome/Order.svelte';
import { controlFor, feedsHook, moves, rehearse } from '../client/same-outcome/steps.js';
import { awkward, definitions, serveAwkward } from '../client/same-outcome/stored.js';
import Stored from '../client/same-outcome/Stored.svelte';
import { visit } from './page.js';

// tests/client/same-outcome.test.ts takes the same steps with JavaScript.
test(
  'random edits and row operations, posted natively, end as they do in the model',
  { timeout: 120_000 },
  async () => {
    const endings = new Set();
    const property = fc.asyncProperty(moves, async (randomMoves) => {
      const { steps, outcome } = await rehearse(randomMoves);
      const { served, server } = serveOrder();
      const { page, send } = await visit(served, Order);
      for (const step of steps) {
        const { kind, path, text, from, to } = step;
        const control = controlFor(page, step);
        if (kind === 'type') control.value = text;
        else if (kind === 'tick') control.checked = !control.checked;
        else await send({ button: [['$row', `${kind}:${from}:${to}:${path}`]] });
        if (feedsHook(step) || path === 'pay.kind') await send({ action: '?/validate' });
      }
      await send();
      expect({ draft: server.draft, data: server.data, errors: shownErrors(page) }).toEqual(outcome);
      expect(page.querySelector('output').textContent).toBe(`${outcome.draft.total}`);
      endings.add(outcome.data ? 'saved' : 'failed');
    });
    await fc.assert(property, { seed: 3, numRuns: Number(process.env.RUNS ?? 80) });
    expect(endings).toEqual(new Set(['saved', 'failed']));
  }
);

describe.each(definitions)('%s', (_, definition) => {
  test('untouched values come back exactly as loaded, through the model and through native posts', async () => {
    const { served, saves } = serveAwkward(definition);
    const { send } = await visit(served, Stored);
    await send({ action: '?/validate' });
    await send();
    await send();
    expect(saves).toEqual(Array(2).fill({ data: awkward, changed: [] }));

    const form = definition.new(awkward, { locale: 'de-DE', timeZone: 'Europe/Berlin' });
    const { note, line, iso, time, ...unnormalised } = awkward;
    expect((await form.validate()).data).toMatchObject(unnormalised);
    expect(form.update(form.ref, { note, line, iso, time }).dirtyFields).toEqual({});
  });

  test('a failed native post shows all text as it was, and markup stays text', async () => {
    const { page, send } = await visit(serveAwkward(definition).served, Stored);
    const texts = () =>
      [...page.querySelectorAll('.live-field :is(input, textarea)')].map(({ value }) => value);
    for (const [name, text] of Object.entries({
      sum: awkward.markup,
      ratio: '1.234,50',
      exact: '1.230',
      note: '\n\n</textarea>'
    })) {
      page.querySelector(`[name=${name}]`).value = text;
    }
    const typed = texts();
    for (let posts = 0; posts < 2; posts++) {
      await send();
      expect([texts(), page.querySelector('script')]).toEqual([typed, null]);
      expect([...page.querySelectorAll('[aria-invalid]')].map(({ name }) => name)).toEqual(['sum']);
    }
  });
});
