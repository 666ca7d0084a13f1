import { defineForm, serveQuery } from 'sveltekit-live-form/server';
import { z } from 'zod';

const fruit = ['apple', 'apricot', 'banana'];
const search = serveQuery(defineForm(z.object({ q: z.string().max(8).optional() })));

export async function load(event) {
  const { form, data } = await search.load(event);
  return { form, found: data ? fruit.filter((name) => name.startsWith(data.q ?? '')) : [] };
}
