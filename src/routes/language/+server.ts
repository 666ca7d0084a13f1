import { error, redirect } from '@sveltejs/kit';
import { chooseLocale } from '$site/language/cookie.server.js';
import type { RequestHandler } from './$types.js';

export const POST: RequestHandler = async (event) => {
  const body = await event.request.formData().catch(() => error(400, 'Expected a form.'));
  chooseLocale(event, body.get('locale'));

  // Appending a path to our own origin cannot lead to another site.
  const back = String(body.get('back'));
  const isPath = back.startsWith('/') && back.length <= 1000;
  redirect(303, new URL(event.url.origin + (isPath ? back : '/')));
};
