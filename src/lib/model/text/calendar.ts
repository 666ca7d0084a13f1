import { cached } from './cache.js';
import { hasFormats } from './locale.js';
import { otherYearsOf, type OtherYears } from './other-years.js';
import { formatter } from './words.js';

/** How a locale numbers its days. */
export interface Calendar {
  /** Which comes first when the year comes last. Unknown where the year always leads. */
  readonly first?: 'day' | 'month';
  /** Whether the day comes before the month when the year leads, as in Kyrgyz. */
  readonly dayFollowsYear: boolean;
  /** The CLDR name of the calendar that the locale uses by default. */
  readonly name: string;
  /** What that calendar calls the year `PRESENT`. */
  readonly present: number;
  readonly otherYears: readonly OtherYears[];
}

/** Only has to be right to within a century or so. */
const PRESENT = 2000;
/** A calendar whose years are closer than this to Gregorian ones cannot be told from it. */
const DISTINCT_YEARS = 400;
const BUDDHIST_SHIFT = 543;

export const calendarOf = cached((locale): Calendar => {
  const format = formatter(locale, { calendar: undefined, numberingSystem: 'latn' });
  const parts = format.formatToParts(Date.UTC(PRESENT, 6));
  const leading = orderOf(parts)[0];
  // Maltese has both orders, in different styles.
  const short = orderOf(formatter(locale, { dateStyle: 'short' }).formatToParts(0))[0];
  const known = hasFormats(locale) && (short === leading || short === 'year');
  return {
    first: known && (leading === 'day' || leading === 'month') ? leading : undefined,
    dayFollowsYear: /^year,day/.test(orderOf(parts).join()),
    name: format.resolvedOptions().calendar,
    present: Number(parts.find(({ type }) => type === 'year')?.value ?? PRESENT),
    otherYears: otherYearsOf(locale)
  };
});

function orderOf(parts: Intl.DateTimeFormatPart[]): string[] {
  return parts.map(({ type }) => type).filter((type) => ['year', 'month', 'day'].includes(type));
}

/**
 * The Gregorian year that a typed year means, or `undefined` when it may belong to a calendar with other months.
 * `iso` says that the text has the form which date controls post, and they are Gregorian in every locale.
 */
export function gregorianYear(year: number, { name, present }: Calendar, iso: boolean): number | undefined {
  if (name === 'gregory' || name === 'iso8601') return year;

  const distinct = Math.abs(present - PRESENT) >= DISTINCT_YEARS;
  const distance = Math.abs(year - present);
  if (iso) return distinct && distance < DISTINCT_YEARS / 2 ? undefined : year;
  if (distinct && Math.abs(year - PRESENT) < distance) return year;
  return name === 'buddhist' ? year - BUDDHIST_SHIFT : undefined;
}

/** Whether a year that passes for Gregorian is near the present in another calendar that the locale's people use. */
export function isOtherYear(year: number, { otherYears }: Calendar): boolean {
  return otherYears.some(({ from, to }) => year >= from && year <= to);
}
