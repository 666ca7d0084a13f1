import { and, eq } from 'drizzle-orm';
import { serveForm } from 'sveltekit-live-form/server';
import { surveys } from '$site/database/tables.js';
import { builder } from '../../form.server.js';
import { questionsOf, toJsonSchema } from '../../json-schema.server.js';
import { loadSurvey } from '../../surveys.server.js';
import type { PageServerLoad } from './$types.js';

const served = serveForm(builder, {
  describe: true,
  conflicts: 'merge',

  initial: async (event) => {
    const { schema, version } = await loadSurvey(event);
    return { title: schema.title, questions: questionsOf(schema), version };
  },

  submit: async ({ data, event, reject }) => {
    const { rowsAffected } = await event.locals.db
      .update(surveys)
      .set({ schema: toJsonSchema(data), version: data.version + 1 })
      .where(
        and(eq(surveys.id, Number(event.params.id)), eq(surveys.version, data.version))
      );
    if (!rowsAffected) return reject('the record changed at the same moment: save again');
  }
});

export const load: PageServerLoad = async (event) => ({
  form: await served.load(event),
  title: (await loadSurvey(event)).schema.title
});
export const actions = served.actions;
