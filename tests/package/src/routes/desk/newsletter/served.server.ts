import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { z } from 'zod';

export const newsletter = serveForm(defineForm(z.object({ address: z.email() })), {
  name: 'newsletter',
  route: '/desk/newsletter',
  submit: ({ data, key }) => `${data.address} gets the ${key} letter.`
});
