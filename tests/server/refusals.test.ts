import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { multipart, plain, post, URL_ENCODED } from './requests.js';

const definition = defineForm(z.object({ name: z.string(), file: z.file().optional() }));

describe('a broken body is refused:', () => {
  const typed = (body, type) => ({ body, headers: { 'content-type': type } });
  const cutOff = new ReadableStream({ pull: (controller) => controller.error(new Error('reset')) });

  test.each([
    ['no body', {}, 415],
    ['another type', typed('{}', 'application/xml'), 415],
    ['broken JSON', { body: '{"v":1' }, 400],
    ['another version', { body: '{"v":2}' }, 400],
    [
      'two states',
      plain([
        ['$state', '{"v":1}'],
        ['$state', '{"v":1}']
      ]),
      400
    ],
    ['a file for a state', multipart({ $state: new File(['{"v":1}'], 'a') }), 400],
    ['a broken row button', plain({ $row: 'drop' }), 400],
    ['no boundary', typed('--b--', 'multipart/form-data'), 400],
    ['a lost connection', typed(cutOff, URL_ENCODED), 400]
  ])('%s', async (_, body, status) => {
    expect(await post(serveForm(definition, {}), '?/submit', body)).toMatchObject({
      status,
      message: expect.any(String)
    });
  });
});
