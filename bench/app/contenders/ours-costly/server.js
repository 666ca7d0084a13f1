import { costly, defineForm } from 'sveltekit-live-form/server';
import { schema } from '../../schema.js';
import { createRoute } from '../ours/route.js';

/** Its message names the value, so the benchmark can tell which answer is on show. */
async function askSlowService(name) {
  await new Promise((resolve) => setTimeout(resolve, 800));
  return `${name} is taken`;
}

export const { load, actions } = createRoute(defineForm(schema, { rules: { name: costly(askSlowService) } }));
