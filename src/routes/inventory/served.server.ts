import { serveForm } from 'sveltekit-live-form/server';
import { product } from './form.server.js';
import { loadProduct, saveProduct } from './products.server.js';

// The dialogs in the list and the page in [id]/ share this.
export const served = serveForm(product, {
  conflicts: 'merge',
  // The key comes from the browser. A site with a login would authorise it here.
  initial: ({ locals, params }, key) => loadProduct(locals.db, params.id ?? key),

  submit: async ({ data, event, reject }) => {
    // The version is private, so it is the one that `initial` read in this very request.
    const saved = await saveProduct(event.locals.db, data);
    if (!saved) return reject('the record changed at the same moment: save again');
    return { name: data.name };
  }
});
