import type { RequestEvent } from '@sveltejs/kit';
import { newDatabase } from './database.js';

const databases = new Map<string, ReturnType<typeof newDatabase>>();

/** Each visitor has a database, so that a journey starts from the same records with JavaScript on and off. */
export function handle({
  event,
  resolve
}: {
  event: RequestEvent;
  resolve: (event: RequestEvent) => unknown;
}) {
  const id = event.request.headers.get('x-visitor') ?? '';
  if (!databases.has(id)) databases.set(id, newDatabase());
  event.locals.db = databases.get(id)!;
  event.locals.user = { id };
  return resolve(event);
}
