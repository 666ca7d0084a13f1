import { error } from '@sveltejs/kit';
import { loadPicture } from '../profiles.server.js';
import type { RequestHandler } from './$types.js';

export const GET: RequestHandler = async ({ locals }) => {
  const picture = (await loadPicture(locals.db)) ?? error(404, 'No picture');
  return new Response(new Uint8Array(picture.bytes), {
    // Whatever follows an upload's first bytes, no browser will run it as a page.
    headers: {
      'content-type': picture.type,
      'x-content-type-options': 'nosniff',
      'content-security-policy': "default-src 'none'; sandbox"
    }
  });
};
