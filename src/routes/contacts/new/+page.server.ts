import { serveForm } from 'sveltekit-live-form/server';
import { contacts } from '$site/database/tables.js';
import { redirectWithFlash } from '../flash.server.js';
import { contact } from '../form.server.js';
import type { PageServerLoad } from './$types.js';

const served = serveForm(contact, {
  submit: async ({ data, event }) => {
    await event.locals.db.insert(contacts).values(data);
    redirectWithFlash(event, 'Contact created.');
  }
});

export const load: PageServerLoad = async (event) => ({ form: await served.load(event) });
export const actions = served.actions;
