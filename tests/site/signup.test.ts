import { describe, expect, test } from 'vitest';
import { signup } from '../../src/routes/signup/form.server.js';
import { slugify } from '../../src/routes/signup/slugify.js';

const plans = [
  { id: 1, name: 'Starter', price_usd: 0, max_users: 1 },
  { id: 2, name: 'Growth', price_usd: 1, max_users: 5 },
  { id: 3, name: 'Enterprise', price_usd: 9000, max_users: null }
];
const context = { isTaken: async (subdomain) => subdomain === 'demo' };

const complete = {
  company_name: 'ACME',
  subdomain: 'acme',
  plan_id: '2',
  owner: { name: 'Ann', email: 'ann@example.com', password: 'long enough' },
  terms: 'on'
};

const form = (params = {}) => signup.new({ plans, ...params }, { castPrivate: true, context });
const messages = async (params) => (await form({ ...complete, ...params }).validate()).messages;
const people = (count) =>
  Array.from({ length: count }, (_, i) => ({ name: 'Bo', email: `${i}@example.com` }));
const update = (before, params) => before.update(before.ref, params);

test('a complete form is valid, with its text cast', async () => {
  const { data } = await form(complete).validate();
  expect(data).toMatchObject({ plan_id: 2, terms: true, coworkers: [], categories: [] });
});

test('an empty form names everything that is missing', async () => {
  expect((await form().validate()).messages).toEqual({
    company_name: ['must be present'],
    subdomain: ['must be present'],
    plan_id: ['must be present'],
    'owner.name': ['must be present'],
    'owner.email': ['must be present'],
    'owner.password': ['must be present'],
    terms: ['must be accepted']
  });
});

describe('plans', () => {
  test('are not taken from the page', () => {
    expect(signup.new({ plans }).values.plans).toEqual([]);
    expect(update(form(), { plans: [] }).values.plans).toEqual(plans);
  });

  test('an unknown plan is refused', async () => {
    expect(await messages({ plan_id: '4' })).toEqual({ plan_id: ['is not an available plan'] });
  });

  test.each([
    [1, 0, undefined],
    [1, 1, ['the plan allows 1 user, including you']],
    [2, 4, undefined],
    [2, 5, ['the plan allows 5 users, including you']],
    [3, 50, undefined]
  ])('plan %i with %i coworkers gives %j', async (plan_id, count, coworkers) => {
    expect(await messages({ plan_id, coworkers: people(count) })).toEqual({ coworkers });
  });
});

describe('emails', () => {
  test('a duplicate is flagged on both sides, whatever its case', async () => {
    expect(await messages({ coworkers: [...people(1), { name: 'Cy', email: ' ANN@example.com' }] })).toEqual({
      'owner.email': ['must be unique'],
      'coworkers.1.email': ['must be unique']
    });
  });

  test('two blanks are not duplicates', async () => {
    expect(await messages({ coworkers: [{ name: 'Bo' }, { name: 'Cy', email: ' ' }] })).toEqual({
      'coworkers.0.email': ['must be present'],
      'coworkers.1.email': ['must be present']
    });
  });
});

describe('the subdomain', () => {
  test('follows the company name until it is edited', () => {
    const suggested = update(update(form(), { company_name: 'ACME' }), { company_name: 'ACME Corp.' });
    expect(suggested.values.subdomain).toBe('acme-corp');

    const edited = update(update(suggested, { subdomain: 'mine' }), { company_name: 'Other' });
    expect(edited.values.subdomain).toBe('mine');
  });

  test('is looked up in lower case', async () => {
    expect(await messages({ subdomain: ' Demo ' })).toEqual({ subdomain: ['is already taken'] });
  });

  test.each(['-a', 'a-', 'a b', 'a.b', 'ü'])('cannot be %j', async (subdomain) => {
    expect(Object.keys(await messages({ subdomain }))).toEqual(['subdomain']);
  });

  test.each([
    ['ACME Corp.', 'acme-corp'],
    [' Café & Straße ', 'cafe-strasse'],
    ['Ann’s', 'anns'],
    ['株式会社', ''],
    [`${'a'.repeat(62)} b`, 'a'.repeat(62)]
  ])('%j suggests %j', (name, slug) => {
    expect(slugify(name)).toBe(slug);
  });
});
