import { desc, eq } from 'drizzle-orm';
import { answers } from '$site/database/tables.js';
import { loadSurvey } from '../../surveys.server.js';
import type { PageServerLoad } from './$types.js';

export const load: PageServerLoad = async (event) => {
  const { id, schema } = await loadSurvey(event);
  const isOfSurvey = eq(answers.survey_id, id);
  const { db } = event.locals;
  const latest = await db
    .select()
    .from(answers)
    .where(isOfSurvey)
    .orderBy(desc(answers.id))
    .limit(50);

  return {
    title: schema.title,
    count: await db.$count(answers, isOfSurvey),
    // Answers to a question that has been removed stay stored, and are not shown.
    entries: latest.map(({ id, values }) => ({
      id,
      answers: Object.entries(schema.properties).map(([name, { title }]) => ({
        name,
        question: title,
        text: [values[name] ?? []].flat().join(', ')
      }))
    }))
  };
};
