import { configure, gettext } from 'sveltekit-live-form/server';
import pl from './locales/pl.po?raw';

configure({
  locale: ({ url }) => url.searchParams.get('locale') ?? 'en-US',
  timeZone: () => 'Europe/Berlin',
  translate: gettext({ pl }),
  limits: { textBytes: 50_000, fileBytes: 1_000_000 }
});
