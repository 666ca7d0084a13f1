import { defineForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const signup = defineForm(
  z.object({
    name: z.string(),
    plan_id: z.int(),
    seats: z.int().default(1),
    terms: z.literal(true),
    plans: z.array(z.object({ id: z.int() })),
    address: z.object({ city: z.string(), country: z.string().default('DE') }).optional(),
    tags: z.array(z.string()),
    members: z.array(z.object({ id: z.int().optional(), email: z.email(), role: z.string().default('user') }))
  }),
  { private: ['plans', 'members.*.id'], keys: { members: 'id' } }
);

const members = ['a', 'b', 'c'].map((name, index) => ({ id: index + 1, email: `${name}@example.com` }));
const complete = { name: 'Acme', plan_id: 1, terms: true, plans: [{ id: 1 }], members };
const stored = () => signup.new(complete, { castPrivate: true });
const ids = (form) => form.values.members.map((member) => member.id);
const rowRefs = (form) => form.values.members.map((_, index) => form.refAt(`members.${index}`));

describe('a new form', () => {
  test('has every field, with defaults for absent keys and without unknown ones', () => {
    expect(signup.new({ plan_id: '1', other: 'x', members: [{ other: 'x' }] }).values).toStrictEqual({
      name: null,
      plan_id: 1,
      seats: 1,
      terms: false,
      plans: [],
      address: { city: null, country: null },
      tags: [],
      members: [{ id: null, email: null, role: 'user' }]
    });
  });

  test('has nothing dirty', () => {
    expect(stored().dirtyFields).toEqual({});
  });

  test('takes private values only with castPrivate', () => {
    expect([signup.new(complete).values.plans, ids(signup.new(complete))]).toEqual([[], [null, null, null]]);
    expect([stored().values.plans, ids(stored())]).toEqual([[{ id: 1 }], [1, 2, 3]]);
  });

  test('says what is missing', async () => {
    const form = signup.new();
    const presence = [{ code: 'presence', message: 'must be present' }];
    expect(await form.validate()).toStrictEqual({
      valid: false,
      errors: {
        [form.ref]: {
          name: presence,
          plan_id: presence,
          terms: [{ code: 'acceptance', message: 'must be accepted' }]
        }
      },
      messages: { name: ['must be present'], plan_id: ['must be present'], terms: ['must be accepted'] }
    });
  });

  test('gives the schema’s output and no refs when it is valid', async () => {
    expect(await stored().validate()).toStrictEqual({
      valid: true,
      data: { ...complete, seats: 1, tags: [], members: members.map((row) => ({ ...row, role: 'user' })) },
      errors: {},
      messages: {}
    });
  });

  test('keeps a private boolean null or absent', async () => {
    const schema = z.object({ a: z.boolean().nullable(), b: z.boolean().optional() });
    const form = defineForm(schema, { private: ['a', 'b'] }).new({ a: null }, { castPrivate: true });
    expect((await form.validate()).data).toStrictEqual({ a: null });
  });

  test('calls a function default for each form', () => {
    let count = 0;
    const counted = defineForm(z.object({ n: z.int().default(() => ++count) }));
    expect(counted.new().values.n + 1).toBe(counted.new().values.n);
  });

  test('holds fields named like members of every object', async () => {
    const names = ['constructor', 'toString', 'length', 'rows', 'ref', 'value', 'exact'];
    const odd = defineForm(z.object(Object.fromEntries(names.map((name) => [name, z.string()]))));
    expect(Object.keys((await odd.new().validate()).messages)).toEqual(names);
    const params = Object.fromEntries(names.map((name) => [name, name]));
    expect((await odd.new(params).validate()).data).toEqual(params);
  });
});

describe('an update', () => {
  test('leaves the earlier form and its params as they were', () => {
    const form = stored();
    expect([form.update(form.ref, { name: 'New' }).values.name, form.values.name]).toEqual(['New', 'Acme']);
    expect(() => (form.values.members[0].email = 'x')).toThrow(TypeError);
    expect(Object.isFrozen(members[0])).toBe(false);
  });

  test('applies the rest of a patch beside uncastable text, whose error stays', async () => {
    let form = stored();
    form = form.update(form.ref, { seats: 'many', name: 'New' }).update(form.ref, { plan_id: '2' });
    expect(form.values).toMatchObject({ seats: null, name: 'New', plan_id: 2 });
    expect((await form.validate()).errors).toEqual({
      [form.ref]: { seats: [{ code: 'cast', message: 'must be a whole number' }] }
    });
  });

  test('ignores private fields at every depth', () => {
    let form = stored();
    form = form.update(form.ref, { plans: [] }).update(form.refAt('members.0'), { id: 9 });
    form = form.update(form.refAt('plans.0'), { id: 9 }).append(form.ref, 'members', { id: 2 });
    expect([form.values.plans, ids(form)]).toEqual([[{ id: 1 }], [1, 2, 3, null]]);
  });

  test('cannot change the rows of a private list', () => {
    const form = stored();
    expect(() => form.append(form.ref, 'plans')).toThrow('is private');
    expect(() => form.remove(form.refAt('plans.0'))).toThrow('is private');
  });

  test('throws for an unknown ref, path, list or row', () => {
    const form = stored();
    const gone = form.refAt('members.0');
    expect(() => form.update('nope', {})).toThrow('"nope"');
    expect(() => form.remove(gone).update(gone, {})).toThrow('no object or row');
    expect(() => form.refAt('members.3')).toThrow('"members.3"');
    expect(() => form.append(form.ref, 'name')).toThrow('"name" is not a list');
    expect(() => form.move(form.ref, 'members', 0, 3)).toThrow('no row 3');
    expect(() => form.insert(form.ref, 'members', 5)).toThrow(RangeError);
    expect(() => form.remove(form.ref)).toThrow('Only a row or an optional object');
  });

  test('by setPrivate writes a private field only, and dirties nothing', () => {
    const form = stored().setPrivate(stored().refAt('members.1'), 'id', 20);
    expect([ids(form), form.dirtyFields]).toEqual([[1, 20, 3], {}]);
    expect(() => form.setPrivate(form.ref, 'name', 'x')).toThrow('not a private field');
  });
});

describe('rows', () => {
  test('keep their refs and private values through every operation', () => {
    let form = stored();
    const [a, b, c] = rowRefs(form);
    form = form.update(b, { email: 'x' }).move(form.ref, 'members', 0, 2);
    expect([rowRefs(form), ids(form)]).toEqual([
      [b, c, a],
      [2, 3, 1]
    ]);
    form = form.prepend(form.ref, 'members').insert(form.ref, 'members', 2, { email: 'new' }).remove(c);
    expect(ids(form)).toEqual([null, 2, null, 1]);
    expect(rowRefs(form)).toEqual([expect.any(String), b, expect.any(String), a]);
    expect(form.values.members[2]).toEqual({ id: null, email: 'new', role: 'user' });
  });

  test('never get the ref of a removed row', () => {
    let form = stored().append(stored().ref, 'members');
    const removed = form.refAt('members.3');
    form = form.remove(removed).append(form.ref, 'members');
    expect(rowRefs(form)).not.toContain(removed);
  });

  test('take their errors and dirtiness along', async () => {
    const ref = stored().refAt('members.0');
    const form = stored().update(ref, { email: 'x' }).move(stored().ref, 'members', 0, 2);
    const { errors, messages } = await form.validate();
    expect([Object.keys(errors), Object.keys(messages)]).toEqual([[ref], ['members.2.email']]);
    expect([form.isDirty('members.0.email'), form.isDirty('members.2.email')]).toEqual([false, true]);
  });

  test('may have keys with dots and percent signs', () => {
    const keyed = defineForm(z.object({ rows: z.array(z.object({ id: z.string() })) }), {
      keys: { rows: 'id' }
    });
    const form = keyed.new({ rows: [{ id: 'a.b' }, { id: 'a%2Eb' }, { id: '0' }] });
    expect(form.remove(form.refAt('rows.1')).values.rows).toEqual([{ id: 'a.b' }, { id: '0' }]);
  });

  test('may be scalars', () => {
    let form = signup.new({ tags: ['a', 'b'] });
    const b = form.refAt('tags.1');
    form = form.prepend(form.ref, 'tags', 'z').update(b, 'B').remove(form.refAt('tags.0'));
    expect(form.values.tags).toEqual(['z', 'B']);
  });

  test('of an optional object: remove empties it', async () => {
    const form = signup.new({ ...complete, address: { city: 'Bonn' } });
    expect((await form.validate()).data.address).toEqual({ city: 'Bonn', country: 'DE' });
    expect((await form.remove(form.refAt('address')).validate()).data).not.toHaveProperty('address');
  });
});

describe('dirtiness', () => {
  test('stays when a field is changed back, and covers its ancestors', () => {
    const ref = stored().refAt('members.1');
    const form = stored().update(ref, { email: 'x' }).update(ref, { email: 'b@example.com' });
    expect(form.dirtyFields).toEqual({ [form.ref]: ['members'], [ref]: ['email'] });
    expect(['', 'members', 'members.1', 'members.0'].map((path) => form.isDirty(path))).toEqual([
      true,
      true,
      true,
      false
    ]);
  });

  test('does not come from the same value again', () => {
    expect(stored().update(stored().ref, { name: 'Acme', plan_id: '1' }).dirtyFields).toEqual({});
  });

  test('of a list comes from a row operation, and leaves the cells alone', () => {
    const form = stored();
    const { ref } = form;
    for (const changed of [
      form.append(ref, 'members', { email: 'x' }),
      form.move(ref, 'members', 0, 1),
      form.remove(form.refAt('members.0'))
    ]) {
      expect(changed.dirtyFields).toEqual({ [ref]: ['members'] });
    }
  });

  test('can be set and cleared for all public fields', () => {
    const form = stored().makeDirty();
    expect(['name', 'members.2.email', 'plans'].map((path) => form.isDirty(path))).toEqual([
      true,
      true,
      false
    ]);
    expect([form.makePristine().dirtyFields, form.makePristine().values]).toEqual([{}, form.values]);
  });
});
