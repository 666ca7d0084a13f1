import { defineForm } from 'sveltekit-live-form/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

const messagesOf = async (form) => (await form.validate()).messages;

describe('a rule', () => {
  const schema = z.object({
    other: z.string(),
    size: z
      .string()
      .min(2)
      .transform((text) => text.length)
      .optional(),
    lines: z.array(z.object({ price: z.int(), parts: z.array(z.object({ name: z.string() })) }))
  });
  const withRules = (rules, params, options) => defineForm(schema, { rules }).new(params, options);

  test('gets its parsed value however unfinished the rest is, also a blank optional one', async () => {
    const size = vi.fn();
    for (const text of ['abc', '', 'a']) await withRules({ size }, { size: text }).validate();
    expect(size.mock.calls.map(([value]) => value)).toEqual([3, undefined]);
  });

  test('does not run for a missing or uncastable value', async () => {
    const rule = vi.fn();
    await withRules({ other: rule, 'lines.*.price': rule }, { lines: [{ price: 'x' }] }).validate();
    expect(rule).not.toHaveBeenCalled();
  });

  test('on an object, a list or the form always runs, gets the draft and has a slot of its own', async () => {
    const show = (draft) => JSON.stringify(draft);
    const form = withRules(
      { '': () => 'form', lines: show, 'lines.*': show },
      { other: 'a', lines: [{ price: 'x' }] }
    );
    const { messages, errors } = await form.validate();
    expect(messages).toEqual({
      '': ['form'],
      lines: ['[{"price":null,"parts":[]}]'],
      'lines.0': ['{"price":null,"parts":[]}'],
      'lines.0.price': ['must be a whole number']
    });
    expect(errors[form.ref]).toMatchObject({ '': [{ code: 'rule' }], lines: [{ code: 'rule' }] });
  });

  test('may say several things, later, or with a template', async () => {
    const seats = (count) => ({ text: '{count} seat', plural: '{count} seats', values: { count } });
    const form = withRules({ other: async () => ['{a}', seats(1), seats(2)] }, { other: 'a' });
    expect(await messagesOf(form)).toEqual({ other: ['{a}', '1 seat', '2 seats'] });
  });

  test('sees where it stands', async () => {
    const rule = vi.fn();
    const lines = [{ price: 1 }, { price: 2, parts: [{}, {}, { name: 'a' }] }];
    const form = withRules({ 'lines.*.parts.*.name': rule }, { lines }, { context: 'db' });
    await form.validate();
    const { root, parent, ancestors, index, ref, context, submitting } = rule.mock.calls[0][1];
    expect({ root, parent, ancestors, index, ref, context, submitting }).toEqual({
      root: form.values,
      parent: { name: 'a' },
      ancestors: [{ name: 'a' }, form.values.lines[1], form.values],
      index: 2,
      ref: form.refAt('lines.1.parts.2'),
      context: 'db',
      submitting: false
    });
  });

  test('flags many rows in one pass', async () => {
    const lines = (rows, { addError }) => rows.forEach((_, index) => addError(`lines.${index}.price`, 'no'));
    const form = withRules({ lines }, { other: 'a', lines: [{ price: 1 }, { price: 1 }] });
    expect(await messagesOf(form)).toEqual({ 'lines.0.price': ['no'], 'lines.1.price': ['no'] });
  });

  test('that throws, flags a stray path or returns no message never counts as valid', async () => {
    const run = (other) => withRules({ other }, { other: 'a' }).validate();
    await expect(run(() => Promise.reject(new Error('down')))).rejects.toThrow('down');
    await expect(run((_, { addError }) => addError('nope', 'x'))).rejects.toThrow('"nope"');
    await expect(run(() => true)).rejects.toThrow('"other" must be a message');
  });
});

describe('refinements and transforms', () => {
  test('run once each, and the draft keeps the input', async () => {
    const refine = vi.fn(async () => true);
    const double = vi.fn(async (value) => value * 2);
    const wrap = vi.fn((rows) => ({ rows }));
    const row = z.object({ n: z.int().refine(refine).transform(double) }).refine(refine);
    const form = defineForm(
      z.object({ list: z.array(row).refine(refine).transform(wrap) }).refine(refine)
    ).new({ list: [{ n: '2' }] });
    expect((await form.validate()).data).toEqual({ list: { rows: [{ n: 4 }] } });
    expect([refine, double, wrap].map(({ mock }) => mock.calls.length)).toEqual([4, 1, 1]);
    expect(form.values).toEqual({ list: [{ n: 2 }] });
  });

  const passwords = defineForm(
    z
      .object({ password: z.string().min(3), again: z.string() })
      .refine(({ password, again }) => password === again, { path: ['again'], error: 'differs' })
  );

  test('of an object put their message at their path, beside a sibling’s failed check', async () => {
    expect(await messagesOf(passwords.new({ password: 'a', again: 'b' }))).toEqual({
      password: ['must be at least 3 characters'],
      again: ['differs']
    });
  });

  test('of an object wait for its missing fields, as in zod', async () => {
    expect(await messagesOf(passwords.new({ again: 'b' }))).toEqual({ password: ['must be present'] });
  });

  test('of a list count its rows while those are unfinished, and can flag a row', async () => {
    const list = z
      .array(z.int())
      .max(1)
      .superRefine((_, issues) => issues.addIssue({ code: 'custom', path: [1], message: 'twice' }));
    const definition = defineForm(z.object({ list }));
    const tooMany = { list: ['must have at most 1 item'] };
    expect(await messagesOf(definition.new({ list: [1, ''] }))).toEqual({
      ...tooMany,
      'list.1': ['must be present']
    });
    expect(await messagesOf(definition.new({ list: [1, 1] }))).toEqual({ ...tooMany, 'list.1': ['twice'] });
  });

  test('that throw never count as valid', async () => {
    const broken = z.string().refine(() => Promise.reject(new Error('down')));
    await expect(
      defineForm(z.object({ a: broken, b: broken }))
        .new({ a: 'a', b: 'b' })
        .validate()
    ).rejects.toThrow('down');
  });
});

