import { joinPath } from '../../../src/lib/wire/path.js';
import { holds, partsOf } from '../model/walk.js';
import { cellsIn } from '../model/typing.js';
import { literal } from '../model/values.js';
import { isBanned } from '../visit/callbacks.js';

/** What a hook logs is left to the law of secrets. */
const withoutLog = (data) => literal({ ...data, log: undefined });

function ruledIn(shape, value, path = '') {
  const beneath = partsOf(shape, value).flatMap(({ step, shape: part }) =>
    ruledIn(part, value[step], joinPath(path, step))
  );
  return shape.rules.length && value != null ? [{ shape, value, path }, ...beneath] : beneath;
}

/** `submit` gets what zod gives for what was typed, which keeps what nobody edited. */
export function* saving({ plan, shape, page, seen, meaning, expected }) {
  if (seen.data && plan.intent !== 'submit') yield `a ${plan.intent} was submitted`;
  if (seen.press?.hasSaved) yield 'a button saved';
  if (!expected || seen.thrown) return;
  const pressed = seen.press && [seen.pressedData, seen.data].map((data) => data && withoutLog(data));
  if (pressed && pressed[0] !== pressed[1] && !seen.reply?.clashes)
    yield `a button got other data than submit\n    ${pressed.join('\n    ')}`;
  if (seen.refusal) return yield `an honest post was refused\n    ${seen.refusal}`;
  if (plan.intent === 'draft')
    return seen.draft || (yield `a draft was not saved\n    ${literal(seen.reply)}`);

  const passesSchema = expected.success && !meaning.isRefused;
  const isValid = passesSchema && !ruledIn(shape, expected.data).some(({ value }) => isBanned(value));
  // A rule may also have objected to a value that zod then drops.
  const mayBeBanned =
    holds(shape, ({ rules }) => rules.length) &&
    cellsIn(page).some(({ value }) => /^(13|admin)$/i.test(value));
  const hasErrors = Object.keys(seen.reply.errors).length > 0;
  const isTurnedDown = plan.intent === 'check' ? hasErrors : !seen.data;

  if (isValid && isTurnedDown && !mayBeBanned) {
    yield `a valid form was turned down\n    ${literal({ ...seen.reply.errors, ...seen.reply.clashes })}`;
  } else if (seen.data && !passesSchema) {
    yield `an invalid form was saved\n    got ${literal(seen.data)}`;
  } else if (seen.data && withoutLog(seen.data) !== withoutLog(expected.data)) {
    yield `submit got other data than zod gives\n    got ${literal(seen.data)}\n    zod ${literal(expected.data)}`;
  }
}

/** Every rule has passed on what `submit` gets, whatever was posted. */
export function* ruling({ shape: root, seen }) {
  for (const { shape, value, path } of seen.data ? ruledIn(root, seen.data) : []) {
    const asked = (id) => seen.ruled.has(shape.scalar ? `${id} ${literal(value)}` : id);
    // What `.catch()` gives in place of an object was never typed.
    const mayBeUnasked = shape.isForgiven || (!shape.scalar && shape.wraps.includes('catch'));
    if (isBanned(value)) yield `a value was saved against its rule\n    ${path} is ${literal(value)}`;
    else if (!mayBeUnasked && !shape.rules.every(asked)) {
      yield `a value was saved without its rule\n    ${path} is ${literal(value)}`;
    }
  }
}
