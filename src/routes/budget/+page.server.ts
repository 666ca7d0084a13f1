import { serveForm } from 'sveltekit-live-form/server';
import { budgets } from '$site/database/tables.js';
import type { PageServerLoad } from './$types.js';
import { budget } from './form.server.js';

const served = serveForm(budget, {
  // Each price's rule adds up the rows above it.
  limits: { rows: 1000 },
  initial: () => ({ line_items: [{}] }),
  submit: async ({ data, event }) => {
    await event.locals.db.insert(budgets).values(data);
    return { total: data.total };
  }
});

export const load: PageServerLoad = async (event) => ({ form: await served.load(event) });
export const actions = served.actions;
