import { z } from 'zod';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { subscribers } from '$site/database/tables.js';

// Not `email`, so that no page has two controls of one name.
const newsletter = defineForm(z.object({ subscriber: z.email().max(254) }));

export const served = serveForm(newsletter, {
  name: 'newsletter',
  // The layout loads the form on every page, and it always posts here.
  route: '/newsletter',
  // Subscribing changes nothing else on the page, so no `load` has to run again.
  reload: 'form',

  submit: async ({ data, event }) => {
    // The answer is the same for a known address, so it tells no one who is on the list.
    await event.locals.db
      .insert(subscribers)
      .values({ email: data.subscriber.toLowerCase() })
      .onConflictDoNothing();
  }
});
