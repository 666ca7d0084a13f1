import type { Handle, ServerInit } from '@sveltejs/kit';
import { configure, gettext } from 'sveltekit-live-form/server';
import { database } from '$site/database/connection.server.js';
import { chosenLocale } from '$site/language/cookie.server.js';
import de from '$site/language/de.po?raw';
import es from '$site/language/es.po?raw';
import fr from '$site/language/fr.po?raw';
import ja from '$site/language/ja.po?raw';
import pl from '$site/language/pl.po?raw';

configure({
  locale: (event) => chosenLocale(event.cookies),
  translate: gettext({ de, es, fr, ja, pl })
});

export const init: ServerInit = async () => {
  await database();
};

export const handle: Handle = async ({ event, resolve }) => {
  event.locals.db = await database();
  return resolve(event);
};
