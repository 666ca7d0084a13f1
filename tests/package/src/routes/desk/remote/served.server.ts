import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { z } from 'zod';

const names = new Map<string | undefined, string>();

export const served = serveForm(defineForm(z.object({ name: z.string().min(2) })), {
  route: '/desk/remote/actions',
  initial: (_, key) => ({ name: names.get(key) ?? `Shelf ${key}` }),
  submit: ({ data, key }) => void names.set(key, data.name.toUpperCase())
});
