/** A dash and the end of a range, or a zone west of Greenwich: `-1:00`, ` -0500`. */
const DASHED = /^(.*?)( ?)-(\d\d?)(:?)(\d\d)?$/;
const ISO_DAY_FIRST = /^\d{4}-\d\d-\d\d[t ]/;
const ISO_WITH_T = /\dt\d/;
const SECONDS = /\d:\d\d:\d\d/;
const ZERO_PADDED_HOUR = /(?<![\d:.])0\d[:.]\d\d$/;
const WESTMOST_HOURS = 12;

/**
 * Whether a folded text that reads as `wallClock` and an offset may as well be two times, as `11:00-1:00` may. Only
 * the spellings that programs use count as an offset without `UTC` or `GMT` before them.
 */
export function mayBeRange(folded: string, wallClock: string): boolean {
  const [, start, space, hours, colon, minutes] = DASHED.exec(folded) ?? [];
  if (!start || /(?:utc|gmt)$/.test(start)) return false;
  // Without a colon, `-530` is 5:30.
  if (hours.length === 1 || folded.length - start.length - space.length === '-530'.length) return true;
  if (SECONDS.test(start)) return false;

  const end = Number(hours);
  if (end > WESTMOST_HOURS) return true;
  if (ISO_WITH_T.test(start) || (space && minutes && !colon)) return false;
  if (!space && !ISO_DAY_FIRST.test(start)) return true;

  const begin = Number(wallClock.slice(11, 13));
  const twelveHourClock = begin <= 12 && !ZERO_PADDED_HOUR.test(start) && !/m$/.test(start);
  return twelveHourClock || (end - begin + 24) % 24 <= 12;
}
