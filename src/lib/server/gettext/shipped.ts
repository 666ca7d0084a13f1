import { builtIn } from '../../model/messages.js';
import type { Catalog } from './catalog.js';
import { de } from './languages/de.js';
import { es } from './languages/es.js';
import { fr } from './languages/fr.js';
import { ja } from './languages/ja.js';
import { pl } from './languages/pl.js';

/** The built-in messages in each language that comes with the library. */
export function shippedCatalogs(): Map<string, Catalog> {
  const catalogs = new Map<string, Catalog>();
  for (const [tag, { pluralRule, messages }] of Object.entries({ de, es, fr, ja, pl })) {
    const entries = new Map<string, string[]>();
    for (const [name, { text }] of Object.entries(builtIn)) {
      entries.set(text, [messages[name as keyof typeof builtIn]].flat());
    }
    catalogs.set(tag, { entries, pluralRule });
  }
  return catalogs;
}
