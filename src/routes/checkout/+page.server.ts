import type { RequestEvent } from '@sveltejs/kit';
import { and, eq } from 'drizzle-orm';
import { serveForm } from 'sveltekit-live-form/server';
import { purchases } from '$site/database/tables.js';
import { rememberVisitor, visitorOf } from '$site/visitor.server.js';
import type { PageServerLoad } from './$types.js';
import { checkout } from './form.server.js';

/** The order that this visitor has placed with this submit's id, if any. */
function placed({ id, event }: { id: string; event: RequestEvent }) {
  return event.locals.db
    .select({ name: purchases.name, date: purchases.date })
    .from(purchases)
    .where(and(eq(purchases.visitor, visitorOf(event)), eq(purchases.submit_id, id)))
    .get();
}

const served = serveForm(checkout, {
  initial: () => ({ payment: { method: 'card' as const } }),
  // The visitor's zone is not known, so this is the earliest day that is today anywhere.
  context: () => ({
    today: new Date(Date.now() - 12 * 3_600_000).toISOString().slice(0, 10)
  }),

  // When a reply is lost, the retry gets the first order back and places no second one.
  replay: placed,

  submit: async ({ data: { contact, delivery, payment }, id, event }) => {
    // Nothing is charged. A real shop would hand the card to its payment provider here.
    const paid =
      payment.method === 'card'
        ? { method: payment.method, card_last_four: payment.card_number.slice(-4) }
        : payment;
    // Two retries can both get past `replay`. The unique index keeps one, and both tell of it.
    await event.locals.db
      .insert(purchases)
      .values({
        ...contact,
        ...delivery,
        ...paid,
        visitor: visitorOf(event),
        submit_id: id
      })
      .onConflictDoNothing();
    return placed({ id, event });
  }
});

export const load: PageServerLoad = async (event) => {
  rememberVisitor(event);
  return { form: await served.load(event) };
};
export const actions = served.actions;
