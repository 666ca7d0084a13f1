import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { hidden2, plain, post, scripted2 } from './requests.js';

const text = z.string().optional();
const definition = defineForm(
  z.object({
    name: text,
    note: z.object({ text, message: text }),
    tags: z.array(z.string()),
    lines: z.array(z.object({ price: text })),
    answers: z.record(z.string(), z.string())
  })
);
const stored = { tags: ['a', 'b'], lines: [{ price: '1' }, { price: '2' }], answers: { 'q.1': 'yes' } };
const rejecting = (said) =>
  serveForm(definition, { initial: () => stored, submit: ({ reject }) => reject(said) });

const endless = { name: 'x' };
endless.errors = endless;

test.each([
  [
    { name: ['x'], non_field_errors: ['y'] },
    { name: ['x'], '': ['y'] }
  ],
  [{ detail: 'x', status: 403 }, { '': ['x'] }],
  [['x', 'y'], { '': ['x', 'y'] }],
  [
    { note: { text: 'x', message: ['y'], __all__: ['z'] } },
    { 'note.text': ['x'], 'note.message': ['y'], note: ['z'] }
  ],
  [{ lines: [{}, { price: ['x'] }] }, { 'lines.1.price': ['x'] }],
  [{ lines: [null, null, { price: ['x'] }] }, { lines: ['x'] }],
  [
    { lines: ['x'], tags: { 1: ['y'] } },
    { lines: ['x'], 'tags.1': ['y'] }
  ],
  [{ tags: [[], ['x']] }, { 'tags.1': ['x'] }],
  [
    { 'lines[1].price': 'x', 'lines.7.price': 'y' },
    { 'lines.1.price': ['x'], '': ['y'] }
  ],
  [{ name: [{ message: 'x', code: 'unique' }] }, { name: ['x'] }],
  [
    { message: 'x', errors: { name: ['y'] } },
    { '': ['x'], name: ['y'] }
  ],
  [
    {
      errors: [
        { field: 'name', message: 'x' },
        { field: 'gone', message: 'y' }
      ]
    },
    { name: ['x'], '': ['y'] }
  ],
  [{ detail: [{ loc: ['body', 'lines', 0, 'price'], msg: 'x', type: 'value' }] }, { 'lines.0.price': ['x'] }],
  [{ errors: [{ source: { pointer: '/data/attributes/name' }, detail: 'x' }] }, { name: ['x'] }],
  [{ company: { name: ['x'] } }, { '': ['x'] }],
  [{ answers: { 'q.1': ['x'] } }, { 'answers..q~11': ['x'] }],
  [{ name: { text: 'over {max}', values: { max: 3 } } }, { name: ['over 3'] }],
  [JSON.parse('{ "__proto__": ["x"], "constructor": ["y"] }'), { '': ['x', 'y'] }],
  [new Error('x'), { '': ['x'] }],
  [endless, { name: ['x'] }],
  [null, { '': ['is invalid'] }]
])('reject finds the fields of %o', async (said, rejected) => {
  expect((await post(rejecting(said), '?/submit', scripted2({}))).rejected).toEqual(rejected);
});

test('a native post keeps its input beside errors that name no field', async () => {
  const served = rejecting({ name: ['is taken'], non_field_errors: ['is read-only'] });
  const { event } = await post(served, '?/submit', plain({ ...hidden2({}), name: 'Typed' }));
  const { values, reply } = (await served.load(event)).posted;
  expect([values.name, reply.rejected]).toEqual(['Typed', { name: ['is taken'], '': ['is read-only'] }]);
});
