// One case from its plan to its faults.

import { LAWS } from './laws/index.js';
import { meaningOf } from './model/meaning.js';
import { shapeOf } from './model/shapes.js';
import { sourceOf } from './model/source.js';
import { storeOf } from './model/stores.js';
import { edited } from './model/typing.js';
import { literal } from './model/values.js';
import { definitionFrom, schemaFrom } from './visit/callbacks.js';
import { forge } from './visit/forgeries.js';
import { placesIn, postOf } from './visit/posts.js';
import { watchingRejections } from './visit/rejections.js';
import { visit } from './visit/visit.js';

/** zod throws where the two sides of an intersection give different values. */
const parsed = (schema, value) => schema.safeParseAsync(value).catch(() => ({ success: false }));

/** A refusal names a field or an option. A crash is one of JavaScript's own errors. */
const isClear = (error) =>
  error instanceof Error &&
  !/Cannot read prop|is not (a function|iterable|defined)|call stack/.test(error.message) &&
  /["`].*["`]/.test(error.message);

/** The trial has an `outcome` for the tally, and its `faults`, each as `{ law, message }`. */
export async function tryPlan(plan) {
  const { salt } = plan;
  const shape = shapeOf(plan.root, { isPublic: plan.sender === 'link' });
  const source = sourceOf(shape);
  const trial = {
    plan,
    shape,
    source,
    stored: storeOf(shape, { salt }),
    twin: storeOf(shape, { salt, twin: true }),
    faults: []
  };

  const schema = schemaFrom(source);
  trial.parsedStore = await parsed(schema, trial.stored);
  if (!trial.parsedStore.success) return { ...trial, outcome: 'invalid store' };
  if (literal(trial.twin) === literal(trial.stored) || !(await parsed(schema, trial.twin)).success) {
    trial.twin = undefined;
  }

  let definition;
  try {
    definition = definitionFrom(source);
  } catch (error) {
    if (isClear(error)) return { ...trial, outcome: 'refused definition', reason: error.message };
    return {
      ...trial,
      outcome: 'thrown',
      faults: [{ law: 'survival', message: `defineForm threw ${error}` }]
    };
  }

  const page = edited(shape, trial.stored, salt);
  const write = (loaded) => forge(postOf(page, plan, loaded), plan, placesIn(page));
  const visits = await watchingRejections(async () => {
    const seen = await visit(definition, trial.stored, plan, write);
    return { seen, twinSeen: trial.twin && (await visit(definition, trial.twin, plan, () => seen.post)) };
  });
  const { thrown, stage } = visits.seen;
  // Some mistakes in a definition show only with a stored record, or on its first use.
  if (stage === 'the first load' && isClear(thrown) && /defineForm|serveQuery/.test(thrown.message)) {
    return { ...trial, outcome: 'refused definition', reason: thrown.message };
  }

  Object.assign(trial, visits, { page, meaning: meaningOf(page, plan) });
  if (!trial.meaning.doubt) trial.expected = await parsed(schema, trial.meaning.input);
  for (const [law, faultsIn] of Object.entries(LAWS)) {
    for (const message of faultsIn(trial)) trial.faults.push({ law, message });
  }
  return { ...trial, outcome: outcomeOf(trial.seen) };
}

function outcomeOf({ thrown, refusal, data, draft }) {
  if (thrown) return 'thrown';
  if (refusal) return 'refused post';
  if (data) return 'saved';
  return draft ? 'draft saved' : 'answered';
}

/** A trial as a person would repeat it. */
export function report({ plan, source, stored, twin, seen, faults }) {
  const { state, entries = [] } = seen?.post ?? {};
  const how = [plan.sender, plan.intent, ...plan.options, ...plan.forgeries].join(', ');
  return [
    ...faults.map(({ law, message }) => `${law}: ${message}`),
    `  form:    ${source}`,
    `  stored:  ${literal(stored)}`,
    twin && `  twin:    ${literal(twin)}`,
    `  how:     ${how}`,
    state && `  $state:  ${JSON.stringify(state)}`,
    entries.length && `  entries: ${literal(entries)}`
  ]
    .filter(Boolean)
    .join('\n');
}
