import { cached } from './cache.js';
import { toAsciiDigits } from './digits.js';
import { hasFormats } from './locale.js';

/** What separates a number's fraction and its thousands. Neither is known for a locale that the runtime lacks. */
export interface Separators {
  readonly decimal?: string;
  readonly group?: string;
}

export const ARABIC_DECIMAL = '\u066b';

/** What `.` and `,` mean in a locale. Arabic script has marks of its own, and uses these with Latin digits. */
export const separatorsOf = cached((locale): Separators => {
  if (!hasFormats(locale)) return {};
  const native = listSeparators(locale);
  return native.decimal === ARABIC_DECIMAL ? listSeparators(locale, 'latn') : native;
});

function listSeparators(locale: string, numberingSystem?: string): Separators {
  const parts = new Intl.NumberFormat(locale, { numberingSystem }).formatToParts(1234567.5);
  const mark = (type: string) => toAsciiDigits(parts.find((part) => part.type === type)?.value ?? '');
  return { decimal: mark('decimal'), group: mark('group') };
}
