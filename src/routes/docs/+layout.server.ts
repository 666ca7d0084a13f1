import { z } from 'zod';
import { defineForm, serveQuery } from 'sveltekit-live-form/server';
import { chapters, navigation } from '$site/docs/pages.server.js';
import { search } from '$site/docs/search.js';
import type { LayoutServerLoad } from './$types.js';

// Every page of the manual answers `?q=`, so a search never takes the box from under the typist.
const query = serveQuery(defineForm(z.object({ q: z.string().max(100).optional() })));

export const load: LayoutServerLoad = async (event) => {
  const { form, data } = await query.load(event);
  return {
    search: form,
    found: data?.q ? { query: data.q, ...search(chapters(), data.q) } : undefined,
    navigation: navigation()
  };
};
