import type { RequestEvent } from '@sveltejs/kit';
import { useLiveForm, type Form, type Live, type LiveField, type LiveState } from 'sveltekit-live-form';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { loadForm } from 'sveltekit-live-form/testing';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

declare const event: RequestEvent;
const schema = z.object({
  host: z.string(),
  note: z.string().nullish(),
  mode: z.enum(['plain', 'tls']).default('tls'),
  port: z.int().default(25),
  on: z.boolean(),
  since: z.date().optional(),
  logo: z.file().optional(),
  tags: z.array(z.string()),
  extra: z.json(),
  rows: z.array(z.object({ name: z.string() }))
});
type Values = z.input<typeof schema>;
const definition = defineForm(schema);

const served = serveForm(definition, {
  route: ({ params }) => `/${Object.values(params).join('/')}/mail`,
  context: () => ({ user: 1 }),
  submit: () => 'saved' as const,
  buttons: {
    test: async ({ data, context, key, reject }) => {
      expectTypeOf([data.port, context.user]).toEqualTypeOf<number[]>();
      expectTypeOf(key).toEqualTypeOf<string | undefined>();
      // @ts-expect-error No such field.
      reject({ hots: 'is down' });
      return data.on ? { milliseconds: 3 } : reject({ host: 'is down' });
    },
    ping: () => {}
  }
});
const form = await served.load(event);
const live = useLiveForm(() => form, { showErrors: 'blur' });
const { field, button } = live;

expectTypeOf(live.result).toEqualTypeOf<'saved' | { milliseconds: number } | undefined>();
expectTypeOf(live.errors.host).toEqualTypeOf<readonly string[]>();
button('test');
button('ping');
// @ts-expect-error No such button.
button('tset');
const tested = await loadForm(served);
// @ts-expect-error No such button under test either.
useLiveForm(() => tested).button('tset');
const plain = await serveForm(definition, {}).load(event);
// @ts-expect-error It has no buttons.
useLiveForm(() => plain).button('test');

// A prop that does not name the buttons takes a form that has some.
form satisfies Form<Values>;
live satisfies Live<Values>;
live satisfies LiveState;

const [row] = live.fieldArray('rows').fields;
const texts: LiveField<string>[] = [field('host'), field('note'), field('mode'), row.field('name')];
const anything: LiveField[] = [
  ...texts,
  field('port'),
  field('on'),
  field('since'),
  field('logo'),
  field('tags'),
  field('tags', { type: 'checkbox', value: 'a' }),
  row.field()
];
expectTypeOf(texts[0].value).toEqualTypeOf<string>();
expectTypeOf(texts[0].current).toEqualTypeOf<string>();
expectTypeOf(anything[0].value).toEqualTypeOf<unknown>();
field('port') satisfies LiveField<number>;
// @ts-expect-error A number is no text.
field('port') satisfies LiveField<string>;
// @ts-expect-error Nor is a date.
field('since') satisfies LiveField<string>;
// @ts-expect-error Nor a list of texts.
field('tags') satisfies LiveField<string>;
field('extra') satisfies LiveField;
