// The manual's contents for language models, in the shape that llmstxt.org describes.
import { text } from '@sveltejs/kit';
import { mainSections } from '$site/docs/outline.js';
import { navigation, pageOf } from '$site/docs/pages.server.js';
import { FRONT_PAGE, rawUrlOf } from '$site/docs/paths.js';
import type { RequestHandler } from './$types.js';

export const GET: RequestHandler = ({ url }) => {
  function item(path: string): string {
    const { title, sections } = pageOf(path);
    const topics = mainSections(sections)
      .map(({ heading }) => heading)
      .join('; ');
    return `- [${title}](${url.origin}${rawUrlOf(path)})${topics && `: ${topics}`}`;
  }

  const { title, summary } = pageOf(FRONT_PAGE);
  const groups = [{ title: 'Overview', links: [{ path: FRONT_PAGE }] }, ...navigation()];
  const lists = groups.map(({ title, links }) => {
    const paths = new Set(links.map(({ path }) => path));
    return `## ${title}\n\n${[...paths].map(item).join('\n')}\n`;
  });
  return text([`# ${title}\n`, `> ${summary}\n`, ...lists].join('\n'), {
    headers: { 'content-type': 'text/plain; charset=utf-8' }
  });
};
