import { error, type RequestEvent } from '@sveltejs/kit';
import { eq } from 'drizzle-orm';
import { surveys } from '$site/database/tables.js';
import type { SurveySchema } from './json-schema.server.js';

export interface StoredSurvey {
  id: number;
  version: number;
  schema: SurveySchema;
}

export async function loadSurvey({ locals, params }: RequestEvent): Promise<StoredSurvey> {
  const id = Number(params.id);
  const stored =
    Number.isSafeInteger(id) &&
    (await locals.db.select().from(surveys).where(eq(surveys.id, id)).get());
  return (stored as StoredSurvey | undefined) || error(404, 'No such survey');
}
