import { joinPath } from '../../../src/lib/wire/path.js';
import { holds, partsOf } from '../model/walk.js';
import { literal } from '../model/values.js';

const isForged = (value) => /forged|666/.test(literal(value));

/** A list that is not stored is `[]`, with or without a post. */
const withBlanksAlike = (value) =>
  literal(value ?? null)
    .replace(/\[\]/g, 'null')
    .replace(/\w+: null(, )?/g, '')
    .replace(/,? +\}/g, '}');

/** No post changes a private value. */
export function* privacy({ shape, seen, parsedStore }) {
  if (seen.data) yield* changes(shape, seen.data, { value: parsedStore.data }, '');
  if (seen.draft) yield* changes(shape, seen.draft, undefined, 'draft');
}

/** `stored` is what zod gives for the same place in the store, if there is no doubt which place that is. */
function* changes(shape, value, stored, path) {
  if (shape.isPrivate || shape.isComputed) {
    const isChanged =
      stored &&
      !holds(shape, ({ isComputed }) => isComputed) &&
      withBlanksAlike(value) !== withBlanksAlike(stored.value);
    if (isChanged || isForged(value)) yield `a private value changed\n    ${path} is ${literal(value)}`;
    return;
  }
  // What `.catch()` gives in place of an object is the app's own.
  const before = shape.wraps.includes('catch') ? undefined : stored?.value;
  const storedParts = partsOf(shape, before);
  for (const { step, shape: part } of partsOf(shape, value)) {
    const storedStep = shape.kind === 'list' ? storedRow(shape, value[step], before) : step;
    const isStored = storedParts.some((each) => each.step === storedStep && each.shape === part);
    yield* changes(
      part,
      value[step],
      isStored ? { value: before[storedStep] } : undefined,
      joinPath(path, step)
    );
  }
}

/** A public key may be typed into a new row, which gets no private value by it. */
function storedRow({ keys }, row, rows) {
  return keys === 'id' && row?.id ? `${rows?.findIndex((each) => each?.id === row.id)}` : undefined;
}
