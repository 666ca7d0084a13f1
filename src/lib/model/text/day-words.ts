import { DEFAULT_LOCALE } from '../messages.js';
import { cached } from './cache.js';
import { everydayDayWords } from './everyday-words.js';
import { languageOf } from './locale.js';
import { fold, formatter, keyOf, patternFor, wordsIn } from './words.js';

/** The words that a locale's dates are written with, and English ones. */
export interface DayWords {
  readonly pattern: RegExp;
  /** The number of the month that a word names. */
  readonly months: ReadonlyMap<string, number>;
  /** Weekdays, and words such as `de` and `г.`. Some also name a month: the Spanish `mar`. */
  readonly fillers: ReadonlySet<string>;
}

const WIDTHS = ['long', 'short'] as const;
const STYLES = ['full', 'long', 'medium', 'short'] as const;
const DAY_PARTS = new Set(['era', 'year', 'month', 'day', 'weekday']);

export const dayWordsOf = cached((locale): DayWords => {
  // The language's names too, since an Austrian may write Januar for Jänner. The region's come last, and win.
  const own = [...new Set([languageOf(locale), locale])].flatMap(listMonths);
  // An English abbreviation is left out where it could be another local month: `mar` for the Finnish marraskuu.
  const english = [...listMonths(DEFAULT_LOCALE), ['sept', 9] as const].filter(
    ([name, month]) => !own.some(([local, other]) => other !== month && local.startsWith(name))
  );
  const months = [...own, ...english];
  const fillers = [locale, DEFAULT_LOCALE].flatMap((tag) => [...listFillers(tag), ...everydayDayWords(tag)]);

  return {
    pattern: patternFor(new Set([...months.map(([name]) => name), ...fillers])),
    months: new Map(months.map(([name, month]) => [keyOf(name), month])),
    fillers: new Set(fillers.map(keyOf))
  };
});

function listMonths(locale: string): [name: string, month: number][] {
  const formats = [
    // Many languages inflect a month's name when it stands in a date.
    ...WIDTHS.map((month) => formatter(locale, { month })),
    ...WIDTHS.map((month) => formatter(locale, { year: 'numeric', month, day: 'numeric' })),
    ...STYLES.map((dateStyle) => formatter(locale, { dateStyle }))
  ];
  const months = new Map<string, number>();
  const shared = new Set<string>();
  for (let month = 1; month <= 12; month++) {
    for (const format of formats) {
      const parts = format.formatToParts(Date.UTC(2026, month - 1, 15));
      const name = fold(parts.find((part) => part.type === 'month')?.value ?? '');
      if (!/\p{L}/u.test(name)) continue;
      if ((months.get(name) ?? month) !== month) shared.add(name);
      months.set(name, month);
    }
  }
  // Two months that differ only by an accent cannot be told apart once folded.
  return [...months].filter(([name]) => !shared.has(name));
}

function listFillers(locale: string): string[] {
  const formats = [
    ...WIDTHS.map((weekday) => formatter(locale, { weekday })),
    ...WIDTHS.map((width) =>
      formatter(locale, { weekday: width, year: 'numeric', month: width, day: 'numeric' })
    ),
    ...STYLES.map((dateStyle) => formatter(locale, { dateStyle })),
    // For the word that joins a day to its time.
    ...STYLES.map((dateStyle) => formatter(locale, { dateStyle, timeStyle: 'short' })),
    formatter(locale, {
      year: 'numeric',
      month: 'numeric',
      day: 'numeric',
      hour: 'numeric',
      minute: 'numeric'
    })
  ];
  const local = formatter(locale, { dateStyle: 'full', calendar: undefined });
  if (local.resolvedOptions().calendar === 'buddhist') formats.push(local);

  const fillers = new Set<string>();
  for (const format of formats) {
    // A week of days, at one o'clock and later: Spanish has `a la 1:00` and `a las 2:00`.
    for (let day = 1; day <= 7; day++) {
      const parts = format.formatToParts(Date.UTC(2026, 0, day, day));
      parts.forEach(({ type, value }, index) => {
        const besideDay = DAY_PARTS.has(parts[index - 1]?.type) || DAY_PARTS.has(parts[index + 1]?.type);
        if (type === 'weekday' || type === 'era') fillers.add(fold(value));
        else if (type === 'literal' && besideDay) wordsIn(value).forEach((word) => fillers.add(word));
      });
    }
  }
  return [...fillers].filter((word) => /\D/.test(word));
}
