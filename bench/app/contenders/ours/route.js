import { serveForm } from 'sveltekit-live-form/server';
import { loadOrder, saveOrder } from '../../orders.js';

/** The `load` and `actions` that serve an order with this definition and these further options. */
export function createRoute(definition, options) {
  const served = serveForm(definition, {
    // The scaling part posts 10,000 rows.
    limits: { rows: 20_000, fields: 100_000, textBytes: 10_000_000 },
    initial: ({ params }) => loadOrder(params.order),
    submit({ data }) {
      saveOrder(data);
      return { saved: true };
    },
    ...options
  });
  return { load: async (event) => ({ form: await served.load(event) }), actions: served.actions };
}
