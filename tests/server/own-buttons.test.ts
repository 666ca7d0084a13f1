import { fail, redirect } from '@sveltejs/kit';
import { costly, defineForm, serveForm } from 'sveltekit-live-form/server';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { eventFor, multipart, plain, post, scripted2 } from './requests.js';

const mail = defineForm(z.object({ host: z.string().trim(), port: z.int(), logo: z.file().optional() }), {
  rules: {
    host: costly((host, { submitting }) => (submitting && host === 'gone' ? 'is unknown' : undefined))
  }
});
const values = { host: ' smtp ', port: '25' };
const pressing = (name, given = values) => scripted2(given, { v: 3 }, { $button: name });

function serve(test) {
  const saves = { submit: vi.fn(), replay: vi.fn(), saveDraft: vi.fn() };
  const served = serveForm(mail, { ...saves, context: () => 'context', buttons: { test } });
  return { served, calls: () => Object.values(saves).flatMap(({ mock }) => mock.calls) };
}

test.each([
  ['a script', pressing('test')],
  ['a plain form', plain({ ...values, $button: 'test' })]
])('a button of %s gets valid data, and neither submit nor replay runs', async (_, body) => {
  const { served, calls } = serve(({ data, key, context }) => ({ data, key, context }));
  const reply = await post(served, '?/submit=7', body);
  expect(reply.pressed.result).toEqual({ data: { host: 'smtp', port: 25 }, key: '7', context: 'context' });
  expect([reply.status, reply.saved, calls()]).toEqual([200, undefined, []]);
});

test('a button gets the bytes of a file', async () => {
  const { served } = serve(({ data }) => data.logo.text());
  const body = multipart({ ...values, logo: new File(['bytes'], 'logo.txt'), $button: 'test' });
  expect((await post(served, '?/submit', body)).pressed).toEqual({ result: 'bytes' });
});

test('a costly rule keeps a button from running, as it would a submit', async () => {
  const button = vi.fn();
  const reply = await post(serve(button).served, '?/submit', pressing('test', { ...values, host: 'gone' }));
  expect([reply.status, reply.answers, button.mock.calls]).toEqual([
    400,
    { host: { host: ['is unknown'] } },
    []
  ]);
});

test('a button may reject or redirect, but not fail()', async () => {
  const press = (button) => post(serve(button).served, '?/submit', pressing('test'));
  expect(await press(({ reject }) => reject({ host: 'is down' }))).toMatchObject({
    status: 400,
    rejected: { host: ['is down'] }
  });
  expect((await press(() => redirect(303, '/preview'))).pressed).toEqual({ location: '/preview' });
  await expect(press(() => fail(400))).rejects.toThrow(
    'buttons.test returned fail(). Return reject() instead.'
  );
});

test.each(['other', '', 'constructor'])(
  'the unknown button "%s" is refused, and saves nothing',
  async (name) => {
    const { served, calls } = serve(() => {});
    expect([(await post(served, '?/submit', pressing(name))).status, calls()]).toEqual([400, []]);
  }
);

test('no check runs a button', async () => {
  const button = vi.fn();
  const { served } = serve(button);
  await post(served, '?/validate', pressing('test'));
  await served.endpoint(eventFor('?/', pressing('test')));
  expect(button).not.toHaveBeenCalled();
});

test.each([[{ test: 'test' }], [() => {}], [null]])('serveForm throws for the buttons %o', (buttons) => {
  expect(() => serveForm(mail, { buttons })).toThrow('The `buttons` of serveForm must be functions by name');
});
