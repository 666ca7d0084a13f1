import { redirect } from '@sveltejs/kit';
import { desc } from 'drizzle-orm';
import { serveForm } from 'sveltekit-live-form/server';
import { surveys } from '$site/database/tables.js';
import type { PageServerLoad } from './$types.js';
import { builder } from './form.server.js';
import { toJsonSchema, type SurveySchema } from './json-schema.server.js';

const served = serveForm(builder, {
  describe: true,
  initial: () => ({ questions: [{}] }),
  submit: async ({ data, event }) => {
    const [{ id }] = await event.locals.db
      .insert(surveys)
      .values({ schema: toJsonSchema(data) })
      .returning({ id: surveys.id });
    redirect(303, `/surveys/${id}`);
  }
});

export const load: PageServerLoad = async (event) => {
  const latest = await event.locals.db
    .select()
    .from(surveys)
    .orderBy(desc(surveys.id))
    .limit(10);
  return {
    form: await served.load(event),
    surveys: latest.map(({ id, schema }) => ({ id, title: (schema as SurveySchema).title }))
  };
};
export const actions = served.actions;
