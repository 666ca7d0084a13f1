import { DEFAULT_LOCALE } from '../messages.js';
import { cached } from './cache.js';
import { everydayTimeWords } from './everyday-words.js';
import { fold, formatter, keyOf, patternFor, wordsIn } from './words.js';

/** The words that a locale's times are written with, and English ones. */
export interface TimeWords {
  readonly pattern: RegExp;
  /** The hours, 0 to 23, that a word such as `pm` or `凌晨` covers. */
  readonly periods: ReadonlyMap<string, ReadonlySet<number>>;
  /** How many numbers may come before a word such as `h` (one) or `分` (two). */
  readonly units: ReadonlyMap<string, ReadonlySet<number>>;
}

const NUMBER_PARTS = new Set(['hour', 'minute', 'second']);

export const timeWordsOf = cached((locale): TimeWords => {
  const own = listWords(locale);
  const english = listWords(DEFAULT_LOCALE);
  const taken = new Set(own.periods.map(([word]) => keyOf(word)));
  const periods = [...own.periods, ...english.periods.filter(([word]) => !taken.has(keyOf(word)))]
    // Also written `p. m.`.
    .map(([word, hour]): PeriodWord => [word.replace(/^([ap])m$/, '$1 m'), hour]);
  const everyday = everydayTimeWords(locale).flatMap((words, place) =>
    words.map((word): PeriodWord => [word, place])
  );
  const units: PeriodWord[] = [...own.units, ...listOuterWords(locale), ...everyday, ['h', 1]];
  return {
    pattern: patternFor(new Set([...periods, ...units].map(([word]) => word))),
    periods: group(periods),
    units: group(units)
  };
});

type PeriodWord = [word: string, number: number];

function listWords(locale: string): { periods: PeriodWord[]; units: PeriodWord[] } {
  const clocks: Intl.DateTimeFormatOptions[] = [
    { hour: 'numeric' },
    { hour: 'numeric', minute: 'numeric' },
    { hour: 'numeric', minute: 'numeric', dayPeriod: 'short' },
    { hour: 'numeric', minute: 'numeric', dayPeriod: 'long' },
    { timeStyle: 'short' },
    { timeStyle: 'medium' },
    { timeStyle: 'full' }
  ];
  const periods: PeriodWord[] = [];
  const units: PeriodWord[] = [];

  for (const clock of clocks) {
    for (const hourCycle of ['h12', 'h23'] as const) {
      const format = formatter(locale, { ...clock, hourCycle });
      // Every half hour, since noon has a word of its own.
      for (let half = 0; half < (hourCycle === 'h12' ? 48 : 1); half++) {
        let numbers = 0;
        for (const { type, value } of format.formatToParts(half * 30 * 60_000)) {
          if (NUMBER_PARTS.has(type)) numbers++;
          else if (type === 'dayPeriod') periods.push([fold(value), Math.floor(half / 2)]);
          else if (type === 'literal' && half === 0)
            wordsIn(value).forEach((word) => units.push([word, numbers]));
        }
      }
    }
  }
  return { periods, units };
}

/** Words around a time that it only has beside a day: the Vietnamese `lúc` before it, the Hindi `बजे` after. */
function listOuterWords(locale: string): PeriodWord[] {
  return (['full', 'long', 'medium'] as const).flatMap((dateStyle) => {
    const parts = formatter(locale, { dateStyle, timeStyle: 'short' }).formatToParts(0);
    return [parts[0], parts[parts.length - 1]].flatMap(({ type, value }, place) =>
      type === 'literal' ? wordsIn(value).map((word): PeriodWord => [word, place]) : []
    );
  });
}

function group(entries: PeriodWord[]): Map<string, Set<number>> {
  const groups = new Map<string, Set<number>>();
  for (const [word, number] of entries) {
    groups.set(keyOf(word), (groups.get(keyOf(word)) ?? new Set<number>()).add(number));
  }
  return groups;
}
