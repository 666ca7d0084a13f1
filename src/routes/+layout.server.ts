import { chosenLocale } from '$site/language/cookie.server.js';
import type { LayoutServerLoad } from './$types.js';

export const load: LayoutServerLoad = ({ cookies }) => ({ locale: chosenLocale(cookies) });
