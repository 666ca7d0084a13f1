import { cached } from './cache.js';

const DAY = 86_400_000;
const OFFSET = /([+\u2212-])(\d\d?)(?::?(\d\d))?(?::(\d\d))?$/;

const offsetFormatOf = cached(
  (timeZone) => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
);

/** A zone often comes from a cookie, and what Intl does not know counts as none. */
export function knownZone(timeZone: string | null | undefined): string | undefined {
  try {
    return timeZone && offsetFormatOf(timeZone) ? timeZone : undefined;
  } catch {
    return undefined;
  }
}

/** The milliseconds of the offset, such as `+05:30`, that ends a text. Zero when there is none. */
export function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/**
 * The instants at which a zone's clocks show a time, given as if it were UTC: none when the clocks skip it, two
 * when they repeat it.
 */
export function instantsAt(wallClock: number, timeZone: string): number[] {
  const { format } = offsetFormatOf(timeZone);
  const offsetAt = (instant: number) => readOffset(format(instant));
  const before = offsetAt(wallClock - DAY);
  const after = offsetAt(wallClock + DAY);
  if (before === after) return [wallClock - before];
  return [before, after]
    .filter((offset) => offsetAt(wallClock - offset) === offset)
    .map((offset) => wallClock - offset);
}
