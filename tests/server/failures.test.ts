import { error } from '@sveltejs/kit';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { eventFor, plain, post, scripted2 } from './requests.js';

const GERMAN = {
  'The server could not answer ({status}).': 'Keine Antwort ({status}).',
  'Internal Error': 'Interner Fehler',
  'Try later': 'Später',
  'The form has more than {limit} bytes of text (limits.textBytes).': 'Mehr als {limit} Bytes.'
};
const translate = (text, { locale, values }) =>
  locale === 'de' ? GERMAN[text]?.replace(/\{(\w+)\}/g, (_, name) => values[name]) : text;
const serve = (options) => serveForm(defineForm(z.object({})), { locale: () => 'de', translate, ...options });

test('a page is given only those words for failures that differ', async () => {
  expect((await serve({}).load(eventFor())).words).toEqual({
    'The server could not answer ({status}).': 'Keine Antwort ({status}).',
    'Internal Error': 'Interner Fehler'
  });
  expect(await serve({ locale: () => 'en' }).load(eventFor())).not.toHaveProperty('words');
});

test('a refusal is translated', async () => {
  const reply = await post(serve({ limits: { textBytes: 3 } }), '?/submit', plain({ name: 'long' }));
  expect(reply).toMatchObject({ status: 413, message: 'Mehr als 3 Bytes.' });
});

test.each(['initial', 'context', 'replay', 'submit'])('an error() in %s is translated', async (option) => {
  const served = serve({ [option]: () => error(503, { message: 'Try later', code: 7 }) });
  await expect(served.actions.submit(eventFor('?/submit', scripted2({})))).rejects.toMatchObject({
    status: 503,
    body: { message: 'Später', code: 7 }
  });
});

test('a guard’s error stands when the locale cannot be found without what it guards', async () => {
  const served = serve({ initial: () => error(401, 'Sign in'), locale: ({ locals }) => locals.user.locale });
  expect(await post(served, '?/validate', scripted2({}))).toMatchObject({ status: 401, message: 'Sign in' });
});
