import fc from 'fast-check';
import { flushSync, mount, unmount } from 'svelte';
import { loadForm } from 'sveltekit-live-form/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { perform } from './same-outcome/browser.js';
import { order, serveOrder, shownErrors } from './same-outcome/order.js';
import Order from './same-outcome/Order.svelte';
import { controlFor, move, stepFor } from './same-outcome/steps.js';
import { unreliableNetwork } from './simulation/network.js';
import { withForm } from './simulation/props.svelte.js';
import { paramsOn, Witness } from './simulation/witness.js';

// Each of these is shown the same after it has been saved and loaded again.
const TEXTS = ['12', '34', '56', '99', 'ab', 'x', ''];

// Around the debounce of 300 ms, so that replies land before, between and after edits.
const delay = fc.constantFrom(0, 0, 120, 200, 330, 330, 900);
const fate = fc.record({
  there: delay,
  back: delay,
  loss: fc.constantFrom(...Array(7).fill('none'), 'request', 'reply', 'gateway')
});
const command = fc.constantFrom('submit', 'submit', 'submit', 'reload', 'reload', 'reset', 'blur', 'press');
// The first two text fields are the name and the slug, where the hook's suggestion races with the user.
const race = fc.record({ kind: fc.constant('type'), picks: fc.tuple(fc.nat(1), fc.nat(999)) });
const action = fc.oneof({ arbitrary: move, weight: 3 }, race, { arbitrary: command, weight: 2 });
const script = fc.array(fc.record({ action, pause: delay }), { minLength: 1, maxLength: 10, size: 'max' });

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => vi.useRealTimers());

async function run({ actions, fates, showErrors }, seen, log) {
  const page = document.body;
  const { served, server } = serveOrder();
  const network = unreliableNetwork(fates);
  const load = () => loadForm(served, { network: network.carry });
  const witness = new Witness(page);
  let live;
  const props = withForm(await load(), { debounce: 300, showErrors, use: (given) => (live = given) });
  const app = mount(Order, { target: page, props });

  const commands = {
    submit() {
      witness.submitted();
      void live.submit();
    },
    reset() {
      witness.reset();
      live.reset();
    },
    press: () => page.querySelector('[name="$button"]').click(),
    reload: async () => (props.form = await load()),
    blur: () => page.querySelector('[name=name]').dispatchEvent(new Event('focusout', { bubbles: true }))
  };

  try {
    for (const { action, pause } of actions) {
      flushSync();
      const step = typeof action === 'string' ? action : stepFor(action, live.values, TEXTS);
      log(`${JSON.stringify(step)}, then ${pause} ms`);
      if (step === action) await commands[action]();
      else {
        if (showErrors && step.kind === 'type') controlFor(page, step).focus();
        witness.watch(step, () => flushSync(() => perform(live, page, step)));
      }
      await vi.advanceTimersByTimeAsync(pause);
      expect(witness.losses()).toEqual([]);
    }

    network.recover();
    document.activeElement.blur();
    await vi.runAllTimersAsync();
    // The page has said that its last request broke, so the user tries again.
    if (live.failure) {
      seen.retries++;
      void live.validate();
      await vi.runAllTimersAsync();
    }
    if (server.data) seen.saves++;
    if (!actions.some(({ action }) => action === 'submit')) expect(server.data).toBeUndefined();
    expect(witness.losses()).toEqual([]);
    await expectFreshErrors(live, page);
  } finally {
    await unmount(app);
    vi.clearAllTimers();
  }
}

/** A dirty field shows the errors of a fresh check, and any other shows those or none. */
async function expectFreshErrors(live, page) {
  const form = order.new(paramsOn(page));
  const { valid, messages } = await form.validate();
  const shown = shownErrors(page);
  const due = Object.entries(messages).filter(([path]) => path in shown || live.field(path).dirty);
  const { validating, submitting, failure, values } = live;
  expect({ errors: shown, valid: live.valid, total: values.total, validating, submitting, failure }).toEqual({
    errors: Object.fromEntries(due),
    valid,
    total: form.values.total,
    validating: false,
    submitting: false,
    failure: null
  });
}

test('a bad network loses nothing typed and leaves no stale error', { timeout: 600_000 }, async () => {
  const seen = { saves: 0, retries: 0 };
  const numRuns = Number(process.env.RUNS ?? 200);
  const property = fc.asyncProperty(
    script,
    fc.array(fate, { minLength: 6, maxLength: 6 }),
    fc.constantFrom(undefined, 'blur'),
    async (actions, fates, showErrors) => {
      const steps = [];
      await run({ actions, fates, showErrors }, seen, (step) => steps.push(step)).catch((error) => {
        error.message += ` after\n${steps.join('\n')}`;
        throw error;
      });
    }
  );
  await fc.assert(property, { seed: Number(process.env.SEED ?? 4), numRuns });
  expect(Math.min(seen.saves, seen.retries)).toBeGreaterThan(numRuns / 20);
});
