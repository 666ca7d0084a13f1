import { error, type RequestEvent } from '@sveltejs/kit';
import { and, eq } from 'drizzle-orm';
import { serveForm } from 'sveltekit-live-form/server';
import { contacts } from '$site/database/tables.js';
import { redirectWithFlash } from '../flash.server.js';
import { contact } from '../form.server.js';
import type { PageServerLoad } from './$types.js';

function thisContact({ params }: RequestEvent) {
  const id = Number(params.id);
  return Number.isSafeInteger(id) ? eq(contacts.id, id) : error(404, 'No such contact');
}

const served = serveForm(contact, {
  // A save keeps what others have stored since the page was loaded.
  conflicts: 'merge',

  // This runs on every request, so its 404 also guards the check and the submit.
  initial: async (event) => {
    const stored = await event.locals.db
      .select()
      .from(contacts)
      .where(thisContact(event))
      .get();
    return stored ?? error(404, 'No such contact');
  },

  submit: async ({ data, event, reject }) => {
    // The version is private, so it is the one that `initial` read in this very request.
    const { rowsAffected } = await event.locals.db
      .update(contacts)
      .set({ ...data, version: data.version + 1 })
      .where(and(thisContact(event), eq(contacts.version, data.version)));
    if (!rowsAffected) return reject('the record changed at the same moment: save again');
    redirectWithFlash(event, 'Contact updated.');
  }
});

export const load: PageServerLoad = async (event) => ({ form: await served.load(event) });
export const actions = served.actions;
