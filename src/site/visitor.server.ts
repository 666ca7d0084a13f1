import type { RequestEvent } from '@sveltejs/kit';

/** The site has no login, so a cookie stands for the user. Browsers that keep none all count as `''`. */
export function visitorOf({ cookies }: RequestEvent): string {
  return cookies.get('visitor')?.slice(0, 36) ?? '';
}

/** Call it in `load`: a cookie that came with the reply to a submit would be lost with that reply. */
export function rememberVisitor(event: RequestEvent): void {
  if (event.request.method !== 'GET' || visitorOf(event)) return;
  event.cookies.set('visitor', crypto.randomUUID(), {
    path: '/',
    secure: event.url.protocol === 'https:',
    maxAge: 365 * 24 * 60 * 60
  });
}
