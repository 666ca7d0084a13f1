import { serveForm } from 'sveltekit-live-form/server';
import { order } from './form.server.js';
import { loadProduct, takeFromStock } from './stock.server.js';

// The page's actions and the endpoint in check/ share this.
export const served = serveForm(order, {
  context: async ({ locals }) => ({ stock: (await loadProduct(locals.db)).stock }),

  submit: async ({ data: { quantity }, event, reject }) => {
    const taken = await takeFromStock(event.locals.db, quantity);
    return taken ? { quantity } : reject({ quantity: 'is no longer in stock' });
  }
});
