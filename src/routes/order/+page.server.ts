import type { Actions, PageServerLoad } from './$types.js';
import { served } from './served.server.js';
import { loadProduct, restock } from './stock.server.js';

export const load: PageServerLoad = async (event) => ({
  form: await served.load(event),
  product: await loadProduct(event.locals.db)
});

export const actions = {
  ...served.actions,
  restock: ({ locals }) => restock(locals.db)
} satisfies Actions;
