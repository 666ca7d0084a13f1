import { expect, test } from 'vitest';
import { budget } from '../../src/routes/budget/form.server.js';
import { checkout } from '../../src/routes/checkout/form.server.js';
import { contact } from '../../src/routes/contacts/form.server.js';
import { product, search } from '../../src/routes/inventory/form.server.js';
import { profile } from '../../src/routes/profile/form.server.js';
import { signup } from '../../src/routes/signup/form.server.js';
import { builder } from '../../src/routes/surveys/form.server.js';

const context = { isTaken: async () => false, today: '2030-03-04' };
const messages = async (definition, params) =>
  (await definition.new(params, { context }).validate()).messages;

// Each is well formed but for its length, and has as many parts as a pattern could be made to remember.
const text = `${'a-'.repeat(1_950_000)}a`;
const email = `a@${'a.'.repeat(1_950_000)}com`;
const person = { name: text, email };

/** The paths of all that is text in `value`. */
const paths = (value, path = []) =>
  typeof value === 'string'
    ? [path.join('.')]
    : Object.entries(value).flatMap(([key, inner]) => paths(inner, [...path, key]));

test.each([
  [
    'signup',
    signup,
    {
      company_name: text,
      subdomain: text,
      note: text,
      owner: { ...person, password: text },
      coworkers: [person]
    }
  ],
  ['budget', budget, { line_items: [{ name: text }] }],
  ['profile', profile, { ...person, address: { street: text, city: text }, skills: [{ name: text }] }],
  ['contact', contact, { first_name: text, last_name: text, email, phone: text, company: text }],
  ['product', product, { name: text }],
  ['search', search, { q: text }],
  ['checkout', checkout, { contact: person, delivery: { street: text, postal_code: text, city: text } }]
])('in %s, 4 MB of text in any field gets a message', async (_name, definition, params) => {
  const found = await messages(definition, params);
  for (const path of paths(params))
    expect(found[path]?.[0], path).toMatch(/^must be at most [\d,]+ characters$/);
});

test.each(
  [
    ['card', 'card_number', `4242424242424242${' -'.repeat(1_950_000)}`],
    ['invoice', 'company_name', text],
    ['invoice', 'vat_number', text]
  ].map(([method, name, value]) => ({ method, name, value }))
)('a payment of 4 MB in $name gets a message', async ({ method, name, value }) => {
  const found = await messages(checkout, { payment: { method, [name]: value } });
  expect(found[`payment.${name}`]).toEqual(['must be at most 100 characters']);
});

test.each([
  ['coworkers', 501, signup, {}],
  ['categories', 7, signup, 'media'],
  ['line_items', 1001, budget, {}],
  ['channels', 4, product, 'web'],
  ['questions', 21, builder, {}],
  ['skills', 21, profile, {}]
])('%s cannot have %i rows', async (list, length, definition, row) => {
  const found = await messages(definition, { [list]: Array.from({ length }, () => row) });
  expect(found[list]?.[0]).toMatch(/at most/);
});

test('every part of a survey that a visitor builds is bounded', async () => {
  const choices = Array.from({ length: 11 }, () => text);
  const found = await messages(builder, {
    title: text,
    questions: [{ type: 'one', title: text, hint: text, choices }]
  });
  for (const path of [
    'title',
    ...['title', 'hint', 'choices', 'choices.0'].map((name) => `questions.0.${name}`)
  ])
    expect(found[path]?.[0], path).toMatch(/at most/);
});
