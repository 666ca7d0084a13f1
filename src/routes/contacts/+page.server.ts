import { error } from '@sveltejs/kit';
import { desc, eq } from 'drizzle-orm';
import { contacts } from '$site/database/tables.js';
import type { Actions, PageServerLoad } from './$types.js';
import { redirectWithFlash, takeFlash } from './flash.server.js';

export const load: PageServerLoad = async (event) => ({
  flash: takeFlash(event),
  contacts: await event.locals.db.select().from(contacts).orderBy(desc(contacts.id))
});

export const actions: Actions = {
  delete: async (event) => {
    const id = Number(event.url.searchParams.get('id'));
    if (!Number.isSafeInteger(id)) error(404, 'No such contact');
    const { rowsAffected } = await event.locals.db
      .delete(contacts)
      .where(eq(contacts.id, id));
    if (!rowsAffected) error(404, 'No such contact');
    redirectWithFlash(event, 'Contact deleted.');
  }
};
