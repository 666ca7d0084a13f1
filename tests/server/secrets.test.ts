import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { echo, hidden, plain, post, scripted } from './requests.js';

describe('a right guess at a stored secret is answered as a wrong one is:', () => {
  const account = defineForm(
    z.object({
      name: z.string(),
      log: z.string().optional(),
      pin: z.string().optional(),
      users: z.array(z.object({ pin: z.string().optional() })),
      pay: z.discriminatedUnion('by', [
        z.object({ by: z.literal('a'), pin: z.string().optional() }),
        z.object({ by: z.literal('b'), pin: z.string().max(9).optional() })
      ])
    }),
    {
      sensitive: ['pin', 'users.*.pin', 'pay.pin'],
      afterUpdate: (before, after, changed) => ({
        log: `${changed} ${after.isDirty('pin')} ${before.values.pin === after.values.pin}`
      })
    }
  );
  const rejected = { pin: ['no'], 'users.0.pin': ['no'] };

  test.each([
    ['a native post', plain({ ...hidden({}), pin: '1234', 'users.0.pin': '1234' })],
    ['a bare form', plain({ pin: '1234' })],
    ['a change of branch', plain({ ...hidden({ pay: { by: 'b' } }), 'pay.pin': '1234' })],
    ['earlier rejections', plain({ ...hidden({}, { rejected }), pin: '1234', 'users.0.pin': '1234' })],
    ['a check', scripted({ pin: '1234', users: { rows: [{ pin: '1234' }] } }, { before: {} })],
    ['a guess in the past', scripted({}, { before: { values: { pin: '1234' } } })]
  ])('%s', async (_, body) => {
    async function answersWith(pin) {
      const served = serveForm(account, {
        initial: () => ({ pin, users: [{ pin }], pay: { by: 'a', pin } })
      });
      const answers = [];
      for (const action of ['validate', 'submit']) {
        const { event, ...reply } = await post(served, `?/${action}`, body);
        answers.push(reply, await served.load(event));
      }
      return answers;
    }
    expect(await answersWith('1234')).toEqual(await answersWith('9999'));
  });
});

describe('a hook that returns a list', () => {
  const user = z.object({
    name: z.string().optional(),
    age: z.int().optional(),
    password: z.string().optional()
  });
  const serve = (change) =>
    serveForm(
      defineForm(z.object({ more: z.boolean(), users: z.array(user) }), {
        sensitive: ['users.*.password'],
        afterUpdate: (_, after) => ({ users: change(after.values.users) })
      }),
      { initial: () => ({ users: [{ name: 'a' }] }), submit: echo }
    );
  const request = (age) => {
    const users = { refs: [0, -1], rows: [{ password: 'one' }, { name: 'b', age, password: 'two' }] };
    return scripted({ more: true, users }, { before: { values: { users } } });
  };

  test('leaves the other rows their refs, their unfinished text and their passwords', async () => {
    const { patch } = await post(
      serve((users) => [{ name: 'new' }, ...users]),
      '?/validate',
      request('4x')
    );
    expect(patch.users.refs.slice(1)).toEqual([0, -1]);
    expect(patch.users.rows).toStrictEqual([
      { name: 'new', age: null },
      { name: 'a', age: null },
      { name: 'b', age: '4x' }
    ]);
  });

  test('keeps each password with its row when it alters and reorders them', async () => {
    const served = serve((users) => users.map((row) => ({ ...row, age: 7 })).reverse());
    const { patch, saved } = await post(served, '?/submit', request(null));
    expect(patch.users.refs).toEqual([-1, 0]);
    expect(saved.result.users).toEqual([
      { name: 'b', age: 7, password: 'two' },
      { name: 'a', age: 7, password: 'one' }
    ]);
  });

  test('gives a row of its own nothing of the one that it replaces', async () => {
    const { saved } = await post(
      serve(() => [{ age: 1 }]),
      '?/submit',
      request(null)
    );
    expect(saved.result.users).toEqual([{ age: 1 }]);
  });
});
