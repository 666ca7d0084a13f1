import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { loadOrder, saveOrder } from '../../orders.js';
import { schema } from '../../schema.js';

const served = serveForm(defineForm(schema), {
  // The scaling part posts 10,000 rows.
  limits: { rows: 20_000, fields: 100_000, textBytes: 10_000_000 },
  initial: ({ params }) => loadOrder(params.order),
  submit({ data }) {
    saveOrder(data);
    return { saved: true };
  }
});

export const load = async (event) => ({ form: await served.load(event) });
export const actions = served.actions;
