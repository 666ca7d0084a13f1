import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { z } from 'zod';
import { Money } from '../../../money.js';

const quote = defineForm(z.object({ seats: z.int(), total: z.instanceof(Money) }), {
  computed: { total: ({ root }) => new Money((root.seats ?? 0) * 250) }
});

export const served = serveForm(quote, {});
