import { serveQuery } from 'sveltekit-live-form/server';
import type { PageServerLoad } from './$types.js';
import { search } from './form.server.js';
import { findProducts } from './products.server.js';
import { served } from './served.server.js';

const query = serveQuery(search);

export const load: PageServerLoad = async (event) => {
  const { form, data } = await query.load(event);
  // A bad query has no data. The form shows what is wrong with it.
  if (!data) return { search: form, found: null };

  const { rows, ...counts } = await findProducts(event.locals.db, data);
  const products = await Promise.all(
    // Each row is in hand, so its form costs no further query.
    rows.map(async (row) => ({
      ...row,
      form: await served.load(event, { key: row.id, initial: row })
    }))
  );
  return { search: form, found: { products, ...counts } };
};

export const actions = served.actions;
