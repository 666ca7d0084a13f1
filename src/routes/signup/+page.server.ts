import { serveForm } from 'sveltekit-live-form/server';
import { plans } from '$site/database/tables.js';
import { rememberVisitor, visitorOf } from '$site/visitor.server.js';
import type { PageServerLoad } from './$types.js';
import { createAccount, findAccount, isTaken } from './accounts.server.js';
import { signup } from './form.server.js';

const served = serveForm(signup, {
  initial: async ({ locals }) => ({ plans: await locals.db.select().from(plans) }),
  context: ({ locals }) => ({
    isTaken: (subdomain: string) => isTaken(locals.db, subdomain)
  }),

  // Asked before the rules, so a retry is not told that its own first try took the name.
  replay: ({ id, event }) =>
    findAccount(event.locals.db, { visitor: visitorOf(event), submit_id: id }),

  submit: async ({ data, id, event, reject }) => {
    const entry = { visitor: visitorOf(event), submit_id: id };
    await createAccount(event.locals.db, data, entry);
    // Two requests can pass the rule at the same moment, and a unique index picks the winner.
    // If that was another try of this entry, its account is the answer here too.
    const account = await findAccount(event.locals.db, entry);
    return account ?? reject({ subdomain: 'is already taken' });
  }
});

export const load: PageServerLoad = async (event) => {
  rememberVisitor(event);
  return { form: await served.load(event) };
};
export const actions = served.actions;
