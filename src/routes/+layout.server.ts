import { chosenLocale } from '$site/language/cookie.server.js';
import type { LayoutServerLoad } from './$types.js';
import { served } from './newsletter/served.server.js';

export const load: LayoutServerLoad = async (event) => ({
  locale: chosenLocale(event.cookies),
  newsletter: await served.load(event)
});
