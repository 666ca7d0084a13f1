import { builtIn } from '../messages.js';
import type { Conventions } from './conventions.js';
import { readDayAlone } from './day.js';
import { Miscast } from './miscast.js';
import { mayBeRange } from './range.js';
import { ISO_WALL_CLOCK, splitsOf } from './splits.js';
import { readTime } from './time.js';
import { fold } from './words.js';
import { instantsAt, readOffset } from './zone.js';

const ISO_STRING = /^(?:\d{4}|[+-]\d{6})-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
/** Names such as `CST` are not read: several zones share each. */
const ZONE = /(?:(?<![a-z])(?:z|utc|gmt)|(?:utc|gmt)?[+-](?:[01]?\d|2[0-3])(?::?[0-5]\d)?)$/;
const UNTIL = /^(.+?) ?(?:[-~]| to ) ?(\d[^-~]*)$/;

const notWallClock = new Miscast(builtIn.dateTime);
const range = new Miscast(builtIn.timeRange, true);

/**
 * Reads an instant. A day alone is midnight UTC in every zone, so that a calendar day never moves. A time without
 * an offset is read in `timeZone`.
 */
export function readInstant(text: string, { locale, timeZone = 'UTC' }: Conventions): Date | Miscast {
  if (ISO_STRING.test(text)) {
    // Date rolls 30 February over into March, and then writes another text.
    const date = new Date(text);
    if (date.toJSON() === text) return date;
  }

  const day = ISO_WALL_CLOCK.test(text) ? notWallClock : readDayAlone(text, locale);
  if (typeof day === 'string') return new Date(`${day}T00:00Z`);

  const wallClock = readWallClock(text, locale);
  if (typeof wallClock === 'string') return inZone(wallClock, timeZone);

  const folded = fold(text);
  const instant = readWithOffset(folded, locale);
  if (instant instanceof Date) return instant;
  if (isRange(folded, locale)) return range;
  // Someone who typed no time is not asked for one.
  const general = /\d:\d/.test(text) ? notWallClock : day;
  return [day, wallClock, instant].find((miscast) => miscast.specific) ?? general;
}

/** Reads a day and a time with no zone, as `YYYY-MM-DDTHH:MM` with seconds and milliseconds when not zero. */
export function readWallClock(text: string, locale: string | undefined): string | Miscast {
  let reading: string | undefined;
  let miscast = notWallClock;

  for (const split of splitsOf(text)) {
    const time = readTime(split.time, locale);
    if (time instanceof Miscast && !time.specific) continue;

    const day = readDayAlone(split.day, locale);
    if (day instanceof Miscast) {
      if (day.specific) miscast = day;
    } else if (time instanceof Miscast) {
      miscast = time;
    } else {
      if (reading && reading !== `${day}T${time}`) return notWallClock;
      reading = `${day}T${time}`;
    }
  }
  return reading ?? miscast;
}

function readWithOffset(folded: string, locale: string | undefined): Date | Miscast {
  const zone = ZONE.exec(folded);
  if (!zone) return notWallClock;
  const wallClock = readWallClock(folded.slice(0, zone.index), locale);
  if (wallClock instanceof Miscast) return wallClock;
  return mayBeRange(folded, wallClock) ? range : new Date(Date.parse(`${wallClock}Z`) - readOffset(zone[0]));
}

/** Whether a text is a day with two times, of which the second cannot be an offset: `11am - 1pm`. */
function isRange(folded: string, locale: string | undefined): boolean {
  const [, start, end] = UNTIL.exec(folded) ?? [];
  return (
    !!start && typeof readTime(end, locale) === 'string' && typeof readWallClock(start, locale) === 'string'
  );
}

function inZone(wallClock: string, zone: string): Date | Miscast {
  const asUtc = Date.parse(`${wallClock}Z`);
  const instants = zone === 'UTC' ? [asUtc] : instantsAt(asUtc, zone);
  if (instants.length === 1) return new Date(instants[0]);
  const message = instants.length === 0 ? builtIn.skippedTime : builtIn.repeatedTime;
  return new Miscast({ ...message, values: { zone } }, true);
}
