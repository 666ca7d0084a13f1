import { serveForm } from 'sveltekit-live-form/server';
import { plans } from '$site/database/tables.js';
import type { PageServerLoad } from './$types.js';
import { createAccount, isTaken } from './accounts.server.js';
import { signup } from './form.server.js';

const served = serveForm(signup, {
  initial: async ({ locals }) => ({ plans: await locals.db.select().from(plans) }),
  context: ({ locals }) => ({
    isTaken: (subdomain: string) => isTaken(locals.db, subdomain)
  }),

  submit: async ({ data, event, reject }) => {
    // Two people can pass the rule at the same moment. The unique index picks the winner.
    const created = await createAccount(event.locals.db, data);
    if (!created) return reject({ subdomain: 'is already taken' });
    return { company_name: data.company_name, subdomain: data.subdomain };
  }
});

export const load: PageServerLoad = async (event) => ({ form: await served.load(event) });
export const actions = served.actions;
