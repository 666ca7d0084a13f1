import { serveForm } from 'sveltekit-live-form/server';
import { purchases } from '$site/database/tables.js';
import type { PageServerLoad } from './$types.js';
import { checkout } from './form.server.js';

const served = serveForm(checkout, {
  initial: () => ({ payment: { method: 'card' as const } }),
  // The visitor's zone is not known, so this is the earliest day that is today anywhere.
  context: () => ({
    today: new Date(Date.now() - 12 * 3_600_000).toISOString().slice(0, 10)
  }),

  submit: async ({ data: { contact, delivery, payment }, event }) => {
    // Nothing is charged. A real shop would hand the card to its payment provider here.
    const paid =
      payment.method === 'card'
        ? { method: payment.method, card_last_four: payment.card_number.slice(-4) }
        : payment;
    await event.locals.db.insert(purchases).values({ ...contact, ...delivery, ...paid });
    return { name: contact.name, date: delivery.date };
  }
});

export const load: PageServerLoad = async (event) => ({ form: await served.load(event) });
export const actions = served.actions;
