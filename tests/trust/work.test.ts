import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forms } from './cases/arbitrary.js';
import { shapeOf } from './model/shapes.js';
import { holds } from './model/walk.js';
import { sourceOf } from './model/source.js';
import { storeOf } from './model/stores.js';
import { edited } from './model/typing.js';
import { literal } from './model/values.js';
import { runs, seed } from './settings.js';
import { definitionFrom } from './visit/callbacks.js';
import { postOf } from './visit/posts.js';
import { visit } from './visit/visit.js';
import { stepsOf } from './work/steps.js';
import { STRAINS } from './work/strains.js';

/** How much faster than the request and the store a cost may grow. */
const SLACK = 2;

/** What needs no explaining. For the bytes that are sent, that is the default limit of a request's text. */
const FREE = { steps: 10_000, calls: 1000, bytes: 4_000_000 };

function itemOf(plan) {
  const shape = shapeOf(plan.root, { isPublic: plan.sender === 'link' });
  // Rows with private values would need keys.
  fc.pre(!holds(shape, ({ isPrivate }) => isPrivate));
  const stored = storeOf(shape);
  const { state } = postOf(edited(shape, stored), { ...plan, sender: 'script' }, {});
  return { source: `${sourceOf(shape)}.schema`, stored, tree: state.values };
}

function definitionOrSkip(source) {
  try {
    return definitionFrom(source);
  } catch {
    fc.pre(false);
  }
}

async function costOf({ source, stored = {}, post }, plan) {
  const definition = definitionOrSkip(source);
  let seen;
  const steps = await stepsOf(async () => (seen = await visit(definition, stored, plan, () => post)));
  // What is thrown is for `laws.test.ts` to judge.
  fc.pre(!seen.thrown);
  const bytes = Object.values(seen.sent).reduce((sum, text) => sum + text.length, 0);
  return { steps, bytes, calls: seen.calls, size: literal([stored, post]).length };
}

test.each(Object.entries(STRAINS))(
  'work stays in proportion for %s',
  async (_, strain) => {
    const { sizes, make, sender = 'script', slack = SLACK, costs = Object.keys(FREE) } = strain;
    const numRuns = strain.runs ?? Math.ceil(runs / 500);
    const property = fc.asyncProperty(forms, async ([given]) => {
      const plan = { ...given, sender, intent: given.intent === 'submit' ? 'submit' : 'check' };
      const [few, many] = sizes.map((size) => make(itemOf(plan), size));
      const small = await costOf(few, plan);
      const large = await costOf(many, plan);
      const allowed = (name) => Math.max(FREE[name], (slack * small[name] * large.size) / small.size);
      const facts = `${many.source}\n${plan.intent} ${plan.options}\n${literal({ small, large })}`;
      for (const name of costs) expect(large[name], `Too many ${name}: ${facts}`).toBeLessThan(allowed(name));
    });
    const { failed, errorInstance } = await fc.check(property, {
      seed,
      numRuns,
      endOnFailure: numRuns === 1
    });
    expect(failed, errorInstance?.message).toBe(false);
  },
  600_000
);
