import { defineForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const messagesOf = async (form) => (await form.validate()).messages;

describe('an embedded definition', () => {
  const person = defineForm(z.object({ name: z.string(), admin: z.boolean() }), {
    private: ['admin'],
    rules: { name: (name, { addError }) => void (name === 'root' && addError('name', 'is reserved')) }
  });
  const wrappings = {
    plain: person.schema,
    optional: person.schema.optional(),
    refined: person.schema.refine(() => true),
    extended: person.schema.extend({ age: z.int().optional() }),
    partial: person.schema.partial(),
    picked: person.schema.pick({ name: true, admin: true }),
    strict: person.schema.strict(),
    described: person.schema.describe('Someone').meta({ title: 'Person' }),
    transformed: person.schema.transform((value) => value),
    lazy: z.lazy(() => person.schema),
    redefined: defineForm(person.schema).schema
  };

  test.each(Object.entries(wrappings))('brings its options along when %s', async (_, schema) => {
    const params = { name: 'root', admin: true };
    const form = defineForm(z.object({ owner: schema, others: z.array(schema) })).new({
      owner: params,
      others: [params]
    });
    expect([form.values.owner.admin, form.values.others[0].admin]).not.toContain(true);
    expect(await messagesOf(form)).toEqual({
      'owner.name': ['is reserved'],
      'others.0.name': ['is reserved']
    });
  });

  test('leaves the schema that it was given without options', () => {
    const schema = z.object({ admin: z.boolean() });
    defineForm(schema, { private: ['admin'] });
    expect(defineForm(z.object({ a: schema })).new({ a: { admin: true } }).values.a.admin).toBe(true);
  });

  test('can read its parent', async () => {
    const item = defineForm(z.object({ price: z.int() }), {
      rules: {
        price(_, { ancestors: [, budget], index }) {
          const total = budget.line_items.slice(0, index + 1).reduce((sum, { price }) => sum + price, 0);
          return total > budget.max ? `exceeds max budget of ${budget.max}` : undefined;
        }
      }
    });
    const budget = defineForm(z.object({ max: z.int(), line_items: z.array(item.schema) }));
    expect(await messagesOf(budget.new({ max: 12, line_items: [{ price: 1 }, { price: 9000 }] }))).toEqual({
      'line_items.1.price': ['exceeds max budget of 12']
    });
  });

  test('runs its hook before its parent’s, with its own paths', () => {
    const calls = [];
    const row = defineForm(z.object({ name: z.string(), slug: z.string() }), {
      afterUpdate(before, after, changed) {
        calls.push([before.values.name, changed]);
        return { slug: after.values.name?.toLowerCase() };
      }
    });
    const list = defineForm(z.object({ last: z.string(), rows: z.array(row.schema) }), {
      afterUpdate(_, after, changed) {
        calls.push(changed);
        return { last: after.values.rows.at(-1).slug };
      }
    });
    let form = list.new({ rows: [{ name: 'A' }, { name: 'B' }] });
    form = form.update(form.refAt('rows.1'), { name: 'C' });
    expect(form.values.last).toBe('c');
    expect(form.append(form.ref, 'rows', { name: 'D' }).values.last).toBe('d');
    expect(calls).toEqual([['B', ['name']], ['rows.1.name'], [null, ['name']], ['rows', 'rows.2.name']]);
  });
});

describe('a discriminated union', () => {
  const card = z.object({ kind: z.literal('card'), number: z.string().length(4), amount: z.int() });
  const invoice = z.object({ kind: z.literal('invoice'), vat: z.string(), amount: z.string() });
  const checkout = defineForm(z.object({ pay: z.discriminatedUnion('kind', [card, invoice]) }), {
    rules: { 'pay.vat': (vat) => (vat === 'bad' ? 'is unknown' : undefined) }
  });
  const typed = { number: '1234', vat: 'bad', amount: '07' };

  test('casts and checks the chosen branch only', async () => {
    const { data } = await checkout.new({ pay: { kind: 'card', ...typed } }).validate();
    expect(data).toEqual({ pay: { kind: 'card', number: '1234', amount: 7 } });
  });

  test('keeps what was typed under another branch', async () => {
    let form = checkout.new({ pay: { kind: 'card', ...typed } });
    const ref = form.refAt('pay');
    form = form.update(ref, { kind: 'invoice' });
    expect(form.values.pay).toEqual({ kind: 'invoice', vat: 'bad', amount: '07' });
    expect(await messagesOf(form)).toEqual({ 'pay.vat': ['is unknown'] });
    expect(form.update(ref, { kind: 'card' }).values.pay).toEqual({
      kind: 'card',
      number: '1234',
      amount: 7
    });
  });

  test('flags only the tag when that is blank or unknown', async () => {
    expect(await messagesOf(checkout.new())).toEqual({ 'pay.kind': ['must be present'] });
    expect(await messagesOf(checkout.new({ pay: { kind: 'cash' } }))).toEqual({
      'pay.kind': ['must be one of the options']
    });
  });

  test('may be nested, and may be the whole form', async () => {
    const byPost = z.object({ kind: z.literal('invoice'), via: z.literal('post'), street: z.string() });
    const byMail = z.object({ kind: z.literal('invoice'), via: z.literal('mail'), email: z.email() });
    const nested = defineForm(
      z.discriminatedUnion('kind', [card, z.discriminatedUnion('via', [byPost, byMail])])
    );
    expect(await messagesOf(nested.new({ kind: 'invoice' }))).toEqual({ via: ['must be present'] });
    expect(await messagesOf(nested.new({ kind: 'invoice', via: 'mail' }))).toEqual({
      email: ['must be present']
    });
    const params = { kind: 'invoice', via: 'post', street: 'High St' };
    expect((await nested.new({ ...params, email: 'x' }).validate()).data).toEqual(params);
  });

  test('may have a checkbox for its tag, and refinements on a branch', async () => {
    const gift = z
      .object({ gift: z.literal(true), to: z.string() })
      .refine(({ to }) => to !== 'me', 'is no gift');
    const order = defineForm(z.discriminatedUnion('gift', [gift, z.object({ gift: z.literal(false) })]));
    expect((await order.new({ to: 'me' }).validate()).data).toEqual({ gift: false });
    expect(await messagesOf(order.new({ gift: 'on', to: 'me' }))).toEqual({ '': ['is no gift'] });
  });

  test('starts on the branch whose tag has a default, and is absent where optional and blank', async () => {
    const usual = card.extend({ kind: z.literal('card').default('card') });
    const union = z.discriminatedUnion('kind', [invoice, usual]);
    const form = defineForm(z.object({ pay: union, refund: union.optional() })).new();
    expect(Object.keys(await messagesOf(form))).toEqual(['pay.amount', 'pay.number']);
  });

  test('keeps the options of an embedded branch, also those of its tag', async () => {
    const guarded = defineForm(card, { private: ['amount'], rules: { kind: () => 'is closed' } });
    const form = defineForm(z.discriminatedUnion('kind', [invoice, guarded.schema])).new({
      kind: 'invoice',
      ...typed
    });
    expect(await messagesOf(form)).toEqual({});
    expect(await messagesOf(form.update(form.ref, { kind: 'card' }))).toEqual({
      kind: ['is closed'],
      amount: ['must be present']
    });
  });
});

describe('a recursive schema', () => {
  const params = { name: 'bad', children: [{ name: 'a', children: [{ name: 'bad' }, {}] }] };
  const rules = { name: (name) => (name === 'bad' ? 'is bad' : undefined) };
  const missing = { 'children.0.children.1.name': ['must be present'] };

  test('is checked at every depth, and its options apply where they point', async () => {
    const node = z.object({
      name: z.string(),
      get children() {
        return z.array(node);
      }
    });
    expect(await messagesOf(defineForm(node, { rules }).new(params))).toEqual({
      ...missing,
      name: ['is bad']
    });
  });

  test('repeats its options when it embeds itself', async () => {
    const tree = defineForm(
      z.object({
        name: z.string(),
        get children() {
          return z.array(tree.schema);
        }
      }),
      { rules }
    );
    const lazy = defineForm(z.object({ name: z.string(), children: z.lazy(() => z.array(lazy.schema)) }), {
      rules
    });
    for (const definition of [tree, lazy]) {
      expect(await messagesOf(definition.new(params))).toEqual({
        ...missing,
        name: ['is bad'],
        'children.0.children.0.name': ['is bad']
      });
    }
  });

  test('makes an optional link only when it is needed', async () => {
    const link = z.object({
      n: z.int(),
      get next() {
        return link.optional();
      }
    });
    let form = defineForm(link).new({ n: 1 });
    expect((await form.validate()).data).toEqual({ n: 1 });
    form = form.update(form.refAt('next'), { n: '2' });
    expect((await form.validate()).data).toEqual({ n: 1, next: { n: 2 } });
    expect((await form.remove(form.refAt('next')).validate()).data).toEqual({ n: 1 });
  });

  test('may go through a union', async () => {
    const leaf = z.object({ kind: z.literal('leaf'), n: z.int() });
    const not = z.object({
      kind: z.literal('not'),
      get of() {
        return term;
      }
    });
    const all = z.object({
      kind: z.literal('all'),
      get terms() {
        return z.array(term);
      }
    });
    const term = z.discriminatedUnion('kind', [leaf, not, all]);
    const filter = defineForm(z.object({ term }));
    const data = { term: { kind: 'all', terms: [{ kind: 'not', of: { kind: 'leaf', n: 1 } }] } };
    expect((await filter.new(data).validate()).data).toEqual(data);
    expect(await messagesOf(filter.new({ term: { kind: 'not' } }))).toEqual({
      'term.of.kind': ['must be present']
    });
  });
});
