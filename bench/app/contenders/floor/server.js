import { fail } from '@sveltejs/kit';
import { loadOrder, saveOrder } from '../../orders.js';
import { schema } from '../../schema.js';

export const load = ({ params }) => ({ order: loadOrder(params.order) });

const messagesOf = (error) =>
  Object.fromEntries(error.issues.map((issue) => [issue.path.join('.'), issue.message]));

/** Relies on the order of the page's controls, as only code written for this one form can. */
function readOrder(formData) {
  const [name, email, ...cells] = formData.values();
  const rows = [];
  for (let at = 0; at < cells.length; at += 3) {
    rows.push({ name: cells[at], quantity: Number(cells[at + 1]), price: Number(cells[at + 2]) });
  }
  return { name, email, rows };
}

export const actions = {
  async validate({ request }) {
    const { error } = schema.safeParse(JSON.parse(await request.text()));
    return { errors: error ? messagesOf(error) : {} };
  },
  async submit({ request }) {
    const order = readOrder(await request.formData());
    const { data, error } = schema.safeParse(order);
    if (error) return fail(400, { order, errors: messagesOf(error) });
    saveOrder(data);
    return { saved: true };
  }
};
