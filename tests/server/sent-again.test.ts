import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { eventFor, plain, post, scripted2 } from './requests.js';

const native = (state, controls) =>
  plain({ $state: JSON.stringify({ v: 3, page: { controls: [] }, ...state }), ...controls });

describe('the id of a native post', () => {
  const served = serveForm(
    defineForm(z.object({ item: z.string(), step: z.string().optional(), card: z.string().optional() }), {
      sensitive: ['card']
    }),
    { submit: ({ id }) => id }
  );
  const idOf = async (controls, state = {}) =>
    (await post(served, '?/submit', native({ id: 'x'.repeat(64), ...state }, controls))).saved.result;

  test('is the same for the same page and values, and another for any other', async () => {
    const lamp = await idOf({ item: 'lamp' });
    expect(await idOf({ item: 'lamp' })).toBe(lamp);
    const others = [
      await idOf({ item: 'rug' }),
      await idOf({ item: 'lamp' }, { id: 'other' }),
      await idOf({ item: 'lamp' }, { values: { step: 'earlier' } })
    ];
    expect(new Set([lamp, ...others]).size).toBe(4);
    expect(lamp).toMatch(/^[!-~]{1,64}$/);
  });

  test('depends on no sensitive value, nor on a control that is not the schema’s', async () => {
    expect(await idOf({ item: 'lamp', card: '1', password: 'a' })).toBe(
      await idOf({ item: 'lamp', card: '2', password: 'b' })
    );
  });
});

test('a reply says that it was replayed', async () => {
  const served = serveForm(defineForm(z.object({})), { replay: ({ id }) => id === 'known' });
  const replayed = async (id) => (await post(served, '?/submit', scripted2({}, { v: 3, id }))).replayed;
  expect([await replayed('known'), await replayed('new')]).toEqual([true, undefined]);
});

describe.each([
  ['with keys', { keys: { skills: 'id' }, private: ['skills.*.id'] }],
  ['without keys', {}]
])('a merged save of a list %s', (_, options) => {
  const schema = z.object({
    name: z.string().trim(),
    skills: z.array(z.object({ id: z.int().optional(), name: z.string().trim() }))
  });

  async function app() {
    const skills = ['b', 'c'].map((name, id) => (options.keys ? { id, name } : { name }));
    const db = { record: { name: 'Ann', skills }, nextId: 2 };
    const served = serveForm(defineForm(schema, options), {
      conflicts: 'merge',
      initial: () => db.record,
      submit({ data }) {
        const skills = data.skills.map((skill) =>
          options.keys ? { ...skill, id: skill.id ?? db.nextId++ } : skill
        );
        db.record = { ...data, skills: skills.sort((a, b) => a.name.localeCompare(b.name)) };
      }
    });
    const base = (await served.load(eventFor())).values;
    const rows = [{ name: 'c' }, { name: 'z ' }, { name: 'a' }];
    const values = { name: 'Bo ', skills: { rows, refs: [base.skills.refs?.[1] ?? 1, -1, -2] } };
    return { db, served, base, values };
  }

  test.each([
    ['by a script', (values, base) => scripted2(values, { v: 3, base })],
    ['natively', (values, base) => native({ values, base })]
  ])('that is sent again %s stores no row twice, and clashes with nothing', async (_, body) => {
    const { db, served, base, values } = await app();
    await post(served, '?/submit', body(values, base));
    const once = structuredClone(db.record);
    const { status } = await post(served, '?/submit', body(values, base));
    expect([status, db.record, once.skills.map(({ name }) => name)]).toEqual([200, once, ['a', 'c', 'z']]);
  });
});

test('two editors who each add a row with a secret keep both', async () => {
  const schema = z.object({ keys: z.array(z.object({ id: z.int().optional(), token: z.string() })) });
  const options = { private: ['keys.*.id'], sensitive: ['keys.*.token'], keys: { keys: 'id' } };
  const served = serveForm(defineForm(schema, options), {
    conflicts: 'merge',
    initial: () => ({ keys: [{ id: 1, token: 'theirs' }] }),
    submit: ({ data }) => data.keys
  });
  const body = scripted2(
    { keys: { rows: [{ token: 'mine' }], refs: [-1] } },
    { base: { keys: { rows: [] } } }
  );
  expect((await post(served, '?/submit', body)).saved.result).toHaveLength(2);
});
