import { pathTo, useLiveForm } from 'sveltekit-live-form';
import { defineForm, serveForm, serveQuery } from 'sveltekit-live-form/server';
import type { RequestEvent } from '@sveltejs/kit';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

declare const event: RequestEvent;
declare const key: string;

const schema = z.object({ name: z.string(), answers: z.record(z.string(), z.object({ score: z.int() })) });
const definition = defineForm(schema);
const wider = defineForm(schema.extend({ owner: z.string() }));

const served = serveForm(
  async (event, key, context) => {
    expectTypeOf(key).toEqualTypeOf<string | undefined>();
    expectTypeOf(context).toEqualTypeOf<{ role: string }>();
    return definition;
  },
  {
    context: () => ({ role: 'admin' }),
    submit: ({ data, context, reject }) => {
      expectTypeOf(data.name).toEqualTypeOf<string>();
      const errors: Record<string, string[]> = {};
      const detail: { name?: string[]; detail?: string } = {};
      if (context.role === 'a') return reject({ name: ['is taken'], non_field_errors: ['is read-only'] });
      if (context.role === 'b') return reject({ answers: { a: { score: 'is low' } } });
      if (context.role === 'c') return reject(errors) ?? reject(detail) ?? reject(data as unknown);
      return { saved: true };
    }
  }
);

serveForm(({ url }) => (url.search ? wider : definition), {
  submit: ({ data }) => void expectTypeOf(data.name).toEqualTypeOf<string>()
});

const form = await served.load(event);
const live = useLiveForm(() => form);
expectTypeOf(live.result).toEqualTypeOf<{ saved: boolean } | undefined>();
expectTypeOf(live.field(pathTo('answers', 'urn:q:3.1', 'score')).validValue).toEqualTypeOf<number | null>();
expectTypeOf(live.field(pathTo('answers', key, 'score')).validValue).toEqualTypeOf<number | null>();
// @ts-expect-error misspelt
live.field(pathTo('answers', key, 'scroe'));

const { data } = await serveQuery(() => definition).load(event);
expectTypeOf(data?.name).toEqualTypeOf<string | undefined>();
