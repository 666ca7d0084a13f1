import { builtIn, DEFAULT_LOCALE } from '../messages.js';
import { calendarOf, gregorianYear, isOtherYear, type Calendar } from './calendar.js';
import { dayWordsOf } from './day-words.js';
import { Miscast } from './miscast.js';
import { splitsOf } from './splits.js';
import { readTime } from './time.js';
import { fold, keyOf } from './words.js';

const ISO_DAY = /^(\d{4})-(\d\d)-(\d\d)$/;
/** Years that are Gregorian whatever the locale's calendar. */
const PLAIN_DAY = /^((?:1[89]|2[01])\d\d)-(\d\d)-(\d\d)$/;
/** Intl has no ordinal endings. These are the ones that people put in dates. */
const ORDINAL = /(\d+)(?:st|nd|rd|th|er|ste|e|[º°ª]|:[ae]|-го)(?![\p{L}\d])/gu;
const ONLY_NUMBERS = /^(?!-)[\d .,/()-]*$/;
/** Arabic marks a Gregorian year with the letter that also means "p.m.". */
const ARABIC_ERA = /(?<=\d{4}) ?م$|(?<=^\d{4}\/\d\d?\/\d\d?) ?م$/;
/** Spares most unreadable texts the search for a time. */
const MAYBE_MIDNIGHT = /(?<!\d)(?:0?0|12) ?[^\d\s/-]/;
const UTC = / ?(?:z|utc|gmt|\+00:?00)$/;
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const notDay = new Miscast(builtIn.date);
const shortYear = new Miscast(builtIn.shortYear, true);
const otherCalendar = new Miscast(builtIn.otherCalendar, true);
const ambiguousDay = new Miscast(builtIn.ambiguousDate, true);

/** Reads a calendar day as `YYYY-MM-DD`, also with the midnight that spreadsheets and databases put after it. */
export function readDay(text: string, locale: string | undefined): string | Miscast {
  const alone = readDayAlone(text, locale);
  if (alone !== notDay) return alone;

  const folded = fold(text);
  if (!MAYBE_MIDNIGHT.test(folded)) return notDay;
  const readings = splitsOf(folded.replace(UTC, ''))
    .map(({ day, time }) => ({ day, time: readTime(time, locale) }))
    .filter(({ time }) => typeof time === 'string')
    .map(({ day, time }) => ({ day: readDayAlone(day, locale), time }))
    .filter(({ day }) => day !== notDay);
  return readings.every(({ time }) => time === '00:00') ? (readings[0]?.day ?? notDay) : notDay;
}

/** Reads a day that has no time. With no locale, the order of day and month is not guessed. */
export function readDayAlone(text: string, locale: string | undefined): string | Miscast {
  const plain = PLAIN_DAY.exec(text);
  if (plain) return dayExists(Number(plain[1]), Number(plain[2]), Number(plain[3])) ? text : notDay;

  const folded = fold(text).replace(ARABIC_ERA, '');
  const day = readFolded(folded, locale);
  if (day instanceof Miscast) return day;

  // An ordinal can only be the day, whatever the locale's order makes of `4th 3 2026`.
  const ordinals = [...folded.matchAll(ORDINAL)].map(([, number]) => Number(number));
  return ordinals.every((ordinal) => ordinal === Number(day.slice(-2))) ? day : notDay;
}

function readFolded(folded: string, locale: string | undefined): string | Miscast {
  const pieces = findPieces(folded, locale ?? DEFAULT_LOCALE);
  if (!pieces) return notDay;

  const { numbers, month } = pieces;
  if (numbers.every((number) => number.length <= 2)) return shortYear;

  const yearFirst = numbers[0].length === 4;
  const typedYear = yearFirst ? numbers[0] : numbers[numbers.length - 1];
  const others = yearFirst ? numbers.slice(1) : numbers.slice(0, -1);
  if (typedYear.length !== 4 || others.some((number) => number.length > 2)) return notDay;

  const calendar = locale === undefined ? undefined : calendarOf(locale);
  const year = calendar ? readYear(Number(typedYear), calendar, folded) : Number(typedYear);
  if (year instanceof Miscast) return year;

  const [a, b] = others.map(Number);
  if (month) return writeDay(year, month, a) ?? notDay;

  const monthFirst = writeDay(year, a, b);
  const dayFirst = writeDay(year, b, a);
  const first = yearFirst ? afterYear(folded, calendar) : calendar?.first;
  if (first) return (first === 'month' ? monthFirst : dayFirst) ?? notDay;
  if (monthFirst && dayFirst && a !== b) return ambiguousDay;
  return monthFirst ?? dayFirst ?? notDay;
}

function readYear(typed: number, calendar: Calendar, folded: string): number | Miscast {
  const iso = ISO_DAY.test(folded);
  const year = gregorianYear(typed, calendar, iso);
  if (year === undefined) return iso ? notDay : otherCalendar;
  return isOtherYear(year, calendar) ? otherCalendar : year;
}

/** What follows a leading year. A date control posts ISO order, even where people write year, day, month. */
function afterYear(folded: string, calendar: Calendar | undefined): Calendar['first'] {
  return calendar?.dayFollowsYear && !ISO_DAY.test(folded) ? undefined : 'month';
}

/** Three numbers, or two and a named month, with nothing else but punctuation and the locale's filler words. */
function findPieces(folded: string, locale: string): { numbers: string[]; month?: number } | undefined {
  const certain: number[] = [];
  let possible: number | undefined;
  let rest = folded;

  if (!ONLY_NUMBERS.test(folded)) {
    const { pattern, months, fillers } = dayWordsOf(locale);
    rest = folded.replace(ORDINAL, '$1 ').replace(pattern, (word) => {
      const month = months.get(keyOf(word));
      if (month && fillers.has(keyOf(word))) possible = month;
      else if (month) certain.push(month);
      return ' ';
    });
    if (!ONLY_NUMBERS.test(rest) || certain.length > 1) return undefined;
  }

  const numbers = rest.match(/\d+/g) ?? [];
  if (numbers.length === 3 && certain.length === 0) return { numbers };
  const month = certain[0] ?? possible;
  return numbers.length === 2 && month ? { numbers, month } : undefined;
}

function dayExists(year: number, month: number, day: number): boolean {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return year >= 1 && day >= 1 && day <= (month === 2 && leap ? 29 : DAYS_IN_MONTH[month - 1]);
}

function writeDay(year: number, month: number, day: number): string | undefined {
  if (!dayExists(year, month, day)) return undefined;
  return `${String(year).padStart(4, '0')}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
}
