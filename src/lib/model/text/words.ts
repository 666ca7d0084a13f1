import { DEFAULT_LOCALE } from '../messages.js';
import { toAsciiDigits } from './digits.js';

/** Longer than any date and time that a locale writes out in full. */
const MAX_LENGTH = 120;

/** One spelling for a date or time, whatever its digits, case and accents. Empty when it is absurdly long. */
export function fold(text: string): string {
  const trimmed = text.trim();
  if (trimmed.length > MAX_LENGTH) return '';
  return (
    toAsciiDigits(trimmed)
      .toLowerCase()
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '')
      // Two letters that do not come back from upper case as they went in.
      .replaceAll('ı', 'i')
      .replaceAll('ς', 'σ')
      // The dots of abbreviations.
      .replace(/(?<=[\p{L}\p{M}])\.+/gu, '')
  );
}

/** The folded words among a date's or time's punctuation. */
export function wordsIn(literal: string): string[] {
  return fold(literal).match(/[^\s\d.,:/()-]+/g) ?? [];
}

/** A formatter that owes nothing to the server's own locale or zone. Gregorian unless told otherwise. */
export function formatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat([locale, DEFAULT_LOCALE], {
    calendar: 'gregory',
    timeZone: 'UTC',
    ...options
  });
}

/**
 * A pattern that finds any of the folded words, the longest first. It asks for no space around them, which many
 * scripts do not write, but never cuts a number in two: some months are named `3月` or `tháng 3`.
 */
export function patternFor(words: Iterable<string>): RegExp {
  const patterns = [...words]
    .sort((a, b) => b.length - a.length)
    .map((word) =>
      word
        .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
        .replace(/^\d/, '(?<!\\d)$&')
        .replace(/\d$/, '$&(?!\\d)')
        .replaceAll(' ', ' ?')
    );
  return new RegExp(patterns.join('|'), 'g');
}

/** Spaces inside a word are optional (`p. m.`), so a word is looked up without them. */
export function keyOf(word: string): string {
  return word.replaceAll(' ', '');
}