describe('a computed field', () => {
  const line = defineForm(z.object({ price: z.int(), count: z.int(), sum: z.int() }), {
    computed: { sum: ({ parent }) => (parent.price ?? 0) * (parent.count ?? 0) }
  });
  const order = defineForm(z.object({ total: z.int().max(100), lines: z.array(line.schema) }), {
    computed: { total: ({ root }) => root.lines.reduce((total, { sum }) => total + sum, 0) }
  });

  test('follows every change, the deepest first, and is never taken from params', async () => {
    let form = order.new({ total: 1, lines: [{ price: 2, count: 3, sum: 1 }] }, { castPrivate: true });
    expect(form.values.total).toBe(6);
    form = form.append(form.ref, 'lines', { price: 5, count: 1 }).update(form.ref, { total: 0 });
    expect([(await form.validate()).data.total, form.isDirty('total')]).toEqual([11, false]);
  });

  test('is checked by its schema', async () => {
    expect(await messagesOf(order.new({ lines: [{ price: 101, count: 1 }] }))).toEqual({
      total: ['must be at most 100']
    });
  });
});

describe('afterUpdate', () => {
  const schema = z.object({ name: z.string(), slug: z.string(), size: z.int(), id: z.int().optional() });
  const suggest = (_, after) => ({ slug: after.values.name?.toLowerCase(), size: '3', id: 5 });
  const start = (afterUpdate) => defineForm(schema, { private: ['id'], afterUpdate }).new({ name: 'A' });

  test('gets both forms and the changed paths, once', () => {
    const hook = vi.fn(suggest);
    const form = start(hook);
    form.update(form.ref, { name: 'B' }).update(form.ref, { name: 'B' });
    const calls = hook.mock.calls.map(([before, after, changed]) => [
      before.values.name,
      before.isDirty('name'),
      after.values.name,
      after.isDirty('name'),
      changed
    ]);
    expect(calls).toEqual([['A', false, 'B', true, ['name']]]);
  });

  test('sets public fields without making them dirty', () => {
    const form = start(suggest).update(start().ref, { name: 'B' });
    expect([form.values, form.dirtyFields]).toEqual([
      { name: 'B', slug: 'b', size: 3, id: null },
      { [form.ref]: ['name'] }
    ]);
  });

  test('never overwrites what the same update changed', () => {
    expect(start(suggest).update(start().ref, { name: 'B', slug: 'mine' }).values.slug).toBe('mine');
  });

  test('must be synchronous and name real fields', () => {
    expect(() => start(async () => ({})).update(start().ref, { name: 'B' })).toThrow('synchronous');
    expect(() => start(() => ({ nope: 1 })).update(start().ref, { name: 'B' })).toThrow('"nope"');
  });
});

test('a rule that waits for a submit can be test-driven', async () => {
  const form = defineForm(z.object({ code: z.string() }), {
    rules: { code: (_, { submitting }) => (submitting ? 'is used up' : undefined) }
  }).new({ code: 'A' });
  expect((await form.validate()).messages).toEqual({});
  expect((await form.validate({ submitting: true })).messages).toEqual({ code: ['is used up'] });
});

test('a hook that patches many rows leaves the earlier form as it was', () => {
  const form = defineForm(z.object({ unit: z.string(), rows: z.array(z.object({ unit: z.string() })) }), {
    afterUpdate: (_, { values }) =>
      Object.fromEntries(values.rows.map((_, i) => [`rows.${i}.unit`, values.unit]))
  }).new({ rows: [{ unit: 'g' }, { unit: 'g' }, { unit: 'g' }] });
  const kilos = form.update(form.ref, { unit: 'kg' });
  const tonnes = kilos.update(form.ref, { unit: 't' });
  const units = ({ values }) => values.rows.map(({ unit }) => unit).join();
  expect([form, kilos, tonnes].map(units)).toEqual(['g,g,g', 'kg,kg,kg', 't,t,t']);
});
