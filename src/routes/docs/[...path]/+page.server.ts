import { error } from '@sveltejs/kit';
import { mainSections } from '$site/docs/outline.js';
import { pageAt } from '$site/docs/pages.server.js';
import { rawUrlOf } from '$site/docs/paths.js';
import type { PageServerLoad } from './$types.js';

// It reads `params` and not `url`, so that a search does not load the page again.
export const load: PageServerLoad = ({ params }) => {
  const { path, title, html, sections } =
    pageAt(encodeURI(params.path ? `/docs/${params.path}` : '/docs')) ??
    error(404, 'Not Found');
  const headings = mainSections(sections).map(({ id, heading }) => ({ id, heading }));
  return { title, html, headings, path, rawUrl: rawUrlOf(path) };
};
