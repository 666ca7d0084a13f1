import { and, eq } from 'drizzle-orm';
import { defineForm, serveForm, type Definition } from 'sveltekit-live-form/server';
import { z } from 'zod';
import { answers } from '$site/database/tables.js';
import { rememberVisitor, visitorOf } from '$site/visitor.server.js';
import { loadSurvey, type StoredSurvey } from '../surveys.server.js';
import type { PageServerLoad } from './$types.js';

type Answers = z.ZodType<Record<string, unknown>, Record<string, unknown>>;

const definitions = new Map<string, Definition<Answers>>();

/** One definition for each version of a survey. The oldest gives way to the 101st. */
function definitionOf({ id, version, schema }: StoredSurvey) {
  const key = `${id} ${version}`;
  if (!definitions.has(key))
    definitions.set(key, defineForm(z.fromJSONSchema(schema) as Answers));
  if (definitions.size > 100) definitions.delete(definitions.keys().next().value!);
  return definitions.get(key)!;
}

const served = serveForm((event, key, survey: StoredSurvey) => definitionOf(survey), {
  describe: true,
  context: loadSurvey,

  replay: async ({ id, event }) => {
    const isThisEntry = and(
      eq(answers.visitor, visitorOf(event)),
      eq(answers.submit_id, id)
    );
    return Boolean(await event.locals.db.select().from(answers).where(isThisEntry).get());
  },

  submit: async ({ id, data, event, context }) => {
    await event.locals.db
      .insert(answers)
      .values({
        survey_id: context.id,
        values: data,
        visitor: visitorOf(event),
        submit_id: id
      })
      .onConflictDoNothing();
  }
});

export const load: PageServerLoad = async (event) => {
  rememberVisitor(event);
  return { form: await served.load(event), title: (await loadSurvey(event)).schema.title };
};
export const actions = served.actions;
