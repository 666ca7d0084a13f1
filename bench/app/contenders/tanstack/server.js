import { saveOrder } from '../../orders.js';
import { schema } from '../../schema.js';

export { load } from '../floor/server.js';

// TanStack Form has no SvelteKit server side, so this only receives what the page submits.
export const actions = {
  submit: async ({ request }) => saveOrder(schema.parse(await request.json()))
};
