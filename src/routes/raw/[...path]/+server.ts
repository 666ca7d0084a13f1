import { error, text } from '@sveltejs/kit';
import { files } from '$site/docs/files.server.js';
import { imageTypeOf, isMarkdown } from '$site/docs/paths.js';
import type { RequestHandler } from './$types.js';

export const GET: RequestHandler = ({ params: { path } }) => {
  const file = files.get(path) ?? error(404, 'Not Found');
  const textType = `text/${isMarkdown(path) ? 'markdown' : 'plain'}; charset=utf-8`;
  const headers = {
    'content-type': imageTypeOf(path) ?? textType,
    'x-content-type-options': 'nosniff'
  };
  return Array.isArray(file)
    ? text(file.join('\n'), { headers })
    : new Response(file, { headers });
};
