import { defineForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { record, rows } from './merge/record.js';

const schema = z.object({
  title: z.string(),
  intent: z.enum(['draft', 'publish']),
  lines: z.array(z.object({ mark: z.string().optional() }))
});
const article = (options = {}) =>
  record(
    defineForm(schema, options),
    { title: 'a', intent: 'draft', lines: [{}, {}] },
    { conflicts: undefined }
  );

describe('a button with the name of a field', () => {
  test('counts for its own native post, and is not carried on', async () => {
    const form = article();
    const state = { page: { controls: ['title'] } };
    const posted = await form.postNatively(state, { title: '', intent: 'publish' });
    expect([posted.values.intent, posted.borrowed]).toEqual(['publish', { intent: 'draft' }]);
    await form.postNatively(state, { title: 'b', intent: 'publish' });
    expect(form.data.intent).toBe('publish');
  });

  test('is told from the controls of rows, and follows its row', async () => {
    const controls = { 'lines.0.mark': 'x', $row: 'move:0:1:lines' };
    const post = (listed) => article().postNatively({ page: { controls: listed } }, controls);
    expect((await post([])).borrowed).toEqual({ 'lines.1.mark': null });
    expect((await post(['lines.*.mark'])).borrowed).toBeUndefined();
  });

  const twice = [
    ['intent', 'draft'],
    ['intent', 'publish']
  ];

  test('does not pass into a hidden input of ours with the same name', async () => {
    const form = article();
    const state = { page: { controls: ['title', 'intent'] } };
    expect((await form.postNatively(state, [...twice, ['title', '']])).values.intent).toBe('draft');
    await form.postNatively(state, twice);
    expect(form.data.intent).toBe('publish');
  });

  test('is not suspected where a field is shown in two places', async () => {
    const state = { page: { controls: ['title', 'intent', 'intent'] } };
    const posted = await article().postNatively(state, [...twice, ['title', '']]);
    expect([posted.values.intent, posted.borrowed]).toEqual(['publish', undefined]);
  });

  test('is laid over the state of a script, reaches the hook, and does not come back', async () => {
    let heard;
    const form = article({
      afterUpdate(_, after, changed) {
        heard = changed;
        return { intent: after.values.intent };
      }
    });
    const state = { values: { title: '', intent: 'draft', lines: rows() }, ask: ['intent'] };
    const reply = await form.send('submit', state, { intent: 'publish' });
    expect([heard, reply.values, reply.patch]).toEqual([['intent'], { intent: 'draft' }, undefined]);
    await form.send('submit', { values: { intent: 'draft' } }, { intent: 'publish' });
    expect(form.data.intent).toBe('publish');
  });
});

test('a hidden blank beside radios does not clear the choice that is still made', async () => {
  const form = article();
  const controls = [
    ['intent', ''],
    ['intent', 'draft']
  ];
  await form.postNatively({ page: { controls: ['intent'], boxes: ['intent'] } }, controls);
  expect(form.data.intent).toBe('draft');
});
