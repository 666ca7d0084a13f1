import fc from 'fast-check';
import { order, record } from './order.js';

// Random steps are taken in the model first. Its outcome is what the live path and native posts must both reach.

const TEXTS = ['12', '34', '99', '012', ' 56 ', '1,000', 'ab', 'x', ''];

export const move = fc.record({
  kind: fc.constantFrom('type', 'type', 'type', 'type', 'tick', 'append', 'insert', 'remove', 'move'),
  picks: fc.array(fc.nat(999), { minLength: 3, maxLength: 3 })
});
export const moves = fc.array(move, { minLength: 1, maxLength: 14, size: 'max' });

const pick = (items, number) => items[number % items.length];
const valueAt = (values, path) => path.split('.').reduce((value, key) => value[key], values);

function textPaths({ pay, codes, lines }) {
  return [
    ...['name', 'slug', 'address.street', 'address.zip', 'pay.amount'],
    pay.kind === 'card' ? 'pay.number' : 'pay.vat',
    ...codes.map((_, index) => `codes.${index}`),
    ...lines.flatMap(({ parts }, index) => [
      `lines.${index}.count`,
      ...parts.map((_, part) => `lines.${index}.parts.${part}.name`)
    ])
  ];
}

/** What a random move means in a form with these values: a text to type, a box to click or a row operation. */
export function stepFor({ kind, picks: [first, second, third] }, values, texts = TEXTS) {
  if (kind === 'type') return { kind, path: pick(textPaths(values), first), text: pick(texts, second) };
  if (kind === 'tick') {
    const otherKind = ['pay.kind', values.pay.kind === 'card' ? 'invoice' : 'card'];
    const [path, value] = pick(
      [['rush', 'on'], ['colors', 'red'], ['colors', 'blue'], otherKind, otherKind],
      first
    );
    return { kind, path, value };
  }
  const path = pick(
    ['codes', 'lines', 'lines', ...values.lines.map((_, index) => `lines.${index}.parts`)],
    first
  );
  const { length } = valueAt(values, path);
  if (!length || kind === 'append') return { kind: 'append', path, from: 0, to: 0 };
  return { kind, path, from: second % length, to: third % length };
}

function take(form, { kind, path, text, value, from, to }) {
  const steps = path.split('.');
  const name = steps.pop();
  const update = (input) => form.update(form.refAt(steps.join('.')), { [name]: input });
  const current = valueAt(form.values, path);

  if (kind === 'type') return steps[0] === 'codes' ? form.update(form.refAt(path), text) : update(text);
  if (path === 'rush') return update(!current);
  if (path === 'colors')
    return update(['red', 'blue'].filter((color) => current.includes(color) !== (color === value)));
  if (kind === 'tick') return update(value);
  if (kind === 'remove') return form.remove(form.refAt(`${path}.${from}`));
  return form[kind](
    form.refAt(steps.join('.')),
    name,
    ...{ append: [], insert: [from], move: [from, to] }[kind]
  );
}

/** The steps that the moves stand for, and where they lead. */
export async function rehearse(randomMoves) {
  let form = order.new(record, { castPrivate: true });
  const steps = randomMoves.map((random) => {
    const step = stepFor(random, form.values);
    form = take(form, step);
    return step;
  });
  const { data, messages } = await form.validate();
  return { steps, outcome: { draft: form.values, data, errors: messages } };
}

/** The hook answers to these, and a user sees its suggestion before going on. */
export const feedsHook = ({ path }) => path === 'name' || path === 'slug';

export const controlFor = (page, { path, value }) =>
  [...page.querySelectorAll('input')].find(
    (input) => input.name === path && (!value || input.value === value)
  );
