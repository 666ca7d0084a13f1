import type { Translate } from '../../model/messages.js';
import { lookUp, readCatalog, type Catalog } from './catalog.js';
import { shippedCatalogs } from './shipped.js';

/**
 * Makes a `translate` function from the texts of `.po` files, by language tag. What they lack comes from the
 * built-in German, French, Spanish, Polish and Japanese messages, and failing that stays English. Throws when a
 * file is broken.
 *
 * @example
 * import de from './locales/de.po?raw';
 *
 * configure({ locale: (event) => event.locals.locale, translate: gettext({ de }) });
 */
export function gettext(catalogs: Record<string, string> = {}): Translate {
  const own = new Map<string, Catalog>();
  for (const [language, text] of Object.entries(catalogs)) {
    const tag = toTag(language);
    if (own.has(tag)) throw new Error(`gettext: "${language}" has two catalogs. Merge them into one.`);
    own.set(tag, readLanguage(language, text));
  }
  const sources = [own, shippedCatalogs()];

  return (text, { locale, plural, values }) => {
    const count = plural === undefined ? undefined : Number(values.count);
    const tags = fallbacks(toTag(locale));
    for (const source of sources) {
      for (const tag of tags) {
        const catalog = source.get(tag);
        const translation = catalog && lookUp(catalog, text, count);
        if (translation) return translation;
      }
    }
    return undefined;
  };
}

function readLanguage(language: string, text: unknown): Catalog {
  const subject = `gettext: the catalog for "${language}"`;
  if (typeof text !== 'string') {
    throw new TypeError(
      `${subject} must be the text of a .po file. Import it with ?raw, or read it as UTF-8.`
    );
  }
  try {
    return readCatalog(text);
  } catch (cause) {
    throw new Error(`${subject} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

/** One spelling for `pt-BR`, `pt_BR` and `pt_BR.UTF-8`. */
function toTag(language: string): string {
  return language.toLowerCase().replaceAll('_', '-').split('.')[0];
}

/** The tags to try, the closest first: `zh-hant-tw`, `zh-hant`, `zh-tw`, `zh`. */
function fallbacks(tag: string): string[] {
  const [language, second, third] = tag.split('-', 3);
  if (!second) return [tag];
  if (!third) return [tag, language];
  const region = second.length === 4 ? [`${language}-${third}`] : [];
  return [tag, `${language}-${second}-${third}`, `${language}-${second}`, ...region, language];
}
