import type { RequestEvent } from '@sveltejs/kit';
import { useQueryForm, type Form } from 'sveltekit-live-form';
import { contextOf, defineForm, serveForm, serveQuery } from 'sveltekit-live-form/server';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

declare const event: RequestEvent;
const schema = z.object({ name: z.string(), page: z.int().default(1) });
type Values = z.input<typeof schema>;
const definition = defineForm(schema);

const served = serveForm(definition, {
  context: () => ({ user: 1 }),
  replay: ({ id, context }) => (id.length > context.user ? { number: 1 } : null),
  saveDraft: ({ draft }) => void expectTypeOf(draft.name).toEqualTypeOf<string | null>(),
  submit: ({ id, extra, reject }) => (extra.has(id) ? { number: 2 } : reject('is refused'))
});
expectTypeOf(await served.load(event, { key: 1, initial: { name: 'Ann' } })).toExtend<
  Form<Values, { number: number }>
>();

// A row may have columns that the form has not.
const row = { name: 'Ann', createdAt: new Date() };
void served.load(event, { initial: row });

const { form, data } = await serveQuery(definition).load(event);
expectTypeOf(data).toEqualTypeOf<{ name: string; page: number } | undefined>();
expectTypeOf(useQueryForm(() => form).values.name).toEqualTypeOf<string | null>();

const needy = defineForm(schema, { context: contextOf<{ user: number }>() });
serveQuery(needy, { context: () => ({ user: 1 }) });
// @ts-expect-error Its rules need a context.
serveQuery(needy);
