import { redirect, type RequestEvent } from '@sveltejs/kit';

const cookieOptions = (url: URL) => ({
  path: '/contacts',
  secure: url.protocol === 'https:'
});

/** Goes back to the list, which shows the message once. */
export function redirectWithFlash({ cookies, url }: RequestEvent, message: string): never {
  cookies.set('flash', message, { ...cookieOptions(url), maxAge: 60 });
  redirect(303, '/contacts');
}

export function takeFlash({ cookies, url }: RequestEvent): string | undefined {
  const message = cookies.get('flash');
  if (message) cookies.delete('flash', cookieOptions(url));
  return message;
}
